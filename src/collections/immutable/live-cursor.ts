import type { Entry, TrieNode } from './nodes.ts';
import type { Trie } from './trie.ts';
import { type Cursor, NodeCursor } from './walk.ts';

/**
 * A link in the chain of entries that a builder has added. The builder holds only the last link, which is still empty,
 * so the collector takes those that no walk needs.
 */
export interface Addition<K, V> {
  added?: { readonly entry: Entry<K, V>; readonly next: Addition<K, V> };
}

const SAME_SPELLING = { equals: (a: unknown, b: unknown): boolean => Object.is(a, b) };
const NEGATIVE_ZERO = {};

/** A key as a Map can hold it: a comparer may tell -0 from 0, which Map does not. */
const spellingOf = ({ key }: Entry<unknown, unknown>): unknown => (Object.is(key, -0) ? NEGATIVE_ZERO : key);

/** Walks a trie that may change, by Map's rules: first what is left of the entries it had, then the added ones. */
export class LiveCursor<K, V> implements Cursor<K, V> {
  readonly #trie: Trie<K, V>;
  readonly #firstRoot: TrieNode<K, V> | undefined;
  readonly #firstEntries: NodeCursor<K, V>;
  #unread: Addition<K, V>;
  /** The added entries that are yet to be visited, by spelling. */
  readonly #added: Map<unknown, Entry<K, V>> = new Map();
  #addedInOrder: Iterator<[unknown, Entry<K, V>], undefined> | undefined;

  constructor(trie: Trie<K, V>, nextAddition: Addition<K, V>) {
    this.#trie = trie;
    this.#firstRoot = trie.fork().root;
    this.#firstEntries = new NodeCursor(this.#firstRoot);
    this.#unread = nextAddition;
  }

  next(): Entry<K, V> | undefined {
    for (let added = this.#unread.added; added !== undefined; added = added.next.added) {
      this.#added.set(spellingOf(added.entry), added.entry);
      this.#unread = added.next;
    }
    return this.#nextSurvivor() ?? this.#nextAdded();
  }

  #nextSurvivor(): Entry<K, V> | undefined {
    for (;;) {
      const entry = this.#firstEntries.next();
      if (entry === undefined || this.#trie.root === this.#firstRoot) return entry;
      // A key that was deleted and added again has its turn among the added ones.
      const current = this.#added.has(spellingOf(entry)) ? undefined : this.#current(entry);
      if (current !== undefined) return current;
    }
  }

  #nextAdded(): Entry<K, V> | undefined {
    this.#addedInOrder ??= this.#added.entries();
    for (;;) {
      const step = this.#addedInOrder.next();
      if (step.done) return undefined;
      const [spelling, entry] = step.value;
      this.#added.delete(spelling);
      const current = this.#current(entry);
      if (current !== undefined) return current;
    }
  }

  /** A builder keeps a key's first spelling, so a walk need not call the user's comparer, which might throw. */
  #current({ hash, key }: Entry<K, V>): Entry<K, V> | undefined {
    return this.#trie.find(hash, key, SAME_SPELLING);
  }
}
