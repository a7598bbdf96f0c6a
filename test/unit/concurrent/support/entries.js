// Keys and values that the tests and their workers can each work out for themselves.

/** Short keys, which lie in the cell, and long ones, which lie after it. */
export const keyAt = (i) => (i % 2 ? `é${i}` : `a key too long for a cell ${i}`);

/** Long keys of one length, which share a cell if their hashes are equal. */
export const twinKeyAt = (i) => `a key too long for a cell ${String(i).padStart(6)}`;

/** A value whose every part, and whose length, follows from its key and its stamp. */
export const valueFor = (key, stamp) => `${stamp}:${key};`.repeat(1 + (stamp % 40));

export const stampOf = (value) => Number.parseInt(value, 10);

export const isWhole = (key, value) => value === valueFor(key, stampOf(value));
