import { HashSet } from 'hotdict';
import { expect, test } from 'vitest';
import { ENGINES } from '../../support/engines.ts';
import { checkInvariants } from '../../support/internals.ts';
import { replayTrace } from '../../support/traces.ts';
import { DOTNET_ALGEBRA } from './support/dotnet-algebra.ts';

test.each(ENGINES)("the trace of .NET's HashSet replays on engine %s", (engine) => {
  const calls = {
    add: (set, { key }) => set.tryAdd(key),
    remove: (set, { key }) => set.remove(key),
    contains: (set, { key }) => set.contains(key),
    clear: (set) => set.clear(),
    count: (set) => set.count,
    entries: (set) => [...set],
  };
  for (const name of Object.keys(DOTNET_ALGEBRA)) {
    calls[name] = (set, { other, otherKind }) =>
      set[name](otherKind === 'set' ? new HashSet(other, { engine }) : other);
  }
  expect(replayTrace('hashset-int', new HashSet({ engine }), { calls, check: checkInvariants })).toBe(1500);
});
