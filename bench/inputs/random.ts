/** MurmurHash3's finaliser. It is one-to-one on int32, so different inputs give different outputs. */
export function scramble(n: number): number {
  let bits = Math.imul(n ^ (n >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return bits ^ (bits >>> 16);
}

/** The `n`th of a fixed random sequence of integers below `limit`. Having no state, it serves all contenders alike. */
export function randomBelow(limit: number, n: number): number {
  return Math.floor(((scramble(~n) >>> 0) / 2 ** 32) * limit);
}
