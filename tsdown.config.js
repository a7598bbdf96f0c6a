import { defineConfig } from 'tsdown';

const common = { platform: 'neutral', target: 'es2022', logLevel: 'error', checks: { pluginTimings: false } };

export default defineConfig([
  {
    ...common,
    entry: ['src/index.ts'],
    format: ['esm', 'cjs'],
    dts: true,
    copy: ['build/core.wasm', 'src/wasm/core.wasm.d.cts'],
    inputOptions: { optimization: { inlineConst: { mode: 'all', pass: 3 } } },
  },
  // Built apart, so that it imports dist/index.js and no chunk is split off: V8 folds constants within one file.
  {
    ...common,
    entry: ['src/workerd.ts'],
    format: 'esm',
    dts: false,
    plugins: [importsOfBuiltFiles({ './index.ts': './index.js', 'hotdict/core.wasm': './core.wasm' })],
  },
]);

/** Leaves these imports in the output, pointing at files beside it. */
function importsOfBuiltFiles(paths) {
  return { name: 'built-files', resolveId: (id) => (id in paths ? { id: paths[id], external: true } : null) };
}
