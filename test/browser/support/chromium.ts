import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { Browser } from 'playwright-core';

/** These keep the browser from contacting anything but the pages that it is sent to. */
const QUIET_FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
];

function findChromium(): string {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const path = folders.map((folder) => join(folder, 'chromium')).find((candidate) => existsSync(candidate));
  if (path === undefined) throw new Error('There is no chromium on PATH. On Debian, run: apt-get install chromium');
  return path;
}

/** Starts the system's Chromium, headless. The caller closes it. */
export async function launchChromium(flags: readonly string[] = []): Promise<Browser> {
  // Loaded late, to keep it off the heap of a benchmark that uses no browser.
  const { chromium } = await import('playwright-core');
  return chromium.launch({ executablePath: findChromium(), args: [...QUIET_FLAGS, ...flags] });
}
