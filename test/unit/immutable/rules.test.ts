import { ArgumentError, ArgumentNullError, ImmutableDictionary, InvalidOperationError, StringComparer } from 'hotdict';
import { describe, expect, test } from 'vitest';
import { assertRejected } from '../../support/assertions.ts';

const ignoringCase = () => new ImmutableDictionary([['Ab', 1]], { comparer: StringComparer.ordinalIgnoreCase });

describe('versions', () => {
  test('add takes a present key only with its present value', () => {
    const one = ignoringCase();
    expect(one.add('AB', 1)).toBe(one);
    expect(one.add('c', 2).toObject()).toEqual({ Ab: 1, c: 2 });
    assertRejected(one, () => one.add('AB', 2), { name: 'ArgumentError', message: /AB.*setItem/ });
    assertRejected(one, () => one.addRange(Object.entries({ c: 1, C: 2 })), ArgumentError);
  });

  test('only setItem with a new value changes the spelling of a key', () => {
    const one = ignoringCase();
    expect(one.setItem('AB', 1)).toBe(one);
    expect([...one.setItem('AB', 2)]).toEqual([['AB', 2]]);
    expect([...one.toBuilder().set('AB', 2)]).toEqual([['Ab', 2]]);
    const comparer = StringComparer.ordinalIgnoreCase;
    expect([...new ImmutableDictionary(Object.entries({ Ab: 1, AB: 2 }), { comparer })]).toEqual([['Ab', 2]]);
  });

  test('clear keeps the comparer, and a constructor does not inherit it', () => {
    const cleared = ignoringCase().clear();
    expect(cleared.clear()).toBe(cleared);
    expect(cleared.add('x', 1).toBuilder().toImmutable().has('X')).toBe(true);
    expect(new ImmutableDictionary(ignoringCase()).has('AB')).toBe(false);
  });

  test('empty() is one instance, and stays empty', () => {
    const empty = ImmutableDictionary.empty();
    expect([...empty.add(-0, 1)]).toEqual([[0, 1]]);
    empty.toBuilder().set(1, 2);
    expect(ImmutableDictionary.empty()).toBe(empty);
    expect(empty.size).toBe(0);
  });

  test('toImmutable gives the same instance until an entry changes', () => {
    const one = ignoringCase();
    const builder = one.toBuilder();
    expect(builder.set('ab', 1).toImmutable()).toBe(one);
    const two = builder.set('c', 2).toImmutable();
    expect(builder.toImmutable()).toBe(two);
    expect(two.size).toBe(2);
  });

  test.each([null, undefined])('%s is a key to the constructor, and refused by the writes', (key) => {
    const one = new ImmutableDictionary([[key, 1]]);
    expect(one.get(key)).toBe(1);
    const calls = { add: key, setItem: key, remove: key, addRange: [[key]], setItems: [[key]], removeRange: [key] };
    for (const [name, argument] of Object.entries(calls)) {
      for (const first of [argument, key]) assertRejected(one, () => one[name](first, 1), ArgumentNullError);
    }
  });

  test('the comparer is the only option', () => {
    expect(() => new ImmutableDictionary({ capacity: 3 })).toThrow(ArgumentError);
    expect(() => new ImmutableDictionary([], { comparer: {} })).toThrow(ArgumentError);
  });
});

describe('comparers', () => {
  test('a StringComparer refuses to write other keys, and reports them absent', () => {
    const one = ignoringCase();
    expect([one.get(5), one.has(5), one.toBuilder().delete(5)]).toEqual([undefined, false, false]);
    expect(one.remove(5)).toBe(one);
    for (const name of ['add', 'setItem']) assertRejected(one, () => one[name](5, 1), ArgumentError);
  });

  test.each(['equals', 'getHashCode'])('when %s throws, nothing changes', (method) => {
    const comparer = { equals: (a, b) => a === b, getHashCode: (key) => key % 2 };
    const version = new ImmutableDictionary(
      [1, 2, 3].map((key) => [key, key]),
      { comparer },
    );
    const builder = version.toBuilder().set(5, 5);
    const sound = comparer[method];
    comparer[method] = (...keys) => {
      if (keys.includes(7)) throw new Error('from the comparer');
      return sound(...keys);
    };
    for (const dictionary of [version, builder]) {
      for (const name of ['add', 'setItem', 'remove']) {
        assertRejected(dictionary, () => dictionary[name](7, 7), /from the comparer/);
      }
    }
    assertRejected(version, () => version.removeRange([1, 7]), /from the comparer/);
  });

  test.each(['set', 'delete'])('one that changes the builder during %s is refused', (name) => {
    const comparer = { equals: (a, b) => a === b, getHashCode: () => 0 };
    const builder = new ImmutableDictionary([[1, 1]], { comparer }).toBuilder();
    comparer.equals = () => {
      builder.clear();
      return true;
    };
    expect(() => builder[name](1, 2)).toThrow(InvalidOperationError);
    expect([builder.size, [...builder]]).toEqual([0, []]);
  });

  test('one may tell -0 from 0, also during a walk', () => {
    const builder = new ImmutableDictionary([[0, 'plus']], {
      comparer: { equals: Object.is, getHashCode: () => 0 },
    }).toBuilder();
    const keys = builder.keys();
    builder.set(-0, 'minus');
    expect([...keys]).toEqual([0, -0]);
  });
});
