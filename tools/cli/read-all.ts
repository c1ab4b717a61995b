import { accessSync, constants } from 'node:fs';
import { basename } from 'node:path';
import { Presets, SingleBar } from 'cli-progress';
import type { Browser, Page } from 'playwright-core';
import { toResult, type Result } from '../../src/export/json';
import { ReadError, refusal } from '../../src/model/reading';
import type { Switch } from '../../src/model/switches';
import { openApp, pickFile } from './app-page';
import { launchBrowser } from './browser';
import type { Input } from './inputs';
import { serveFolder } from './server';

interface ReadOptions {
  app: string;
  workers?: number;
  /** Each file then gives a result for each of these, read without the parts that it names. */
  runs?: Switch[][];
}

const unreadable = (path: string, cause: string, runs: unknown[] = [[]]): Result[] =>
  runs.map(() => toResult(refusal(basename(path), new ReadError('damaged', cause))));

/** Control characters in a file's name must not reach the terminal. */
export const printable = (text: string): string => text.replace(/\p{Cc}/gu, '?');

async function readOne(page: Page, path: string, runs?: Switch[][]): Promise<Result[]> {
  try {
    accessSync(path, constants.R_OK);
  } catch (error) {
    return unreadable(
      path,
      (error as NodeJS.ErrnoException).code === 'ENOENT' ? 'does not exist' : 'may not be opened',
      runs,
    );
  }
  const file = await pickFile(page, path);
  const results = await page.evaluate(
    async ([picked, off]) => (off ? window.tallyproof.compare(picked, off) : [await window.tallyproof.extract(picked)]),
    [file, runs] as const,
  );
  await file.dispose();
  return results;
}

/** Reads files side by side in one page. If the page crashes, the files that it held are tried again, each alone. */
async function readSideBySide<Given extends Input>(
  open: () => Promise<Page>,
  inputs: Given[],
  runs: Switch[][] | undefined,
  done: (input: Given, results: Result[]) => void,
): Promise<void> {
  const queue = [...inputs];
  while (queue.length > 0) {
    const page = await open();
    const suspects: Given[] = [];
    const lane = async (): Promise<void> => {
      for (let input; suspects.length === 0 && (input = queue.shift());) {
        const results = await readOne(page, input.path, runs).catch(() => undefined);
        if (results) done(input, results);
        else suspects.push(input);
      }
    };
    await Promise.all(Array.from({ length: await page.evaluate(() => window.tallyproof.workers) }, lane));
    await page.close();
    for (const input of suspects) {
      const alone = await open();
      done(
        input,
        await readOne(alone, input.path, runs).catch(() => unreadable(input.path, 'made the browser crash', runs)),
      );
      await alone.close();
    }
  }
}

/** Reads files with the built app in a headless browser, and shows the progress. */
export async function readAll<Given extends Input>(
  { app, workers, runs }: ReadOptions,
  inputs: Given[],
  done: (input: Given, results: Result[]) => void,
): Promise<void> {
  const bar = new SingleBar(
    { format: '{bar} {value}/{total} files, {duration_formatted}', noTTYOutput: true, notTTYSchedule: 10_000 },
    Presets.shades_classic,
  );
  const server = await serveFolder(app, 0);
  let browser: Browser | undefined;
  const open = async (): Promise<Page> => {
    if (!browser?.isConnected()) browser = await launchBrowser();
    return openApp(browser, server.url, workers);
  };
  try {
    browser = await launchBrowser();
    bar.start(inputs.length, 0);
    await readSideBySide(open, inputs, runs, (input, results) => {
      done(input, results);
      bar.increment();
    });
  } finally {
    bar.stop();
    server.close();
    await browser?.close();
  }
}
