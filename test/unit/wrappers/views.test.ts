import fc from 'fast-check';
import {
  ArgumentError,
  ArgumentNullError,
  FixedSizeDictionary,
  FrozenDictionary,
  InvalidOperationError,
  NotSupportedError,
  ReadOnlyDictionary,
} from 'hotdict';
import { describe, expect, test } from 'vitest';
import { assertHolds, assertRejected, drain } from '../../support/assertions.ts';
import { describeReadOnlyContract } from '../../support/contract/index.ts';
import { assertProperty } from '../../support/property.ts';
import { entriesOf } from '../../support/samples.ts';
import { SOURCES } from './support/sources.ts';

const RESIZES = ['add', 'tryAdd', 'delete', 'remove', 'clear'];
const INSERTS = ['set', 'setItem', 'getOrInsert', 'getOrInsertComputed'];
const expectInvalid = (enumerator) => expect(() => enumerator.moveNext()).toThrow(InvalidOperationError);

describe.each(Object.entries(SOURCES))('over %s', (kind, createSource) => {
  describe.each([ReadOnlyDictionary, FixedSizeDictionary].map((View) => [View.name, View]))('%s', (_, View) => {
    describeReadOnlyContract((entries) => new View(createSource(entries)));

    test('an enumerator fails for good once the source grows, also past its end', () => {
      const source = createSource([[1, 1]]);
      const enumerator = new View(source).getEnumerator();
      drain(enumerator);
      source.set(2, 2);
      expectInvalid(enumerator);
      source.delete(2);
      expectInvalid(enumerator);
    });

    if (kind !== 'a Map') {
      test.each([0, 1, 2, 3, 4])('an enumerator fails if the source is overwritten after %d steps', (steps) => {
        const source = createSource(entriesOf(Number, 2));
        const view = new View(new View(source));
        const enumerator = view.getKeyEnumerator();
        for (let i = 0; i < steps; i++) enumerator.moveNext();
        source.set(0, 7);
        expectInvalid(enumerator);
        expect(drain(view.getValueEnumerator())).toEqual([7, 1]);
      });
    }
  });

  test.each([...RESIZES, ...INSERTS])('ReadOnlyDictionary refuses %s', (method) => {
    const view = new ReadOnlyDictionary(createSource([[1, 1]]));
    assertRejected(view, () => view[method](1, () => 2), NotSupportedError);
  });

  test('FixedSizeDictionary refuses to add and to remove', () => {
    const view = new FixedSizeDictionary(createSource([[1, 1]]));
    for (const method of [...RESIZES, ...INSERTS])
      assertRejected(view, () => view[method](2, () => 2), NotSupportedError);
    for (const method of RESIZES) assertRejected(view, () => view[method](1, 2), NotSupportedError);
    expect([view.getOrInsert(1, 2), view.getOrInsertComputed(1, () => 2)]).toEqual([1, 1]);
    expect([view.isFixedSize, view.isReadOnly]).toEqual([true, false]);
  });

  test('an overwrite through FixedSizeDictionary invalidates its enumerators', () => {
    const view = new FixedSizeDictionary(createSource([[1, 1]]));
    const enumerator = view.getEnumerator();
    view.setItem(1, 1);
    expectInvalid(enumerator);
  });

  test('the source and both views agree with a Map', () => {
    const steps = fc.array(fc.tuple(fc.constantFrom('set', 'delete', 'overwrite'), fc.nat(5), fc.nat()), {
      size: 'medium',
    });
    const property = fc.property(steps, (script) => {
      const [source, model] = [createSource([]), new Map()];
      const [readOnly, fixed] = [new ReadOnlyDictionary(source), new FixedSizeDictionary(source)];
      for (const [action, key, value] of script) {
        if (action !== 'overwrite') for (const target of [source, model]) target[action](key, value);
        else if (model.has(key)) for (const target of [fixed, model]) target.set(key, value);
        for (const dictionary of [source, readOnly, fixed]) assertHolds(dictionary, model);
      }
    });
    assertProperty(property, 20);
  });
});

test('FixedSizeDictionary over a read-only source is read-only', () => {
  const view = new FixedSizeDictionary(new FrozenDictionary([[1, 1]]));
  expect(view.isReadOnly).toBe(true);
  assertRejected(view, () => view.set(1, 2), NotSupportedError);
});

test.each([ReadOnlyDictionary, FixedSizeDictionary])('a source must be a dictionary', (View) => {
  expect(() => new View()).toThrow(ArgumentNullError);
  for (const source of [[[1, 1]], {}, new WeakMap()]) expect(() => new View(source)).toThrow(ArgumentError);
});
