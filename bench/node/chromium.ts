import { readFileSync } from 'node:fs';
import { launchChromium } from '../../test/browser/support/chromium.ts';
import { runPage } from '../../test/browser/support/run-page.ts';
import type { Job, PageFile } from '../browser/job.ts';
import type { Grid, Row } from '../measure/grid.ts';
import { UsageError } from '../usage-error.ts';
import { texts } from './corpus.ts';
import { userPath } from './files.ts';

/** scripts/run-bench.js bundles it beside the bundle that this file is part of. */
const PAGE_SCRIPT = new URL('./page.js', import.meta.url);

/** Measures the grid in a page of the system's Chromium, and passes its progress on to stderr. */
export async function runGridInChromium(
  { workloads, ...settings }: Grid,
  keysPath: string | undefined,
): Promise<{ engine: string; rows: Row[] }> {
  const job: Job = { ...settings, names: workloads.map(({ name }) => name), keysPath };
  const inputs: Record<PageFile, string | Uint8Array> = {
    'job.json': JSON.stringify(job),
    'chapters.json': JSON.stringify(texts.chapters()),
    'words.txt': texts.words(),
    'keys.txt': keysPath ? readFileSync(userPath(keysPath)) : '',
  };
  const files = { ...inputs, 'main.js': readFileSync(PAGE_SCRIPT) };
  const browser = await launchChromium(['--js-flags=--expose-gc']).catch((error: Error) => {
    throw new UsageError(error.message);
  });
  try {
    const { jsVersion } = await (await browser.newBrowserCDPSession()).send('Browser.getVersion');
    const rows = (await runPage(browser, files, { isolated: true, onInfo: console.error })) as Row[];
    return { engine: `Chromium ${browser.version()} (V8 ${jsVersion})`, rows };
  } finally {
    await browser.close();
  }
}
