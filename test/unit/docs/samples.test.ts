import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { build, type Plugin } from 'esbuild';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { needsRedis, PAGES, ROOT, type Sample, samplesOf } from './pages.ts';

const SAMPLES = PAGES.flatMap(samplesOf);
const node = (...parameters: string[]) => promisify(execFile)(process.execPath, parameters, { timeout: 50_000 });

/** Stands in for a host that imports a .wasm file as a compiled module. */
const compiledCore: Plugin = {
  name: 'compiled-core',
  setup(bundler) {
    bundler.onResolve({ filter: /^hotdict\/core\.wasm$/ }, ({ path }) => ({ path, namespace: 'core' }));
    bundler.onLoad({ filter: /./, namespace: 'core' }, ({ path }) => ({
      contents: `import { readFileSync } from 'node:fs';
        export default new WebAssembly.Module(readFileSync(new URL(import.meta.resolve('${path}'))));`,
    }));
  },
};

/** The samples about the benchmark are written as files of bench/workloads/, two folders down like these. */
const sourceOf = ({ page, code }: Sample): string =>
  page === 'docs/benchmarks.md' ? code.replaceAll("from '../", "from '../../bench/") : code;

/** What the comments after calls of console.log say that they print. */
const promisedLines = ({ code }: Sample): string[] =>
  [...code.matchAll(/console\.log\(.*\);\s+\/\/ (.*)/g)].flatMap(([, comment]) => comment.split(', then '));

let folder: string;

beforeAll(async () => {
  // Inside the package, 'hotdict' resolves through its exports to dist/, as it does for a user.
  mkdirSync(join(ROOT, 'build'), { recursive: true });
  folder = mkdtempSync(join(ROOT, 'build', 'samples-'));
  for (const sample of SAMPLES) writeFileSync(join(folder, sample.name), sourceOf(sample));
  const compilerOptions = {
    target: 'es2022',
    lib: ['esnext'],
    module: 'nodenext',
    types: ['node'],
    strict: true,
    allowImportingTsExtensions: true,
    skipLibCheck: true,
    noEmit: true,
  };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, include: ['*.ts'] }));
  await build({
    entryPoints: SAMPLES.map(({ name }) => ({ in: join(folder, name), out: name })),
    outdir: join(folder, 'out'),
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    target: 'node20',
    plugins: [compiledCore],
  });
});

afterAll(() => rmSync(folder, { recursive: true, force: true }));

test.concurrent('the TypeScript samples fit the built declarations', async () => {
  const compiler = join(ROOT, 'node_modules/typescript/bin/tsc');
  const report = await node(compiler, '--project', folder).then(
    ({ stdout }) => stdout,
    (error) => error.stdout || error.message,
  );
  expect(report).toBe('');
});

test.concurrent.each(SAMPLES.filter((sample) => !needsRedis(sample)))('$name prints what it says', async (sample) => {
  const { stdout } = await node(join(folder, 'out', `${sample.name}.js`));
  expect(stdout.split('\n')).toEqual(expect.arrayContaining(promisedLines(sample)));
});
