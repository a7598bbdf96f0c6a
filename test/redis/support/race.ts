import { fork } from 'node:child_process';
import { once } from 'node:events';
import { onTestFinished } from 'vitest';

/** Starts a process for each package named, lets all go at once, and gives what each saw. */
export async function race(packages, target, rounds) {
  const racers = packages.map((from, id) => {
    const child = fork(new URL('racer.js', import.meta.url), [JSON.stringify({ from, target, id, rounds })], {
      execArgv: [],
    });
    onTestFinished(() => void child.kill());
    const ended = once(child, 'close').then(([code]) => Promise.reject(new Error(`A racer ended with ${code}.`)));
    return { child, next: async () => (await Promise.race([once(child, 'message'), ended]))[0] };
  });
  await Promise.all(racers.map(({ next }) => next()));
  for (const { child } of racers) child.send('go');
  return Promise.all(racers.map(({ next }) => next()));
}
