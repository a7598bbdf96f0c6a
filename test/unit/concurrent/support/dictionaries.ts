import { CapacityError } from 'hotdict';
import { ConcurrentDictionary } from 'hotdict/concurrent';

export const create = (keys, values, options = {}) => new ConcurrentDictionary({ keys, values, ...options });

export const memoryBytes = (dictionary) => dictionary.handle.memory.buffer.byteLength;

/** Adds `entryAt(0)`, `entryAt(1)`… until one is refused, and gives those that went in. */
export function fillToLimit(dictionary, entryAt) {
  const added = new Map();
  try {
    for (;;) {
      const [key, value] = entryAt(added.size);
      dictionary.add(key, value);
      added.set(key, value);
    }
  } catch (error) {
    if (error instanceof CapacityError) return added;
    throw error;
  }
}
