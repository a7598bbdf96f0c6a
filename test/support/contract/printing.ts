import { format, inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import { entriesOf } from '../samples.ts';

export function describePrinting({ create, createFilled, entries, first, keyType, anyValue }) {
  // `format` makes the text that console.log writes.
  describe('console.log', () => {
    test('shows the type, the size and every entry', () => {
      const dictionary = createFilled();
      const text = format(dictionary);
      expect(text).toContain(`${dictionary.constructor.name}(3)`);
      for (const [key, value] of entries) expect(text).toContain(`${inspect(key)} => ${value}`);
    });

    test('shows the entries of a nested dictionary', () => {
      expect(format({ nested: createFilled() })).toContain(`${inspect(first)} => 101`);
    });

    test('shows nothing else', () => {
      expect(format(create([]))).toMatch(/^\w+\(0\) \{\}$/);
    });

    test.each([
      [101, '1 more item'],
      [250, '150 more items'],
    ])('cuts %d entries short, as it does for a Map', (count, ending) => {
      const keyAt = { string: String, number: Number, bigint: BigInt }[keyType];
      const text = format(create(entriesOf(keyAt, count)));
      expect(text.match(/=>/g)).toHaveLength(100);
      expect(text).toContain(`... ${ending}\n`);
    });

    if (anyValue) {
      test('ends on a dictionary that contains itself', () => {
        const holder = {};
        holder.dictionary = create([[first, holder]]);
        expect(format(holder.dictionary).length).toBeLessThan(1000);
        expect(inspect(holder.dictionary, { depth: null })).toContain('Circular');
      });
    }
  });
}
