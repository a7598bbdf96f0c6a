// Node 20 cannot run TypeScript, so the benchmark is bundled first. Arguments are passed on.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const fromRoot = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const outdir = fromRoot('build/bench');

await build({
  entryPoints: [
    fromRoot('bench/node/main.ts'),
    fromRoot('bench/node/memory/probe-process.ts'),
    fromRoot('bench/node/threads/traffic-worker.ts'),
  ],
  outdir,
  entryNames: '[name]',
  bundle: true,
  format: 'esm',
  platform: 'node',
  packages: 'external',
  // tsconfig.json maps `hotdict` to the sources. Without it, the name resolves to the built package.
  tsconfigRaw: {},
});

const { status, signal } = spawnSync(process.execPath, ['--expose-gc', `${outdir}/main.js`, ...process.argv.slice(2)], {
  stdio: 'inherit',
});
if (signal) console.error(`The benchmark was stopped by ${signal}.`);
process.exitCode = status ?? 1;
