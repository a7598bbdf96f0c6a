import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname } from 'node:path';

export interface ServerOptions {
  /** Sends the COOP and COEP headers that shared memory and precise timers need. */
  readonly isolated?: boolean;
  readonly contentSecurityPolicy?: string;
}

export interface PageServer {
  readonly url: string;
  close(): Promise<void>;
}

const MEDIA_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.wasm': 'application/wasm',
};

/** Serves `files`, by name, on a free loopback port. The root is index.html, which is blank unless given. */
export async function servePages(
  files: Record<string, string | Uint8Array>,
  { isolated, contentSecurityPolicy }: ServerOptions = {},
): Promise<PageServer> {
  const bodies = new Map(Object.entries({ 'index.html': '<!doctype html>', ...files }));
  const server = createServer((request, response) => {
    const name = request.url?.split('?')[0].slice(1) || 'index.html';
    response.writeHead(bodies.has(name) ? 200 : 404, {
      'Content-Type': MEDIA_TYPES[extname(name)] ?? 'application/octet-stream',
      ...(isolated && { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' }),
      ...(contentSecurityPolicy && { 'Content-Security-Policy': contentSecurityPolicy }),
    });
    response.end(bodies.get(name));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
