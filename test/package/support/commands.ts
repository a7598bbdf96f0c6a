import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const CHECKOUT = fileURLToPath(new URL('../../..', import.meta.url));

// NODE_PATH could lend a project the checkout's modules, and git's variables could point at its repository.
const isolating = /^(NODE_PATH|NODE_ENV|GIT_(DIR|WORK_TREE|INDEX_FILE))$/;
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !isolating.test(name)));

/** Returns what a command prints, or throws with all of its output if it fails. `variables` join its environment. */
export function runWith(variables, cwd, command, ...parameters) {
  const options = { cwd, env: { ...env, ...variables }, encoding: 'utf8' };
  const { status, stdout, stderr, error } = spawnSync(command, parameters, options);
  if (status !== 0) throw new Error(`${command} ${parameters.join(' ')} failed\n${error ?? stdout + stderr}`);
  return stdout.trim();
}

export const run = (cwd, command, ...parameters) => runWith({}, cwd, command, ...parameters);

export const runNode = (cwd, ...parameters) => run(cwd, process.execPath, ...parameters);

/** Runs one of the checkout's development tools. */
export const runTool = (cwd, name, ...parameters) => run(cwd, join(CHECKOUT, 'node_modules/.bin', name), ...parameters);
