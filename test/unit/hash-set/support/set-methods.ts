// ES2025's Set methods, step by step, on a native Set. Node 20 has none of them to compare with.

function getSetRecord(other) {
  if (Object(other) !== other) throw new TypeError('not an object');
  const size = Math.trunc(+other.size);
  if (Number.isNaN(size)) throw new TypeError('no size');
  if (size < 0) throw new RangeError('negative size');
  const { has } = other;
  if (typeof has !== 'function') throw new TypeError('no has');
  const { keys } = other;
  if (typeof keys !== 'function') throw new TypeError('no keys');
  return { size, has: (item) => Boolean(has.call(other, item)), open: () => getIterator(keys.call(other)) };
}

/** Gives `every(test)`, which closes the iterator if it stops early. */
function getIterator(iterator) {
  if (Object(iterator) !== iterator) throw new TypeError('not an iterator');
  const { next } = iterator;
  function every(test) {
    for (;;) {
      const step = next.call(iterator);
      if (Object(step) !== step) throw new TypeError('not a result');
      if (step.done) return true;
      if (test(step.value) === false) break;
    }
    iterator.return?.();
    return false;
  }
  return { every, each: (visit) => every((item) => void visit(item)) };
}

const METHODS = {
  union(set, other) {
    const keys = other.open();
    const result = new Set(set);
    keys.each((item) => result.add(item));
    return result;
  },
  intersection(set, other) {
    const result = new Set();
    if (set.size > other.size) other.open().each((item) => set.has(item) && result.add(item));
    else for (const item of set) if (other.has(item)) result.add(item);
    return result;
  },
  difference(set, other) {
    const result = new Set(set);
    if (set.size > other.size) other.open().each((item) => result.delete(item));
    else for (const item of result) if (other.has(item)) result.delete(item);
    return result;
  },
  symmetricDifference(set, other) {
    const keys = other.open();
    const result = new Set(set);
    keys.each((item) => (set.has(item) ? result.delete(item) : result.add(item)));
    return result;
  },
  isSubsetOf(set, other) {
    if (set.size > other.size) return false;
    for (const item of set) if (!other.has(item)) return false;
    return true;
  },
  isSupersetOf: (set, other) => set.size >= other.size && other.open().every((item) => set.has(item)),
  isDisjointFrom(set, other) {
    if (set.size > other.size) return other.open().every((item) => !set.has(item));
    for (const item of set) if (other.has(item)) return false;
    return true;
  },
};

export const SET_METHODS = Object.keys(METHODS);

export const callAsSpecified = (name, set, other) => METHODS[name](set, getSetRecord(other));
