import { Dictionary } from 'hotdict';
import { describe, expect, test } from 'vitest';
import { ENGINES } from '../../support/engines.ts';
import { checkInvariants } from '../../support/internals.ts';
import { replayTrace } from '../../support/traces.ts';

describe.each(['int', 'long', 'double', 'string'])("the trace of .NET's Dictionary with %s keys", (kind) => {
  test.each(ENGINES)('replays on engine %s', (engine) => {
    expect(replayTrace(`dictionary-${kind}`, new Dictionary({ engine }), { check: checkInvariants })).toBe(1500);
  });
});
