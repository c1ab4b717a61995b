import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname } from 'node:path';
import { expect } from '@playwright/test';
import { samplePhoto } from './documents';
import { test } from './app';

const SUB_PATH = '/office/tools/';
const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
};

/** Every path that was asked for, and those among them that are no file of `dist/`. */
const [asked, missing]: [string[], string[]] = [[], []];

test.use({
  // A static host that knows nothing of the app: no special headers, and nothing outside the sub-path.
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  async baseURL({}, use) {
    const server = createServer(async ({ url = '' }, response) => {
      asked.push(url);
      const name = url.slice(SUB_PATH.length) || 'index.html';
      const body =
        url.startsWith(SUB_PATH) &&
        (await readFile(new URL(`../dist/${name}`, import.meta.url)).catch(() => undefined));
      if (!body) missing.push(url);
      response.writeHead(body ? 200 : 404, { 'Content-Type': TYPES[extname(name)] ?? 'application/octet-stream' });
      response.end(body || '');
    }).listen(0, '127.0.0.1');
    await once(server, 'listening');
    await use(`http://127.0.0.1:${(server.address() as AddressInfo).port}${SUB_PATH}`);
    server.close().closeAllConnections();
  },
});

test('dist/ works under a sub-path of a plain host, and asks no other origin for anything', async ({
  app,
  page,
  context,
}) => {
  const seen: string[] = [];
  context.on('request', (request) => seen.push(request.url()));
  await expect(app.button('Sample PDF')).toBeVisible();
  expect(asked.filter((url) => /worker|Workspace|vendor/.test(url))).toEqual([]);

  await app.button('Sample PDF').click();
  await app.untilRead('sample-invoice.pdf');
  await expect(page.getByAltText('Page 1')).toBeVisible();
  await app.review(samplePhoto());
  expect((await app.downloadedInvoice()).fields.total?.source).toBe('ocr');
  expect(missing).toEqual([]);
  // The watch on origins, which every test has, sees what the workers ask for too.
  expect(seen.filter((url) => url.includes('/vendor/'))).not.toEqual([]);
});
