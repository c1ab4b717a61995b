import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { zipSync } from 'fflate';
import PDFDocument from 'pdfkit';
import { LIMITS } from '../../src/intake/limits';
import { claimedTiff } from '../../src/testing/tiffs';
import { buildApp } from '../cli/checkout.js';
import { serveFolder } from '../cli/server';
import { visit } from './app';
import type { Measure, Row } from './stage';

const MOST_SECONDS = 2;

const filled = (start: string, megabytes: number): Buffer =>
  Buffer.concat([Buffer.from(start), Buffer.alloc(megabytes * 1e6, 'a')]);

function longPdf(): Promise<Buffer> {
  const pdf = new PDFDocument({ autoFirstPage: false });
  for (let page = 0; page <= LIMITS.pages; page++) pdf.addPage().text(`Page ${page + 1}`);
  pdf.end();
  return buffer(pdf);
}

const zipOf = (count: number, bytes: Uint8Array, extension: string): Uint8Array =>
  zipSync(Object.fromEntries(Array.from({ length: count }, (_, at) => [`${at}.${extension}`, bytes])));

/** A file just past each limit. */
const FILES: Record<string, () => Uint8Array | string | Promise<Uint8Array>> = {
  'bytes.pdf': () => filled('%PDF-1.7\n', LIMITS.megabytes + 1),
  'pages.pdf': longPdf,
  'pages.tif': () => claimedTiff(Array<Record<number, number>>(LIMITS.pages + 1).fill({})),
  'megapixels.tif': () => claimedTiff([{ 256: 13_000, 257: 13_000 }]),
  'bytes.xml': () => filled('<Invoice>', LIMITS.xmlMegabytes + 1),
  'tags.xml': () => `<Invoice>${'<Note>a</Note>'.repeat(LIMITS.xmlTags / 2)}</Invoice>`,
  'bytes.html': () => filled('<p>', LIMITS.htmlMegabytes + 1),
  'words.html': () => `<p>${'word '.repeat(LIMITS.words + 1)}`,
  'elements.html': () => '<p></p>'.repeat(LIMITS.elements + 1),
  'breaks.html': () => '<p style="break-after: page">Page</p>'.repeat(LIMITS.pages + 1),
  'lines.html': () => '<p>A line</p>'.repeat(40 * LIMITS.pages),
  'files.zip': () => zipOf(10_001, Buffer.from('%PDF-'), 'pdf'),
  'unpacked.zip': () => zipOf(11, zipOf(1, filled('%PDF-', 100), 'pdf'), 'zip'),
};

/** From picking a file to its refusal on the screen. Each has a new browser, so the worker starts on the clock. */
export const measureLimits: Measure = async ({ scratch }) => {
  const server = await serveFolder(buildApp(), 0);
  const rows: Row[] = [];
  try {
    for (const [name, make] of Object.entries(FILES)) {
      const path = join(scratch, name);
      writeFileSync(path, await make());
      const seconds = await visit(server.url, scratch, async ({ page, picker }) => {
        const start = performance.now();
        await picker.setInputFiles(path);
        await page.waitForFunction(() => document.querySelector('.queue')?.textContent.includes('too large'));
        return (performance.now() - start) / 1000;
      });
      rmSync(path);
      rows.push({
        measure: `refusal of ${name}`,
        ours: `${seconds.toFixed(1)} s`,
        target: `${MOST_SECONDS} s`,
        met: seconds <= MOST_SECONDS,
      });
    }
    return rows;
  } finally {
    server.close();
  }
};
