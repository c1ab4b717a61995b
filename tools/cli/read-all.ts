import { Presets, SingleBar } from 'cli-progress';
import { accessSync, constants } from 'node:fs';
import { basename } from 'node:path';
import type { Browser, JSHandle, Page } from 'playwright-core';
import type { Extracted, Wanted } from '../../src/automation';
import { ReadError, refusal, type Reading } from '../../src/model/reading';
import { openApp, pickFile } from './app-page';
import { launchBrowser } from './browser';
import type { Input } from './inputs';
import { serveFolder } from './server';
import { t } from './words';

export interface ReadOptions {
  app: string;
  workers?: number;
}

/** What is made of each file in the page, and what stands for that when the file is refused before it gets there. */
export interface Task<Outcome> {
  run(page: Page, file: JSHandle<File>, path: string): Promise<Outcome>;
  refused(reading: Reading): Outcome;
}

const unreadable = (path: string, key: 'refusal.missing' | 'refusal.forbidden' | 'refusal.crashedBrowser'): Reading =>
  refusal(basename(path), new ReadError('damaged', key));

async function readOne<Outcome>(page: Page, path: string, task: Task<Outcome>): Promise<Outcome> {
  try {
    accessSync(path, constants.R_OK);
  } catch (error) {
    const isGone = (error as NodeJS.ErrnoException).code === 'ENOENT';
    return task.refused(unreadable(path, isGone ? 'refusal.missing' : 'refusal.forbidden'));
  }
  const file = await pickFile(page, path);
  const outcome = await task.run(page, file, path);
  await file.dispose();
  return outcome;
}

/** Reads files side by side in one page. If the page crashes, the files that it held are tried again, each alone. */
async function readSideBySide<Given extends Input, Outcome>(
  open: () => Promise<Page>,
  inputs: Given[],
  task: Task<Outcome>,
  done: (input: Given, outcome: Outcome) => void,
): Promise<void> {
  const queue = [...inputs];
  while (queue.length > 0) {
    const page = await open();
    const suspects: Given[] = [];
    const lane = async (): Promise<void> => {
      for (let input; suspects.length === 0 && (input = queue.shift());) {
        const outcome = await readOne(page, input.path, task).catch(() => undefined);
        if (outcome) done(input, outcome);
        else suspects.push(input);
      }
    };
    await Promise.all(Array.from({ length: await page.evaluate(() => window.tallyproof.workers) }, lane));
    await page.close();
    for (const input of suspects) {
      const alone = await open();
      done(
        input,
        await readOne(alone, input.path, task).catch(() =>
          task.refused(unreadable(input.path, 'refusal.crashedBrowser')),
        ),
      );
      await alone.close();
    }
  }
}

/** Reads files with the built app in a headless browser, and shows the progress. */
export async function readWith<Given extends Input, Outcome>(
  { app, workers }: ReadOptions,
  inputs: Given[],
  task: Task<Outcome>,
  done: (input: Given, outcome: Outcome) => void,
): Promise<void> {
  // The bar fills in its own placeholders.
  const format = t('command.progress', { bar: '{bar}', done: '{value}', all: '{total}', time: '{duration_formatted}' });
  const bar = new SingleBar({ format, noTTYOutput: true, notTTYSchedule: 10_000 }, Presets.shades_classic);
  const server = await serveFolder(app, 0);
  let browser: Browser | undefined;
  const open = async (): Promise<Page> => {
    if (!browser?.isConnected()) browser = await launchBrowser();
    return openApp(browser, server.url, workers);
  };
  try {
    browser = await launchBrowser();
    bar.start(inputs.length, 0);
    await readSideBySide(open, inputs, task, (input, outcome) => {
      done(input, outcome);
      bar.increment();
    });
  } finally {
    bar.stop();
    server.close();
    await browser?.close();
  }
}

/** Hands over what each input holds in the order of the inputs, whichever is read first. */
export function extractAll(
  { withBytes, explain, ...options }: ReadOptions & Wanted,
  inputs: Input[],
  done: (input: Input, files: Extracted[]) => void,
): Promise<void> {
  const task: Task<Extracted[]> = {
    run: (page, file) =>
      page.evaluate(([picked, wanted]) => window.tallyproof.extract(picked, wanted), [
        file,
        { withBytes, explain },
      ] as const),
    refused: (reading) => [reading],
  };
  const early = new Map<Input, Extracted[]>();
  let next = 0;
  return readWith(options, inputs, task, (read, outcome) => {
    early.set(read, outcome);
    for (let input, files; (input = inputs[next]) && (files = early.get(input)); next++) {
      early.delete(input);
      done(input, files);
    }
  });
}
