import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { type Server, startServer } from './support/servers.ts';

const EXAMPLE = fileURLToPath(new URL('../../examples/shared-prices.js', import.meta.url));

const run = (...parameters: string[]) =>
  spawnSync(process.execPath, [EXAMPLE, ...parameters], { encoding: 'utf8', timeout: 30_000 });

let server: Server;
beforeAll(async () => {
  server = await startServer();
});
afterAll(() => server?.stop());

test('a copy keeps the old price and a new copy has the new one, on every run', () => {
  const stdout = 'Basket: 1080\nTea on the server: 280\nTea in the copy: 250\nBasket from a new copy: 1140\n';
  for (let i = 0; i < 2; i++) expect(run(server.url)).toMatchObject({ status: 0, stdout, stderr: '' });
});

test('it takes exactly one URL', () => {
  for (const parameters of [[], [''], [server.url, 'more']]) {
    expect(run(...parameters)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(/^Usage: /) });
  }
});

test("it reports the server's refusal in one line", async () => {
  const locked = await startServer({ args: ['--requirepass', 'example'] });
  try {
    const stderr = expect.stringMatching(/^Cannot share the prices: .*NOAUTH.*\n$/);
    expect(run(locked.url)).toMatchObject({ status: 1, stdout: '', stderr });
  } finally {
    await locked.stop();
  }
});
