import { ArgumentError } from 'hotdict';
import { describe, expect, test } from 'vitest';

export function describeConversion({ create, createFilled, entries, keyType, anyKey, anyValue }) {
  const withKeys = (...keys) => create(keys.map((key, i) => [key, i]));

  describe.each(['toObject', 'toJSON'])('%s', (method) => {
    test('gives one own property for each entry', () => {
      expect({ ...createFilled()[method]() }).toEqual(Object.fromEntries(entries));
      expect(Reflect.ownKeys(create([])[method]())).toEqual([]);
    });

    if (keyType === 'string') {
      test('makes own properties of the names that objects inherit', () => {
        const names = ['__proto__', 'constructor', 'toJSON', 'toString'];
        expect(Object.keys(withKeys(...names)[method]()).sort()).toEqual(names);
      });
    }

    if (keyType === 'string' && anyValue) {
      test('does not take the value of __proto__ for a prototype', () => {
        const object = create([['__proto__', { polluted: true }]])[method]();
        expect([object.polluted, {}.polluted]).toEqual([undefined, undefined]);
      });
    }

    if (anyKey) {
      test('writes numbers, bigints and booleans as text', () => {
        expect({ ...withKeys(1.5, 2n, true, Number.NaN)[method]() }).toEqual({ 1.5: 0, 2: 1, true: 2, NaN: 3 });
      });

      test('refuses a key of any other type', () => {
        for (const key of [{}, [], null, undefined, Symbol('key'), () => {}]) {
          expect(() => withKeys(key)[method]()).toThrow(ArgumentError);
        }
      });

      test('refuses two keys with the same text', () => {
        expect(() => withKeys(1, '1')[method]()).toThrow(ArgumentError);
        expect(() => withKeys(1n, 1)[method]()).toThrow(ArgumentError);
        expect(() => withKeys('true', true)[method]()).toThrow(ArgumentError);
      });
    }
  });

  test('JSON.stringify writes the entries as an object', () => {
    expect(JSON.parse(JSON.stringify({ nested: createFilled() }))).toEqual({ nested: Object.fromEntries(entries) });
  });
}
