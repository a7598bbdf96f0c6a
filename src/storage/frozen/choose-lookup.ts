import { INLINE_BYTES, KEY_INT32, KEY_TEXT, VALUE_INT32 } from '../../../assembly/layout.ts';
import { defaultComparer } from '../../comparers/default-comparer.ts';
import { keyKindOfAll, valueKindOfAll } from '../kinds.ts';
import type { Table } from '../table.ts';
import { ENTRIES, VALUES, Walk } from '../walk.ts';
import { createInt32Lookup, type Lookup } from './int32-lookups.ts';
import { createStringLookup } from './string-lookup.ts';

/** Past this, reading characters costs more than a lookup on the core. */
const MOST_POSITIONS = 8;
/** The slots of more strings, and the values of more int32 keys, would outgrow a fast JS array. */
const MOST_STRINGS = 2 ** 21;
export const MOST_KEYS_LAID_OUT = 2 ** 25;

/**
 * A faster way than the table's own to look up entries that will not change, if there is one. `keys` are the
 * user's own instances, in order: a string is compared soonest with itself.
 */
export function chooseLookup<K, V>(table: Table<K, V>, keys: K[]): Lookup<V> | undefined {
  const walk = <Item>(part: number) => new Walk<K, V, Item>(table, part);
  const keyKind = table.settings.comparer === defaultComparer ? keyKindOfAll(walk<[K, V]>(ENTRIES)) : undefined;
  if (keyKind === KEY_INT32 && table.size <= MOST_KEYS_LAID_OUT) {
    const areValuesInt32 = valueKindOfAll(walk<[K, V]>(ENTRIES)) === VALUE_INT32;
    return createInt32Lookup(new Int32Array(keys as number[]), [...walk<V>(VALUES)], areValuesInt32);
  }
  if (keyKind === KEY_TEXT && suitsStringLookup(table, keys as string[])) {
    return createStringLookup(keys as string[], [...walk<V>(VALUES)], MOST_POSITIONS);
  }
  return undefined;
}

/**
 * A table off the core is a native Map, which has its strings' hashes cached. And on the core a short key is
 * confirmed in its cell, sooner than `===` can reach a string.
 */
function suitsStringLookup<K, V>(table: Table<K, V>, keys: string[]): boolean {
  if (table.core === undefined || table.size > MOST_STRINGS) return false;
  return keys.filter((key) => key.length > INLINE_BYTES).length * 2 > keys.length;
}
