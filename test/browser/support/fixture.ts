import { afterAll, beforeAll, inject } from 'vitest';
import { bundle } from '../../package/support/bundle.ts';
import { copyInto } from '../../package/support/projects.ts';
import { launchChromium } from './chromium.ts';
import { runPage } from './run-page.ts';

/** Keeps a browser for this test file. Returns a function that runs source, which may import `programs`, in a page. */
export function pageRunner(programs) {
  const folder = copyInto(inject('packed').project, programs);
  let browser: Awaited<ReturnType<typeof launchChromium>>;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser?.close());
  return (source, options?) => runPage(browser, bundle(folder, source), options);
}
