import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildApp } from '../cli/checkout.js';
import { serveFolder } from '../cli/server';
import { sum } from './scoring';
import type { Measure } from './stage';

const MOST_KILOBYTES = 200;
/** In milliseconds: what is fetched this soon after the screen shows counts too. */
const IDLE = 1000;

/** The scripts and WebAssembly that a first visit fetches before it falls idle, without the copy for offline use. */
export const measureFirstScreen: Measure = async ({ browser, note }) => {
  const folder = buildApp();
  const server = await serveFolder(folder, 0);
  try {
    const page = await browser.newPage({ serviceWorkers: 'block' });
    const paths = new Set<string>();
    page.on('request', (request) => paths.add(new URL(request.url()).pathname));
    await page.goto(server.url);
    // On a busy machine, the network falls idle before the screen's own script is asked for.
    await page.getByRole('main').waitFor();
    await page.waitForTimeout(IDLE);
    const sizes = [...paths]
      .filter((path) => /\.(m?js|wasm)$/.test(path))
      .map((path) => ({ path, size: gzipSync(readFileSync(join(folder, path))).length / 1000 }));
    for (const { path, size } of sizes) note(`${path}: ${size.toFixed(1)} kB`);
    const kilobytes = sum(sizes.map(({ size }) => size));
    return [
      {
        measure: 'script for the first screen, gzipped',
        ours: `${kilobytes.toFixed(0)} kB`,
        target: `${MOST_KILOBYTES} kB`,
        met: kilobytes <= MOST_KILOBYTES,
      },
    ];
  } finally {
    server.close();
  }
};
