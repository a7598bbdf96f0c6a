// Compiled against the installed declarations, and never run.
import {
  ArgumentError,
  ArgumentNullError,
  CapacityError,
  Dictionary,
  type EqualityComparer,
  FrozenDictionary,
  HashSet,
  type IDictionary,
  type IDictionaryEnumerator,
  type IReadOnlyDictionary,
  initialize,
  type KeyBatch,
  StringInterner,
  splitUtf8,
  type Utf8Keys,
} from 'hotdict';
import core from 'hotdict/core.wasm';

initialize(core);

const ages = new Dictionary([['Ada', 36]]);

export const inferred: Dictionary<string, number> = ages;
export const asMap: Map<string, number> = ages;
export const asInterface: IDictionary<string, number> = ages;
export const asReadOnly: IReadOnlyDictionary<string, number> = asInterface;
export const interfaceAsMap: Map<string, number> = asInterface;
export const asReadonlyMap: ReadonlyMap<string, number> = asReadOnly;

export const entries: [string, number][] = [...ages];
export const values: number[] = [
  ages.getItem('Ada'),
  ages.getValueOrDefault('Ada', 0),
  ages.elementAt(0).value,
  ages.increment('Ada'),
  ages.removeWhere((age, name) => age > name.length),
  asInterface.getOrInsert('Alan', 41),
  asInterface.getOrInsertComputed('Grace', (name) => name.length),
];

const result = ages.tryGetValue('Ada');
export const narrowed: number = result.found ? result.value : 0;

export const enumerator: IDictionaryEnumerator<string, number> = ages.getEnumerator();
export const current: { key: string; value: number } = enumerator.current;
export const engine: 'wasm' | 'js' = ages.stats().engine;

export const bound: Dictionary<string, number> = Dictionary.fromObject({ apples: 3 });
export const groups: Dictionary<number, string[]> = Dictionary.groupBy(['fig'], (word) => word.length);

const byId: EqualityComparer<{ id: number }> = { equals: (a, b) => a.id === b.id, getHashCode: (key) => key.id };
export const configured = new Dictionary<{ id: number }, string>({ comparer: byId, capacity: 10, engine: 'js' });

export class Counter extends Dictionary<string, number> {
  override get(key: string): number {
    return super.get(key) ?? 0;
  }
}
export const chained: Counter = new Counter().set('a', 1);

export const errors: [ArgumentError, RangeError] = [new ArgumentNullError('null'), new CapacityError('full')];
export const isArgumentError = (error: unknown) => error instanceof ArgumentError;

const tokens: Utf8Keys = splitUtf8(new Uint8Array(0));
const names: KeyBatch<string> = ['Ada'];
export const batched: Dictionary<string, number> = ages.setMany(names, Int32Array.of(36)).incrementMany(tokens);
export const maybeAges: (number | undefined)[] = ages.getMany(names);
export const intAges: Int32Array = ages.getMany(tokens, new Int32Array(0), -1);
export const floatAges: Float64Array = ages.getMany(names, new Float64Array(1), Number.NaN);
export const flags: Uint8Array = ages.hasMany(tokens);
export const deleted: number = ages.deleteMany(names);

const primes = new HashSet([2, 3]).addMany(Int32Array.of(5));
export const asSet: Set<number> = primes;
export const asReadonlySet: ReadonlySet<number> = primes;
export const united: HashSet<number | string> = primes.union(new Set(['seven']));
export const relations: boolean[] = [primes.isSubsetOf([2]), primes.setEquals(asSet), primes.isDisjointFrom(ages)];

const frozen = new FrozenDictionary(ages);
export const frozenAsInterface: IReadOnlyDictionary<string, number> = frozen;
export const frozenAsMap: ReadonlyMap<string, number> = frozen;
export const frozenAges: Int32Array = frozen.getMany(tokens, new Int32Array(0), -1);

const interner = new StringInterner();
export const resolved: string = interner.resolve(interner.intern('Ada'));
export const ids: Int32Array = interner.internMany(tokens);

// @ts-expect-error: the keys have the wrong type
ages.getMany(Int32Array.of(1));
// @ts-expect-error: out needs a value for missing keys
ages.getMany(names, new Int32Array(1));
// @ts-expect-error: the item has the wrong type
primes.add('seven');
// @ts-expect-error: a frozen dictionary has no writes
frozen.set('Ada', 37);
// @ts-expect-error: only strings are interned
interner.intern(1);
// @ts-expect-error: the key has the wrong type
ages.get(1);
// @ts-expect-error: the value has the wrong type
ages.set('Ada', 'old');
// @ts-expect-error: the key may be absent
export const certain: number = ages.get('Ada');
// @ts-expect-error: the read-only interface has no writes
asReadOnly.set('Ada', 37);
// @ts-expect-error: there is no such engine
new Dictionary({ engine: 'gpu' });
