// Replays the calls recorded from .NET in test/fixtures/dotnet, whose README gives the format.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';

const asIs = (key) => key;

// .NET keeps the sign of a zero key. Here -0 is stored as +0, so only the expected keys drop it.
const KEY_DECODERS = { int: asIs, long: BigInt, double: Number, string: asIs, ignorecase: asIs };
const asStored = (key) => (key === 0 ? 0 : key);

/** The calls that every generic dictionary trace makes. Spread it to add those of one type. */
export const DICTIONARY_CALLS = {
  add: (dictionary, { key, value }) => dictionary.add(key, value),
  tryAdd: (dictionary, { key, value }) => dictionary.tryAdd(key, value),
  set: (dictionary, { key, value }) => dictionary.setItem(key, value),
  item: (dictionary, { key }) => dictionary.getItem(key),
  tryGet(dictionary, { key }) {
    const { found, value } = dictionary.tryGetValue(key);
    return found ? value : null;
  },
  containsKey: (dictionary, { key }) => dictionary.containsKey(key),
  containsValue: (dictionary, { value }) => dictionary.containsValue(value),
  remove: (dictionary, { key }) => dictionary.remove(key),
  clear: (dictionary) => dictionary.clear(),
  count: (dictionary) => dictionary.count,
  entries: (dictionary) => [...dictionary],
};

function readTrace(name) {
  const decodeKey = KEY_DECODERS[name.split('-')[1]];
  const decodeStored = (item) =>
    Array.isArray(item) ? [asStored(decodeKey(item[0])), item[1]] : asStored(decodeKey(item));
  const file = new URL(`../fixtures/dotnet/traces/${name}.jsonl.gz`, import.meta.url);
  const lines = gunzipSync(readFileSync(file)).toString().trim().split('\n');
  return lines.map((line) => {
    const step = JSON.parse(line);
    if ('key' in step) step.key = decodeKey(step.key);
    if (step.op === 'entries') step.result = step.result.map(decodeStored);
    return step;
  });
}

const inTextOrder = (items) => items.toSorted((a, b) => (String(a) < String(b) ? -1 : 1));

function replayStep(step, call, ordered) {
  if (step.error) assert.throws(call, { name: step.error.replace(/Exception$/, 'Error') });
  else if (step.op === 'entries' && !ordered) assert.deepEqual(inTextOrder(call()), inTextOrder(step.result));
  else if ('result' in step) assert.deepEqual(call(), step.result);
  else call();
}

/**
 * Applies the trace `name` to an empty collection, and throws at the first outcome that differs from .NET's.
 * `ordered` compares entries in order, and `check` runs after every call. Returns how many calls were made.
 */
export function replayTrace(name, collection, { calls = DICTIONARY_CALLS, ordered = false, check } = {}) {
  const steps = readTrace(name);
  steps.forEach((step, index) => {
    try {
      replayStep(step, () => calls[step.op](collection, step), ordered);
      check?.(collection);
    } catch (cause) {
      throw new Error(`${name}, line ${index + 1} (${step.op}): ${cause.message}`, { cause });
    }
  });
  return steps.length;
}
