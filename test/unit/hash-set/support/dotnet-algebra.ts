const within = (a, b) => a.every((item) => b.includes(item));
const without = (a, b) => a.filter((item) => !b.includes(item));

/** Over two arrays without repeats: the items that a method leaves, or the answer that it gives. */
export const DOTNET_ALGEBRA = {
  unionWith: (a, b) => [...a, ...without(b, a)],
  intersectWith: (a, b) => a.filter((item) => b.includes(item)),
  exceptWith: without,
  symmetricExceptWith: (a, b) => [...without(a, b), ...without(b, a)],
  isSubsetOf: within,
  isSupersetOf: (a, b) => within(b, a),
  isProperSubsetOf: (a, b) => within(a, b) && !within(b, a),
  isProperSupersetOf: (a, b) => within(b, a) && !within(a, b),
  overlaps: (a, b) => a.some((item) => b.includes(item)),
  setEquals: (a, b) => within(a, b) && within(b, a),
};
