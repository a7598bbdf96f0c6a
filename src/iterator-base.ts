/** A base class whose instances inherit from the engine's iterator prototype, and so get its iterator helpers. */
export const IteratorBase = /* @__PURE__ */ (() => {
  function IteratorBase(): void {}
  IteratorBase.prototype = Object.getPrototypeOf(Object.getPrototypeOf([][Symbol.iterator]()));
  return IteratorBase as unknown as new <T>() => Omit<MapIterator<T>, 'next'>;
})();
