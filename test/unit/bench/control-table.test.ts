import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ControlTable } from '../../../bench/control-table.ts';

test('the control table answers as Map does, across growth and overwrites', () => {
  const key = fc.oneof(fc.integer({ min: -20, max: 20 }), fc.integer());
  fc.assert(
    fc.property(fc.array(fc.tuple(key, fc.integer()), { maxLength: 500, size: 'max' }), (entries) => {
      const [table, map] = [new ControlTable(), new Map<number, number>()];
      for (const [key, value] of entries) {
        expect(table.get(key)).toBe(map.get(key));
        table.set(key, value);
        map.set(key, value);
      }
      expect(table.size).toBe(map.size);
      expect([...map.keys()].map((key) => table.get(key))).toEqual([...map.values()]);
    }),
  );
});
