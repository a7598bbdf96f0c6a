import { join } from 'node:path';
import { CHECKOUT, runWith } from '../../package/support/commands.ts';

export const HOSTS_FOLDER = join(CHECKOUT, 'test/hosts');

/** Turns off telemetry, crash reports, update checks and colour. */
export const QUIET = { DO_NOT_TRACK: '1', BUN_ENABLE_CRASH_REPORTING: '0', DENO_NO_UPDATE_CHECK: '1', NO_COLOR: '1' };

/** Runs a runtime by its path. Their folder stays off PATH, where its `node` would shadow the real one. */
export const runHost = (cwd, name, ...parameters) =>
  runWith(QUIET, cwd, join(HOSTS_FOLDER, 'node_modules/.bin', name), ...parameters);
