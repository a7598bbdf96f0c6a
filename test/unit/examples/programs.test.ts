// These run on the built package, as a reader would run them.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect, test } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'hotdict-examples-'));
afterAll(() => rmSync(folder, { recursive: true }));

function run(name, ...args) {
  const program = fileURLToPath(new URL(`../../../examples/${name}.js`, import.meta.url));
  const { status, stdout, stderr } = spawnSync(process.execPath, [program, ...args], { cwd: folder, encoding: 'utf8' });
  return { status, stdout, stderr };
}

const success = (stdout) => ({ status: 0, stdout, stderr: '' });
const failure = (status, message) => ({ status, stdout: '', stderr: expect.stringMatching(message) });

test('top-words ranks the words of a file of several chunks', () => {
  writeFileSync(join(folder, 'text.txt'), 'to bé, or not to bé.\r\n'.repeat(10_000));
  expect(run('top-words', 'text.txt', '3')).toEqual(success('20000\tto\n20000\tbé\n10000\tor\n'));
});

test('top-words prints nothing for an empty file', () => {
  writeFileSync(join(folder, 'empty.txt'), '');
  expect(run('top-words', 'empty.txt')).toEqual(success(''));
});

test('top-words explains a missing file and a bad count in one line', () => {
  expect(run('top-words', 'absent.txt')).toEqual(failure(1, /^Cannot count the words of absent.txt: ENOENT.*\n$/));
  expect(run('top-words', 'absent.txt', 'ten')).toEqual(failure(2, /^Usage/));
});

test('join-ids finds the customer of each order', () => {
  expect(run('join-ids')).toEqual(success('tape\tAlan\nclock\tGrace\nlamp\t(no customer)\napple\tAlan\ncards\tAda\n'));
});

test('arrow-lookup prices each row', () => {
  expect(run('arrow-lookup')).toEqual(success('café\t3\ntea\t2.5\nnull\t(no price)\nsoup\t(no price)\ncake\t4.25\n'));
});
