import { copyFileSync, writeFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import { expect, inject, test } from 'vitest';
import { runTool } from './support/commands.ts';
import { emptyFolder } from './support/projects.ts';

const { project } = inject('packed');

function compile(consumers, lib, module) {
  const folder = emptyFolder(project);
  // The extensions select the declarations for import and for require.
  const files = consumers.flatMap((name) => [`${name}.mts`, `${name}.cts`]);
  for (const file of files)
    copyFileSync(new URL(`consumer/${parse(file).name}.ts`, import.meta.url), join(folder, file));
  const compilerOptions = { lib: [lib], module, target: 'es2022', types: [], strict: true, skipLibCheck: false };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }));
  return runTool(folder, 'tsc', '--noEmit');
}

test.each([
  ['es2022', 'nodenext'],
  ['esnext', 'nodenext'],
  ['es2022', 'preserve'],
])('a consumer compiles with lib %s and module %s, without DOM or Node types', (lib, module) => {
  expect(compile(['consumer', 'collections', 'queries', 'concurrent'], lib, module)).toBe('');
});

test('with lib esnext, a dictionary is Disposable and can be declared with using', () => {
  expect(compile(['disposal'], 'esnext', 'nodenext')).toBe('');
});
