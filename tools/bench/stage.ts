import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Browser, Page } from 'playwright-core';
import { build } from 'vite';
import { launchBrowser } from '../cli/browser';
import { serveFolder, type Server } from '../cli/server';
import { pdfParser } from '../site/pdf-parser';
import { vendorFiles } from '../site/vendor-files';
import type {} from './page/main';

/** What a measure works with. */
export interface Stage {
  page: Page;
  browser: Browser;
  corpus: string;
  /** A folder for generated files. */
  scratch: string;
  /** All of `items`, or the evenly spaced few that `--sample` asks for. */
  sampled<Item>(items: Item[]): Item[];
  /** Tells of one file's misses, under `--misses`. */
  note(text: string): void;
}

/** One line of the benchmark's table. */
export interface Row {
  measure: string;
  ours: string;
  stock?: string;
  target?: string;
  met?: boolean;
}

export type Measure = (stage: Stage) => Promise<Row[]>;

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** Builds the benchmark's page from the app's source, outside the checkout, and gives each measure a new browser. */
export async function* runMeasures(
  measures: Measure[],
  options: Pick<Stage, 'corpus' | 'sampled' | 'note'>,
): AsyncGenerator<Row> {
  const scratch = mkdtempSync(join(tmpdir(), 'tallyproof-bench-'));
  const site = join(scratch, 'site');
  let server: Server | undefined;
  try {
    await build({
      configFile: false,
      base: './',
      root: here('page'),
      publicDir: here('../../public'),
      logLevel: 'error',
      plugins: [vendorFiles(), pdfParser()],
      worker: { format: 'es', plugins: () => [pdfParser()] },
      build: { outDir: site, reportCompressedSize: false },
    });
    server = await serveFolder(site, 0);
    for (const measure of measures) {
      const browser = await launchBrowser();
      try {
        const page = await browser.newPage();
        await page.goto(server.url);
        await page.waitForFunction(() => 'bench' in window);
        yield* await measure({ ...options, page, browser, scratch });
      } finally {
        await browser.close();
      }
    }
  } finally {
    server?.close();
    rmSync(scratch, { recursive: true });
  }
}
