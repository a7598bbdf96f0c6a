import { KEY_INT32, KEY_TEXT, VALUE_INT32 } from '../../../assembly/layout.ts';
import { defaultComparer } from '../../comparers/default-comparer.ts';
import { keyKindOfAll, valueKindOfAll } from '../kinds.ts';
import type { Table } from '../table.ts';
import { ENTRIES, KEYS, VALUES, Walk } from '../walk.ts';
import { createInt32Lookup, type Lookup } from './int32-lookups.ts';
import { createStringLookup } from './string-lookup.ts';

/** Past this, reading characters costs more than a lookup on the core. */
const MOST_POSITIONS = 8;
/** The slots of more strings, and the values of more int32 keys, would outgrow a fast JS array. */
const MOST_STRINGS = 2 ** 21;
const MOST_INT32_KEYS = 2 ** 25;

/** The fastest way to look up the entries of a table that will not change. That may be the table itself. */
export function chooseLookup<K, V>(table: Table<K, V>): Lookup<V> {
  const walk = <Item>(part: number) => new Walk<K, V, Item>(table, part);
  const keyKind = table.settings.comparer === defaultComparer ? keyKindOfAll(walk<[K, V]>(ENTRIES)) : undefined;
  let lookup: Lookup<V> | undefined;
  if (keyKind === KEY_INT32 && table.size <= MOST_INT32_KEYS) {
    const areValuesInt32 = valueKindOfAll(walk<[K, V]>(ENTRIES)) === VALUE_INT32;
    lookup = createInt32Lookup(Int32Array.from(walk<number>(KEYS)), [...walk<V>(VALUES)], areValuesInt32);
  } else if (keyKind === KEY_TEXT && table.core !== undefined && table.size <= MOST_STRINGS) {
    // A smaller table is a native Map, which has its strings' hashes cached.
    lookup = createStringLookup([...walk<string>(KEYS)], [...walk<V>(VALUES)], MOST_POSITIONS);
  }
  return lookup ?? (table.map as Lookup<V> | undefined) ?? table;
}
