import type { EqualityComparer } from '../comparers/equality-comparer.ts';
import type { CoreStore } from './core-store.ts';
import type { EntryStore } from './entry-store.ts';

/** From here a lookup on the core saves about 10 ns, so some thousands of them repay the move. */
export const CORE_FROM_NUMBERS = 512;
/**
 * V8 caches a string's hash, so Map wins on strings until its cache misses outweigh our hashing. For newly parsed
 * short strings the core is ahead by 20,000 entries, and on the 17,000 words of a novel by more than half.
 */
export const CORE_FROM_STRINGS = 8192;

/** How a StringComparer has its keys stored. It comes with the comparer, so that other programs do not bundle it. */
export interface StringRule {
  readonly comparer: object;
  /** The size at which engine 'auto' moves to the core. */
  readonly coreFrom: number;
  requireKey(key: unknown): void;
  createStore<K, V>(): EntryStore<K, V>;
  createCore<K, V>(maxBytes: number): CoreStore<K, V>;
}

/** The rule of a StringComparer itself, and not of an object that inherits from one. */
export function stringRuleOf(comparer: object | undefined): StringRule | undefined {
  const rule = (comparer as { $rule?: StringRule } | undefined)?.$rule;
  return rule?.comparer === comparer ? rule : undefined;
}

/** What a table keeps from its options. */
export interface Settings<K> {
  readonly comparer: EqualityComparer<K>;
  readonly rule: StringRule | undefined;
  readonly engine: 'auto' | 'wasm' | 'js';
  readonly maxBytes: number;
}
