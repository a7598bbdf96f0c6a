import { runInChild } from './child.ts';

/** Makes and drops tables in one synchronous loop, and gives their total size and the process's peak size. */
export function dropTables(count, capacity) {
  return runInChild(
    ({ reserved, peakMib }, { count, capacity }) => {
      let madeMib = 0;
      for (let i = 0; i < count; i++) madeMib += reserved(capacity).stats().bytes / 2 ** 20;
      return { madeMib, peakMib: peakMib() };
    },
    { input: { count, capacity } },
  );
}
