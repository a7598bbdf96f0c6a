import {
  KEY_FLOAT64,
  KEY_INT32,
  KEY_INT64,
  KEY_TEXT,
  KEY_UINT64,
  VALUE_FLOAT64,
  VALUE_INT32,
  VALUE_JS,
  VALUE_NONE,
} from '../../assembly/layout.ts';

/** The kind of keys that only the pure TS engine can hold. */
export const KEY_GENERIC = -1;

/** The narrowest kind of table that holds this key. */
export function keyKindOf(key: unknown): number {
  if (typeof key === 'number') return (key | 0) === key ? KEY_INT32 : KEY_FLOAT64;
  if (typeof key === 'string') return KEY_TEXT;
  if (typeof key !== 'bigint') return KEY_GENERIC;
  if (BigInt.asIntN(64, key) === key) return KEY_INT64;
  return BigInt.asUintN(64, key) === key ? KEY_UINT64 : KEY_GENERIC;
}

/** The narrowest kind of table that holds the keys of these entries. */
export function keyKindOfAll(entries: Iterable<readonly [unknown, unknown]>): number {
  let widest: number | undefined;
  let type: string | undefined;
  let hasNegative = false;
  for (const [key] of entries) {
    const kind = keyKindOf(key);
    type ??= typeof key;
    if (kind === KEY_GENERIC || typeof key !== type) return KEY_GENERIC;
    hasNegative ||= kind === KEY_INT64 && (key as bigint) < 0n;
    widest = Math.max(widest ?? kind, kind);
  }
  return widest === undefined || (widest === KEY_UINT64 && hasNegative) ? KEY_GENERIC : widest;
}

/** The narrowest kind of column that holds this value. */
export function valueKindOf(value: unknown): number {
  if (typeof value === 'number') return Object.is(value | 0, value) ? VALUE_INT32 : VALUE_FLOAT64;
  return value === undefined ? VALUE_NONE : VALUE_JS;
}

/** The narrowest kind of column that holds values of both kinds. */
export function joinValueKinds(a: number, b: number): number {
  return a === b || (a !== VALUE_NONE && b !== VALUE_NONE) ? Math.max(a, b) : VALUE_JS;
}

/** The narrowest kind of column that holds the values of these entries. */
export function valueKindOfAll(entries: Iterable<readonly [unknown, unknown]>): number {
  let joined: number | undefined;
  for (const [, value] of entries) joined = joinValueKinds(joined ?? valueKindOf(value), valueKindOf(value));
  return joined ?? VALUE_NONE;
}
