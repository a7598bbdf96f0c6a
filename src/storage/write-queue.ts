import { ACTION_CLAIM, ACTION_SET, KEY_INT32, VALUE_INT32, VALUE_NONE } from '../../assembly/layout.ts';
import type { Core } from '../wasm/core.ts';
import { scratchOf } from '../wasm/scratch.ts';
import type { CoreStore } from './core-store.ts';

const LENGTH = 256;

/**
 * Holds back a run of `set` calls on a large table of numbers, and makes them as one batch, whose cache misses
 * overlap. It takes only writes that cannot fail, and the table flushes it before anything else looks.
 */
export class WriteQueue<K, V> {
  private readonly keys = new Float64Array(LENGTH);
  private readonly values = new Float64Array(LENGTH);
  private length = 0;
  private room = 0;
  private keyKind = 0;
  private valueKind = 0;

  open(store: CoreStore<K, V>): void {
    const { table } = store;
    this.keyKind = table.keyKind;
    this.valueKind = table.valueKind;
    this.room = Math.min(LENGTH, table.spareEntries);
    // A walk that reads the columns directly would miss a queued overwrite.
    table.endRun();
  }

  /** False if the queue is full, or the write needs another kind of key or value. */
  push(key: K, value: V): boolean {
    const { length, valueKind } = this;
    if (length === this.room || typeof key !== 'number' || (this.keyKind === KEY_INT32 && (key | 0) !== key))
      return false;
    if (valueKind === VALUE_NONE) {
      if (value !== undefined) return false;
    } else {
      if (typeof value !== 'number' || (valueKind === VALUE_INT32 && !Object.is(value | 0, value))) return false;
      this.values[length] = value;
    }
    this.keys[length] = key;
    this.length = length + 1;
    return true;
  }

  get isFull(): boolean {
    return this.length === LENGTH;
  }

  flush(store: CoreStore<K, V>): void {
    const scratch = scratchOf(store.table.core as Core);
    (this.keyKind === KEY_INT32 ? scratch.int32Keys : scratch.float64Keys).set(this.keys);
    scratch.float64Values.set(this.values);
    store.runBatch(this.valueKind === VALUE_NONE ? ACTION_CLAIM : ACTION_SET, this.length, scratch.entries);
    this.length = 0;
  }
}
