import { RedisDictionary } from 'hotdict/redis';
import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { connect } from './clients.js';

export const NUMBERS = { keys: 'number', values: 'number' };
export const STRINGS = { keys: 'string', values: 'string' };

let names = 0;
export const freshName = () => `test-${names++}`;
export const range = (length) => Array.from({ length }, (_, i) => i);

/** A server or cluster that lasts for the enclosing suite. The object is filled in before the first test. */
export function running(start) {
  const target = {};
  beforeAll(async () => void Object.assign(target, await start()));
  afterAll(() => target.stop?.());
  return target;
}

/** A client that lasts for this test. */
export async function clientOf(from, target, options) {
  const { client, close } = await connect(from, target, options);
  onTestFinished(close);
  return client;
}

export async function open(from, target, name, settings, options) {
  return RedisDictionary.open(await clientOf(from, target, options), name, settings);
}

export async function walk(dictionary) {
  const entries = [];
  for await (const entry of dictionary) entries.push(entry);
  return entries;
}
