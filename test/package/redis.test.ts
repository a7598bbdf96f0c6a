import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, inject, test } from 'vitest';
import { runNode } from './support/commands.ts';
import { LOADERS } from './support/programs.ts';

const { project } = inject('packed');

// These tests need no server, so a stand-in gives the replies of one shard that holds one entry.
const CLIENT = `{
  async sendCommand([name]) {
    const replies = {
      get: Buffer.from('{"version":1,"keys":"string","values":"number","shards":1}'),
      hscan: [Buffer.from('0'), [Buffer.from('é'), Buffer.from('2')]],
    };
    return replies[name.toLowerCase()] ?? null;
  },
}`;

test('installing the package installs neither client', () => {
  expect(['redis', 'ioredis'].filter((name) => existsSync(join(project, 'node_modules', name)))).toEqual([]);
});

describe.each(LOADERS)('loaded by %s, hotdict/redis', (_, load, flags) => {
  function run(body) {
    const source = `(async () => {
      const main = ${load}('hotdict');
      const { RedisDictionary } = ${load}('hotdict/redis');
      const open = (more) => RedisDictionary.open(${CLIENT}, 'counts', { keys: 'string', values: 'number', ...more });
      const counts = await open();
      ${body}
    })();`;
    return runNode(project, ...flags, '--eval', source);
  }

  test("copies into the main entry's Dictionary", () => {
    const body = `
      const copy = await counts.toDictionary();
      console.log(JSON.stringify([copy instanceof main.Dictionary, copy]));`;
    expect(run(body)).toBe('[true,{"é":2}]');
  });

  test("rejects with the main entry's error classes", () => {
    const body = `
      const newer = { sendCommand: async () => Buffer.from('{"version":2}') };
      const calls = {
        ArgumentError: () => counts.set(1, 1),
        ArgumentNullError: () => counts.add(null, 1),
        ArgumentOutOfRangeError: () => open({ shards: 0 }),
        KeyNotFoundError: () => counts.getItem('absent'),
        NotSupportedError: () => RedisDictionary.open(newer, 'counts', { keys: 'string', values: 'number' }),
        InvalidOperationError: () => counts.drop().then(() => counts.count()),
      };
      for (const [name, call] of Object.entries(calls)) {
        await call().catch((error) => console.log(String(error instanceof main[name] || error)));
      }`;
    expect(run(body).split('\n')).toEqual(Array(6).fill('true'));
  });
});
