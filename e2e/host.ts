import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { test as base } from './app';

export const DIST = fileURLToPath(new URL('../dist', import.meta.url));
const SUB_PATH = '/office/tools/';
const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain',
  '.wasm': 'application/wasm',
};

/** A static host that knows nothing of the app: no special headers, and nothing outside a sub-path. */
export class Host {
  folder = DIST;
  url = '';
  /** Every path that was asked for, and those among them that are no file. */
  readonly asked: string[] = [];
  readonly missing: string[] = [];
  /** Runs before each answer, and may hold it back or give other bytes. */
  before?: (name: string) => Promise<string | Buffer | undefined>;

  private readonly server = createServer(async ({ url = '' }, response) => {
    this.asked.push(url);
    const name = url.slice(SUB_PATH.length).replace(/\?.*/, '') || 'index.html';
    const body =
      (await this.before?.(name)) ??
      (url.startsWith(SUB_PATH) && (await readFile(join(this.folder, name)).catch(() => undefined)));
    if (!body) this.missing.push(url);
    response.writeHead(body ? 200 : 404, { 'Content-Type': TYPES[extname(name)] ?? 'application/octet-stream' });
    response.end(body || '');
  });

  async start(): Promise<this> {
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
    this.url = `http://127.0.0.1:${(this.server.address() as AddressInfo).port}${SUB_PATH}`;
    return this;
  }

  stop(): void {
    this.server.close().closeAllConnections();
  }
}

// eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
export async function ownHost({}, use: (host: Host) => Promise<void>): Promise<void> {
  const host = await new Host().start();
  await use(host);
  host.stop();
}

/** Each test has a plain host of its own. */
export const test = base.extend<{ host: Host }>({
  host: ownHost,
  baseURL: ({ host }, use) => use(host.url),
});
