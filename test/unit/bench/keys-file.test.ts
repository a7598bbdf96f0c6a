import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { parseKeysFile } from '../../../bench/inputs/keys-file.ts';
import { assertWritable, readKeysFile } from '../../../bench/node/files.ts';

const parse = (content: string | Buffer) => parseKeysFile(Buffer.from(content), 'keys.txt');
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

describe.each([
  ['text', '鯨\ncafé\nwhite whale\n🐋\ncafé\n', ['鯨', 'café', 'white whale', '🐋', 'café']],
  ['numbers', '1\n-20\n300\n', Int32Array.of(1, -20, 300)],
])('a file of %s', (kind, clean, keys) => {
  test.each([
    ['as it is', clean],
    ['with no final line break', clean.trimEnd()],
    ['with CRLF', clean.replaceAll('\n', '\r\n')],
    ['with CR', clean.replaceAll('\n', '\r')],
    ['with blank lines and stray spaces', `\n${clean.replaceAll('\n', ' \n\t\n')}`],
    ['with a byte-order mark', `\ufeff${clean}`],
    ['in UTF-16LE', utf16(`\ufeff${clean}`)],
    ['in UTF-16BE', utf16(`\ufeff${clean}`).swap16()],
    ['in unmarked UTF-16LE', utf16(clean)],
    ['in unmarked UTF-16BE', utf16(clean).swap16()],
  ])('%s', (_, content) => expect(parse(content)).toEqual({ kind, keys }));
});

describe('the kind of the keys', () => {
  test('fractions and large integers are numbers', () => {
    expect(parse('1.50\n2e3\n4294967296').keys).toEqual(Float64Array.of(1.5, 2000, 2 ** 32));
  });

  test('integers that a number would round are bigints', () => {
    expect(parse('1\n9007199254740993')).toEqual({ kind: 'bigints', keys: [1n, 9007199254740993n] });
  });

  test('codes with leading zeros stay text', () => {
    expect(parse('007\n07\n7')).toEqual({ kind: 'text', keys: ['007', '07', '7'] });
  });

  test('the line that spoils a file of numbers is named', () => {
    expect(parse('\nid\n1\n2')).toMatchObject({ kind: 'text', remark: expect.stringContaining('line 2 ("id")') });
  });
});

test.each([
  ['an empty file', '', 'keys.txt is empty'],
  ['blank lines alone', '\ufeff\r\n \r\n', 'only blank lines'],
  ['a legacy code page', Buffer.from('tea\ncafé\n', 'latin1'), 'line 2: not UTF-8'],
  ['binary data', Buffer.of(1, 0, 0, 2, 3), 'line 1: not UTF-8'],
])('rejects %s', (_, content, message) => expect(() => parse(content)).toThrow(message));

describe('on disk', () => {
  const folder = mkdtempSync(join(tmpdir(), 'hotdict-keys-'));
  afterAll(() => rmSync(folder, { recursive: true }));

  test('reads a file', () => {
    writeFileSync(join(folder, 'keys.txt'), 'a\nb\n');
    expect(readKeysFile(join(folder, 'keys.txt')).keys).toEqual(['a', 'b']);
  });

  test('says why a file cannot be read', () => {
    expect(() => readKeysFile(join(folder, 'absent.txt'))).toThrow('absent.txt: there is no such file');
    expect(() => readKeysFile(folder)).toThrow('it is a folder');
  });

  test('says why results cannot be written', () => {
    expect(() => assertWritable(join(folder, 'new.json'))).not.toThrow();
    expect(() => assertWritable(join(folder, 'absent', 'new.json'))).toThrow('no such file or folder');
    expect(() => assertWritable(folder)).toThrow('it is a folder');
  });
});
