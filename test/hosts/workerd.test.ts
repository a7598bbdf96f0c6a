import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { bundle } from '../package/support/bundle.ts';
import { copyInto, emptyFolder } from '../package/support/projects.ts';
import { PRINTED_ENTRIES, REPORT_WITH_CORE, REPORT_WITHOUT_CORE } from './support/reports.ts';
import { runHost } from './support/runtimes.ts';

const { project, scratch } = inject('packed');
const programs = copyInto(project, new URL('programs', import.meta.url));

function configFor(names) {
  const modules = names
    .sort((a, b) => Number(b === 'main.js') - Number(a === 'main.js'))
    .map((name) => `(name = "${name}", ${name.endsWith('.wasm') ? 'wasm' : 'esModule'} = embed "${name}")`);
  return `
    using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (services = [
      (name = "main", worker = (compatibilityDate = "2026-12-01", modules = [${modules}])),
    ]);`;
}

/** Bundles a worker that logs `expression`, and runs it under `workerd test`, which opens no socket. */
function logInWorker(expression, { conditions = [], prelude = '' }) {
  const source = `
    import { conformanceReport, smallDictionary } from './conformance.js';
    ${prelude}
    export default { test() { console.log(${expression}); } };`;
  const files = bundle(programs, source, { conditions, loader: { '.wasm': 'copy' } });
  const folder = emptyFolder(scratch);
  for (const [name, bytes] of Object.entries(files)) writeFileSync(join(folder, name), bytes);
  writeFileSync(join(folder, 'config.capnp'), configFor(Object.keys(files)));
  return runHost(folder, 'workerd', 'test', 'config.capnp');
}

const reportOf = (options) => JSON.parse(logInWorker('JSON.stringify(conformanceReport())', options));

test('under the workerd condition, the core runs with no set-up', () => {
  expect(reportOf({ conditions: ['workerd'] })).toEqual(REPORT_WITH_CORE);
});

test('without the condition, workerd refuses the embedded bytes, and JavaScript takes over', () => {
  expect(reportOf({})).toEqual(REPORT_WITHOUT_CORE);
});

test('without the condition, initialize starts the core', () => {
  const prelude = "import { initialize } from 'hotdict'; import core from 'hotdict/core.wasm'; initialize(core);";
  expect(reportOf({ prelude })).toEqual(REPORT_WITH_CORE);
});

test('console.log prints the entries', () => {
  expect(logInWorker('smallDictionary()', { conditions: ['workerd'] })).toMatch(PRINTED_ENTRIES);
});
