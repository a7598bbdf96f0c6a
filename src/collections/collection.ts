const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');
// Where the host lacks the symbol, compilers that lower `using` look for this one.
const DISPOSE: unique symbol = /* @__PURE__ */ (() => Symbol.dispose ?? Symbol.for('Symbol.dispose'))() as never;
const DEFAULT_SHOWN = 100;

interface InspectOptions {
  maxArrayLength?: number | null;
}

/** Has `[Symbol.dispose]` where the consumer's types know that symbol. */
export type DisposableIfKnown = SymbolConstructor extends { readonly dispose: infer Dispose extends symbol }
  ? { [Key in Dispose]: () => void }
  : object;

let collectionsMade = 0;
const beingPrinted: object[] = [];

/** The first `limit` items. */
export function take<T>(items: Iterable<T>, limit: number): T[] {
  const taken: T[] = [];
  for (const item of items) if (taken.push(item) >= limit) break;
  return taken;
}

/**
 * What every collection shares: how it prints, and how it looks to a deep-equality check. Internal members start
 * with `$`. Symbols would be tidier, but a bundler cannot drop an unused class that has one as a key.
 */
export abstract class Collection {
  /**
   * Deep-equality checks cannot see private state, and would accept any two collections but for this.
   * @internal
   */
  declare readonly identity: number;

  constructor() {
    // An initialiser is several times slower once many subclasses share it.
    this.identity = ++collectionsMade;
  }

  /**
   * The size, and a native collection of at most `limit` items to print in this one's place.
   * @internal
   */
  abstract $sample(limit: number): [size: number, sample: Map<unknown, unknown> | Set<unknown>];

  /** @internal */
  [DISPOSE](this: { dispose?(): void }): void {
    this.dispose?.();
  }

  /** @internal */
  [INSPECT](
    depth: number | null,
    options: InspectOptions,
    inspect: (value: unknown, options: object) => string,
  ): string {
    const { name } = this.constructor;
    if (beingPrinted.includes(this)) return '[Circular]';
    if (depth !== null && depth < 0) return `[${name}]`;
    const shown = options.maxArrayLength === undefined ? DEFAULT_SHOWN : (options.maxArrayLength ?? Infinity);
    // One item too many makes the host print its "more items" line, which then gets the true number.
    const [size, sample] = this.$sample(shown + 1);
    beingPrinted.push(this);
    try {
      const text = inspect(sample, { ...options, depth }).replace(/^\w+\(\d+\)/, () => `${name}(${size})`);
      return size > shown + 1 ? text.replace(/1 more item(?=\s*}$)/, `${size - shown} more items`) : text;
    } finally {
      beingPrinted.pop();
    }
  }
}
