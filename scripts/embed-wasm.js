// Writes the compiled core as a module, so that the package loads with no file access and no bundler plug-in.
import { readFileSync, writeFileSync } from 'node:fs';

const base64 = readFileSync('build/core.wasm').toString('base64');
writeFileSync('build/core-binary.ts', `export const coreBinary: string = '${base64}';\n`);
