import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { CapacityError } from 'hotdict';
import { expect, test } from 'vitest';
import { ThreeSlots } from '../../../examples/three-slots.js';

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));

test('a fourth entry does not fit', () => {
  const slots = new ThreeSlots();
  for (const key of 'abc') slots.add(key, 0);
  expect(() => slots.add('d', 0)).toThrow(CapacityError);
  expect([...slots.keys()]).toEqual(['a', 'b', 'c']);
});

test('the class type-checks as an INonGenericDictionary', () => {
  const args = [pathOf('../../../node_modules/typescript/bin/tsc'), '--project', pathOf('support/tsconfig.json')];
  expect(spawnSync(process.execPath, args, { encoding: 'utf8' })).toMatchObject({ stdout: '', status: 0 });
});
