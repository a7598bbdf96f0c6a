// Compiled against the installed declarations, and never run.
import {
  ArgumentError,
  ArgumentNullError,
  CapacityError,
  Dictionary,
  type EqualityComparer,
  type IDictionary,
  type IDictionaryEnumerator,
  type IReadOnlyDictionary,
  initialize,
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
