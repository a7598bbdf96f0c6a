// Constants that the core and the facade must agree on. This file is both AssemblyScript and TypeScript.

export const KEY_INT32 = 0;
export const KEY_FLOAT64 = 1;
export const KEY_INT64 = 2;
export const KEY_UINT64 = 3;
export const KEY_TEXT = 4;

/** No column: every value is undefined. */
export const VALUE_NONE = 0;
export const VALUE_INT32 = 1;
export const VALUE_FLOAT64 = 2;
/** No column: the facade keeps the values in an array. */
export const VALUE_JS = 3;

/** Positions in the header, in 32-bit words, of the fields that the facade reads. */
export const HEADER_USED = 5;
export const HEADER_COUNT = 6;
export const HEADER_TEXT_USED = 7;
export const HEADER_TEXT_LIVE = 8;
/** The header starts with four multipliers and a seed, which the facade draws at random. */
export const SEED_WORDS = 5;
export const HEADER_BYTES = 128;

export const SLOT_BYTES = 8;
export const CELL_BYTES = 16;
/** The most bytes that a cell holds inline; its last byte is their number. */
export const INLINE_BYTES = 15;
/** The last word of a cell whose text lies in the arena. */
export const LONG_MARK = -1;

/** The first round of the hash: 2^32 over the golden ratio, made odd. */
export const SPREAD = -1640531535;
export const FOLD_SHIFT = 15;

/** The high half of the one NaN that a float64 table stores. */
export const NAN_HIGH = 0x7ff80000;
