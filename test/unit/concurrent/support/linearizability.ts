// A call is `{method, key, value, expected, result, start, end}`, its times read from one shared counter.

/** What each method does to one key, alone: from the value held to `[result, value held afterwards]`. */
const MODEL = {
  get: (held) => [held, held],
  has: (held) => [held !== undefined, held],
  set: (_, { value }) => [undefined, value],
  delete: (held) => [held !== undefined, undefined],
  tryAdd: (held, { value }) => [held === undefined, held ?? value],
  tryRemove: (held) => [held, undefined],
  tryUpdate: (held, { value, expected }) => (held === expected ? [true, value] : [false, held]),
  getOrAdd: (held, { value }) => [held ?? value, held ?? value],
};

/** Searches for one order of the calls that respects real time and explains every result. */
function isLinearizable(threads) {
  const pending = [{ done: threads.map(() => 0), held: undefined }];
  const seen = new Set();
  while (pending.length > 0) {
    const { done, held } = pending.pop();
    const next = threads.map((calls, thread) => calls[done[thread]]);
    const firstEnd = Math.min(...next.map((call) => call?.end ?? Infinity));
    if (firstEnd === Infinity) return true;
    for (const [thread, call] of next.entries()) {
      if (call === undefined || call.start > firstEnd) continue;
      const [result, after] = MODEL[call.method](held, call);
      if (result !== call.result) continue;
      const state = { done: done.with(thread, done[thread] + 1), held: after };
      const name = `${state.done} ${after}`;
      if (!seen.has(name)) pending.push(state);
      seen.add(name);
    }
  }
  return false;
}

/** The keys whose calls no order explains, given each thread's calls on a dictionary that began empty. */
export function unexplainedKeys(threads) {
  const keys = new Set(threads.flat().map(({ key }) => key));
  return [...keys].filter((key) => !isLinearizable(threads.map((calls) => calls.filter((call) => call.key === key))));
}
