// Writes the compiled core as a module, so that the package loads with no file access and no bundler plug-in.
import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';

const compiled = readFileSync('build/core.wasm');

// An empty custom section, named after the code, lets `initialize` refuse the core of another version.
const fingerprint = `hotdict-${createHash('sha256').update(compiled).digest('hex').slice(0, 12)}`;
const section = Buffer.from([0, fingerprint.length + 1, fingerprint.length, ...Buffer.from(fingerprint)]);
const binary = Buffer.concat([compiled, section]);

writeFileSync('build/core.wasm', binary);
// Hex is longer than base64, but a fifth smaller once gzipped.
writeFileSync(
  'build/core-binary.ts',
  `export const coreBinary: string = '${binary.toString('hex')}';
export const coreFingerprint: string = '${fingerprint}';
`,
);
