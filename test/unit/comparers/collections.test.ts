// Each ready-made comparer in each hashed collection, beside a Map of canonical keys.
import fc from 'fast-check';
import { Dictionary, EqualityComparer, FrozenDictionary, HashSet, hashCode, StringComparer, splitUtf8 } from 'hotdict';
import { describe, expect, test } from 'vitest';
import { assertEntries } from '../../support/assertions.ts';
import { ENGINES } from '../../support/engines.ts';
import { checkInvariants } from '../../support/internals.ts';
import { assertBehavesLikeMap } from '../../support/model/index.ts';
import { assertProperty } from '../../support/property.ts';
import { VALUES } from '../../support/samples.ts';
import { dotnetFold } from './support/dotnet-case.ts';

class Id {
  constructor(id) {
    this.id = id;
  }
  equals(other) {
    return this.id === other.id;
  }
  getHashCode() {
    return hashCode(this.id);
  }
}

// The last stem's two cases differ in their number of bytes.
const STEMS = ['key', 'a-key-too-long-for-a-cell', 'éσ𐐨', 'ɐɐɐɐɐɐ'];
const lower = (i) => `${STEMS[i % 4]}${i}`;
const texts = [lower, (i) => lower(i).toUpperCase(), (i) => lower(i).replace(/^./, (first) => first.toUpperCase())];
const idOf = (key) => key.id;

const SUBJECTS = [
  ...ENGINES.flatMap((engine) => [
    [`ordinal on ${engine}`, { comparer: StringComparer.ordinal, engine }, texts, String],
    [`ordinalIgnoreCase on ${engine}`, { comparer: StringComparer.ordinalIgnoreCase, engine }, texts, dotnetFold],
  ]),
  ['equatable', { comparer: EqualityComparer.equatable }, [(i) => new Id(i)], idOf],
  [
    'structural',
    { comparer: EqualityComparer.structural },
    [(id) => ({ id, at: [id] }), (id) => ({ at: [id], id })],
    idOf,
  ],
  ['by', { comparer: EqualityComparer.by(idOf) }, [(id) => ({ id }), (id) => ({ id, more: true })], idOf],
];

describe.each(SUBJECTS)('%s', (_, options, spellings, canonical) => {
  const key = fc.tuple(fc.constantFrom(...spellings), fc.nat(60)).map(([keyAt, i]) => keyAt(i));
  const keys = fc.array(key, { maxLength: 70, size: 'max' });
  const forms = [(batch) => batch];
  if (spellings === texts) forms.push((batch) => splitUtf8(new TextEncoder().encode(batch.join(' '))));
  const write = (model, item, update) => {
    const [first, old] = model.get(canonical(item)) ?? [item, 0];
    model.set(canonical(item), [first, update(old)]);
  };

  function expectReads(table, model, batch, form) {
    const expected = batch.map((item) => model.get(canonical(item))?.[1]);
    expect(batch.map((item) => table.get(item))).toEqual(expected);
    expect(table.getMany(form(batch))).toEqual(expected);
    expect([...table.hasMany(form(batch))]).toEqual(expected.map((value) => Number(value !== undefined)));
    assertEntries(table, model.values());
  }

  test('Dictionary agrees with Map', () => {
    const create = () => new Dictionary(options);
    const values = Object.values(VALUES);
    assertBehavesLikeMap({
      create,
      keys: spellings,
      foreignKeys: spellings,
      values,
      canonical,
      check: checkInvariants,
      runs: 6,
    });
  });

  test("Dictionary's batches agree with Map", () => {
    const check = (form, set, incremented, deleted, asked) => {
      const [dictionary, model] = [new Dictionary(options), new Map()];
      dictionary.setMany(form(set), [...set.keys()]).incrementMany(form(incremented));
      for (const [i, item] of set.entries()) write(model, item, () => i);
      for (const item of incremented) write(model, item, (old) => old + 1);
      expect(dictionary.deleteMany(form(deleted))).toBe(deleted.filter((item) => model.delete(canonical(item))).length);
      expectReads(dictionary, model, asked, form);
      checkInvariants(dictionary);
    };
    assertProperty(fc.property(fc.constantFrom(...forms), keys, keys, keys, keys, check), 12);
  });

  test('HashSet agrees with Map', () => {
    const check = (form, given, added, deleted, asked) => {
      const [set, model] = [new HashSet(given, options).addMany(form(added)), new Map()];
      for (const item of [...given, ...added]) write(model, item, () => 0);
      expect(set.deleteMany(form(deleted))).toBe(deleted.filter((item) => model.delete(canonical(item))).length);
      expect([...set.hasMany(form(asked))]).toEqual(asked.map((item) => Number(model.has(canonical(item)))));
      set.intersectWith(new Set(asked));
      const kept = [...model].filter(([id]) => asked.map(canonical).includes(id));
      expect([...set]).toEqual(kept.map(([, [first]]) => first));
      checkInvariants(set);
    };
    assertProperty(fc.property(fc.constantFrom(...forms), keys, keys, keys, keys, check), 12);
  });

  test('FrozenDictionary agrees with Map', () => {
    const check = (form, given, asked) => {
      const model = new Map();
      for (const [i, item] of given.entries()) write(model, item, () => i);
      expectReads(
        new FrozenDictionary(
          given.map((item, i) => [item, i]),
          { comparer: options.comparer },
        ),
        model,
        asked,
        form,
      );
    };
    assertProperty(fc.property(fc.constantFrom(...forms), keys, keys, check), 12);
  });
});
