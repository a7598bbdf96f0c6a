import { basename } from 'node:path';
import { buildSync } from 'esbuild';

/** Bundles `source` as if it lay in `folder`. Returns the bytes of each output by name; the code is main.js. */
export function bundle(folder, source, options) {
  const { outputFiles, warnings } = buildSync({
    stdin: { contents: source, resolveDir: folder },
    bundle: true,
    format: 'esm',
    outfile: 'main.js',
    write: false,
    ...options,
  });
  if (warnings.length > 0) throw new Error(`esbuild warns: ${warnings.map(({ text }) => text).join('\n')}`);
  return Object.fromEntries(outputFiles.map(({ path, contents }) => [basename(path), Buffer.from(contents)]));
}
