import { defineConfig } from 'tsdown';

export default defineConfig({
  entry: ['src/index.ts'],
  format: ['esm', 'cjs'],
  platform: 'neutral',
  target: 'es2022',
  dts: true,
  logLevel: 'error',
  checks: { pluginTimings: false },
  inputOptions: { optimization: { inlineConst: { mode: 'all', pass: 3 } } },
});
