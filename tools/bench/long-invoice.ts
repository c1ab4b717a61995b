import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { pickFile } from '../cli/app-page';
import { buildApp } from '../cli/checkout.js';
import { serveFolder } from '../cli/server';
import { generateDocument, toPdf, type GeneratedDocument } from '../generator';
import { median, quantile } from './quantile';
import type { Measure, Row } from './stage';

/** The long invoice may take this many times as long to read as the short one. */
const MOST_TIME = 12;
/** Each file is read this many times, in turn with the other, and each invoice gets this many edits. */
const [READINGS, EDITS] = [3, 7];
/** A scroll lasts this many frames, and moves this many pixels in each: a brisk turn of the wheel. */
const [FRAMES, FRAME_STEP] = [180, 40];
/** In milliseconds. It only ends a run that hangs. */
const READING_TIME = 600_000;

interface Sample {
  document: GeneratedDocument;
  path: string;
}

/** `details` is the share of rows with a second line. It brings the long invoice to a hundred pages. */
async function write(scratch: string, rows: number, details: number): Promise<Sample> {
  const layout = { paper: 'a4', fontSize: 9, leading: 1.25, padding: 0.6, details } as const;
  const document = generateDocument({ seed: 'bench long', language: 'en', rows, traps: [], layout });
  const path = join(scratch, `rows-${rows}.pdf`);
  writeFileSync(path, await toPdf(document));
  return { document, path };
}

/** A row is right if its description, quantity, price and amount are, in its own place in a single invoice. */
async function read(page: Page, { document, path }: Sample): Promise<{ ms: number; right: number; isWhole: boolean }> {
  const { ms, invoices } = await page.evaluate(
    async (file) => {
      const { ms, reading } = await window.bench.ours(file);
      const invoices = reading.invoices.map(({ pages, fields, lines }) => ({
        pageCount: pages.length,
        total: fields.total?.value,
        lines: lines.map((line) =>
          Object.fromEntries(Object.entries(line).map(([field, cell]) => [field, cell?.value])),
        ),
      }));
      return { ms, invoices };
    },
    await pickFile(page, path),
  );
  const [{ pageCount, total, lines } = { pageCount: 0, total: undefined, lines: [] }] = invoices;
  const right = document.lines.filter(
    (printed, row) =>
      lines[row]?.description?.startsWith(printed.description ?? '') &&
      (['quantity', 'unitPrice', 'amount'] as const).every(
        (field) => Number(lines[row]?.[field]) === Number(printed[field]),
      ),
  ).length;
  const isWhole =
    pageCount === document.pages.length &&
    total === document.fields.total &&
    [lines.length, right].every((count) => count === document.lines.length);
  return { ms, right, isWhole };
}

/** The time of each frame while an element scrolls down. */
function scroll(page: Page, selector: string): Promise<number[]> {
  return page.locator(selector).evaluate(
    async (scroller, { frames, step }) => {
      const times: number[] = [];
      let last = await new Promise<number>(requestAnimationFrame);
      while (times.length < frames) {
        scroller.scrollBy(0, step);
        const now = await new Promise<number>(requestAnimationFrame);
        times.push(now - last);
        last = now;
      }
      return times;
    },
    { frames: FRAMES, step: FRAME_STEP },
  );
}

/** From the Enter that ends an edit to the frame after the one that shows it, all checks included. */
async function edit(page: Page): Promise<number> {
  await page.keyboard.type('7');
  return page.evaluate(async () => {
    const start = performance.now();
    document.activeElement?.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', bubbles: true }));
    await new Promise(requestAnimationFrame);
    await new Promise(requestAnimationFrame);
    return performance.now() - start;
  });
}

async function review(
  browser: Browser,
  url: string,
  { path }: Sample,
): Promise<Record<'grid' | 'pages' | 'edits', number[]>> {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, serviceWorkers: 'block' });
  await page.goto(url);
  await page.locator('input[type=file][multiple]').first().setInputFiles(path);
  await page.getByAltText('Page 1', { exact: true }).waitFor({ timeout: READING_TIME });
  const [grid, pages] = [await scroll(page, '.lines-panel .grid-scroller'), await scroll(page, '.page-scroller')];
  await page.getByRole('textbox', { name: /^Line 1 / }).press('End');
  const edits: number[] = [];
  while (edits.length < EDITS) edits.push(await edit(page));
  await page.close();
  return { grid, pages, edits };
}

/** A text PDF of 100 pages and 3,000 rows beside one of 10 pages and 300 rows: reading, scrolling and editing. */
export const measureLongInvoice: Measure = async ({ page, browser, scratch }) => {
  const [short, long] = [await write(scratch, 300, 0), await write(scratch, 3000, 0.1)];
  // The first reading starts the worker and loads its models.
  await read(page, short);
  const readings = [];
  while (readings.length < READINGS) readings.push({ short: await read(page, short), long: await read(page, long) });
  const [shortTime, longTime] = [
    median(readings.map(({ short }) => short.ms)),
    median(readings.map(({ long }) => long.ms)),
  ];

  const server = await serveFolder(buildApp(), 0);
  try {
    const [inShort, inLong] = [await review(browser, server.url, short), await review(browser, server.url, long)];
    const [pages, fewPages, rows] = [
      long.document.pages.length,
      short.document.pages.length,
      long.document.lines.length,
    ];
    const beside = (measure: string, part: keyof typeof inLong, figure: (times: number[]) => string): Row => ({
      measure,
      ours: `${figure(inLong[part])} ms (${fewPages} pages: ${figure(inShort[part])} ms)`,
    });
    const frames = (times: number[]): string => `${median(times).toFixed(0)}, ${quantile(times, 0.95).toFixed(0)}`;
    return [
      {
        measure: `rows right in an invoice of ${pages} pages`,
        ours: `${Math.min(...readings.map(({ long }) => long.right))}`,
        target: `${rows}`,
        met: readings.every(({ long }) => long.isWhole),
      },
      {
        measure: `its time against that of ${fewPages} pages`,
        ours: `${(longTime / shortTime).toFixed(1)} (${(longTime / 1000).toFixed(1)} s, ${(shortTime / 1000).toFixed(1)} s)`,
        target: `${MOST_TIME}`,
        met: longTime <= MOST_TIME * shortTime,
      },
      beside('a frame while its grid scrolls: median, 95th percentile', 'grid', frames),
      beside('a frame while its pages scroll: median, 95th percentile', 'pages', frames),
      beside('an edit, with all checks: median', 'edits', (times) => median(times).toFixed(0)),
    ];
  } finally {
    server.close();
  }
};
