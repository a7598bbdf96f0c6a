import type { Browser } from 'playwright-core';
import { type ServerOptions, servePages } from './page-server.ts';

export interface PageOptions extends ServerOptions {
  /** Receives what the page passes to `console.info`. */
  readonly onInfo?: (text: string) => void;
}

/**
 * Opens a page that loads main.js of `files` as a module, and returns what that passes to the global `report`.
 * An uncaught error or a crash rejects. The code runs as the page's own script because code that the driver
 * evaluates can be exempt from the page's policy.
 */
export async function runPage(
  browser: Browser,
  files: Record<string, string | Uint8Array>,
  options?: PageOptions,
): Promise<unknown> {
  const page = await browser.newPage();
  const html = '<!doctype html><script type="module" src="main.js"></script>';
  const server = await servePages({ 'index.html': html, ...files }, options);
  try {
    return await new Promise((resolve, reject) => {
      page.on('console', (message) => message.type() === 'info' && options?.onInfo?.(message.text()));
      page.on('pageerror', reject);
      page.on('crash', () => reject(new Error('The page crashed.')));
      page
        .exposeFunction('report', resolve)
        .then(() => page.goto(server.url, { waitUntil: 'commit' }))
        .catch(reject);
    });
  } finally {
    await page.close();
    await server.close();
  }
}
