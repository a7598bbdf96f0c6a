// Each kind of key or value is a function from 0, 1, 2… to samples of it, the awkward ones first.
// Different numbers give different keys, and the same number always gives the same key.

const startingWith = (edges, rest) => (i) => (i < edges.length ? edges[i] : rest(i));

const objects = [];
const objectAt = (i) => (objects[i] ??= Object.freeze({ id: i }));

const int32 = startingWith([0, -1, 1, 2 ** 31 - 1, -(2 ** 31)], (i) => (i % 2 ? i : -i * 1024));

const float64 = startingWith(
  [Number.NaN, -0, 0.5, 2 ** 31, -(2 ** 31) - 1, 2 ** 32 + 1, 2 ** 53, Infinity, -Infinity, Number.MIN_VALUE],
  (i) => (i % 2 ? i + 0.25 : i * 2 ** 32),
);

const signedBigint = startingWith([0n, -1n, 1n, 2n ** 63n - 1n, -(2n ** 63n)], (i) =>
  i % 2 ? BigInt(i) : -(BigInt(i) << 32n),
);

// The first two have the same 64 bits as the signed keys -1n and -(2n ** 63n).
const unsignedBigint = startingWith([2n ** 64n - 1n, 2n ** 63n], (i) => 2n ** 63n + BigInt(i));

const naturalBigint = startingWith([0n, 2n ** 63n - 1n], (i) => BigInt(i) << BigInt(i % 2 ? 0 : 32));

const hugeBigint = startingWith([2n ** 64n, -(2n ** 63n) - 1n], (i) => 2n ** 64n + BigInt(i));

/** At most 15 bytes of UTF-8, which the core stores inline. */
const shortString = startingWith(
  ['', 'a', 'a\0', '\0', '\ud800', '\udc00', '\ufffd', '\ufeff', '\udc00\ud800', '😀', 'x'.repeat(15), '€'.repeat(5)],
  (i) => `${['k', 'é', '€', '😀'][i % 4]}${i}`,
);

/** 16 bytes or more, which the core stores in its arena. */
const longString = startingWith(
  ['x'.repeat(16), 'é'.repeat(8), `${'x'.repeat(15)}\0`, `${'x'.repeat(14)}😀`, `\ufeff${'x'.repeat(14)}\ud800`],
  (i) => `${'shared prefix '.repeat(1 + (i % 5))}${i}${['..', 'é', '\udfff'][i % 3]}`,
);

/** Around the sizes at which a length field or a buffer may run out. They differ only at the end. */
const veryLongString = startingWith(
  [255, 256, 4096, 65_535, 65_536].flatMap((length) => ['x', '€'].map((unit) => `${unit.repeat(length - 1)}!`)),
  (i) => `${'x'.repeat(300)}${i}`,
);

const mixed = startingWith(
  [null, undefined, true, false, 1, 1n, '1', Number.NaN, -0, Symbol('key'), () => {}, []],
  (i) => [int32, float64, signedBigint, shortString, objectAt][i % 5](i),
);

/** Kinds of key that the core can hold. */
export const CORE_KEYS = { int32, float64, signedBigint, unsignedBigint, shortString, longString, veryLongString };

export const KEYS = { ...CORE_KEYS, naturalBigint, hugeBigint, object: objectAt, mixed };

export const VALUES = { undefined: () => undefined, int32, float64, mixed };

/** Pairs of kinds: a table of the first has to change its storage when a key of the second arrives. */
export const KEY_MOVES = [
  ['int32', 'float64'],
  ['naturalBigint', 'unsignedBigint'],
  ['signedBigint', 'unsignedBigint'],
  ['unsignedBigint', 'signedBigint'],
  ['signedBigint', 'hugeBigint'],
  ['shortString', 'longString'],
  ['int32', 'shortString'],
  ['float64', 'signedBigint'],
  ['longString', 'object'],
];

export const range = (count) => Array.from({ length: count }, (_, i) => i);

/** `count` entries whose values are their positions. */
export const entriesOf = (keyAt, count) => range(count).map((i) => [keyAt(i), i]);
