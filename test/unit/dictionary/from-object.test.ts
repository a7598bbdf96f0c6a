import { ArgumentError, Dictionary } from 'hotdict';
import { describe, expect, test } from 'vitest';
import { assertHolds } from '../../support/assertions.ts';
import { ENGINES } from '../../support/engines.ts';

describe('fromObject', () => {
  test('takes own enumerable properties only', () => {
    const object = Object.create({ inherited: 1 }, { hidden: { value: 2 }, own: { value: 3, enumerable: true } });
    assertHolds(Dictionary.fromObject(object), [['own', 3]]);
  });

  test('takes an object without a prototype, and names that look like options or numbers', () => {
    const object = Object.assign(Object.create(null), { 7: 'seven', capacity: -1, engine: 'diesel' });
    assertHolds(Dictionary.fromObject(object), Object.entries(object));
  });

  test.each(ENGINES)('carries __proto__ from JSON and back as an own key, on engine %s', (engine) => {
    const json = '{"__proto__":{"polluted":true},"other":1}';
    const dictionary = Dictionary.fromObject(JSON.parse(json), { engine });
    expect([...dictionary.keys()]).toEqual(['__proto__', 'other']);
    expect(JSON.stringify(dictionary)).toBe(json);
    expect([dictionary.polluted, {}.polluted]).toEqual([undefined, undefined]);
  });

  test.each([[null], [undefined], [7], ['text'], [true], [[]], [[['key', 1]]]])('refuses %j', (object) => {
    expect(() => Dictionary.fromObject(object)).toThrow(ArgumentError);
  });

  describe('with a comparer', () => {
    const comparer = { equals: (a, b) => a.toLowerCase() === b.toLowerCase(), getHashCode: (key) => key.length };

    test('looks names up by it', () => {
      expect(Dictionary.fromObject({ Name: 1 }, { comparer }).get('NAME')).toBe(1);
    });

    test('refuses two names that it holds equal, and says which', () => {
      const bind = () => Dictionary.fromObject({ colour: 1, COLOUR: 2 }, { comparer });
      expect(bind).toThrow(ArgumentError);
      expect(bind).toThrow(/colour/i);
    });
  });
});
