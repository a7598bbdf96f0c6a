import { expect, test } from 'vitest';
import { int32Keys } from '../../../bench/inputs/keys.ts';
import { compare } from '../../../bench/measure/compare.ts';
import { lookups } from '../../../bench/scenarios/lookups.ts';
import type { Contender, Scenario } from '../../../bench/workload.ts';

// With no time to fill, a turn is exactly one pass.
const timing = { rounds: 3, turnMs: 0, warmupMs: 0 };
const map: Contender = { name: 'Map', create: () => new Map() };

test('contenders alternate, and each pass is prepared first', () => {
  const log: string[] = [];
  const scenario: Scenario = {
    size: 1,
    operations: 1,
    start: ({ name }) => ({
      prepare: (pass) => log.push(`${name}${pass}`),
      run() {
        log.push('! ');
        return 0;
      },
    }),
  };
  const { peer, subject } = compare(scenario, { ...map, name: 'a' }, { ...map, name: 'b' }, timing);
  expect(log.join('')).toBe('a0! b0! a1! b1! b2! a2! a3! b3! ');
  expect([peer.rounds.length, subject.rounds.length]).toEqual([3, 3]);
});

test('a row that is out of time still has three rounds', () => {
  const { peer } = compare(lookups(int32Keys(10)), map, map, { ...timing, rounds: 9, rowMs: 0 });
  expect(peer.rounds).toHaveLength(3);
});

test('one wrong answer fails the row', () => {
  const keys = int32Keys(100);
  class Forgetful extends Map<unknown, number> {
    override get(key: unknown) {
      return key === keys[42] ? undefined : super.get(key);
    }
  }
  const forgetful: Contender = { name: 'forgetful', create: () => new Forgetful() };
  expect(() => compare(lookups(keys), map, forgetful, timing)).toThrow(
    /Checksums disagree at pass 0: Map .* forgetful/,
  );
});

test('an error in a pass is not swallowed', () => {
  const scenario: Scenario = { size: 1, operations: 1, start: () => ({ run: () => JSON.parse('') }) };
  expect(() => compare(scenario, map, map, timing)).toThrow(SyntaxError);
});
