import { accessSync, constants, mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { Presets, SingleBar } from 'cli-progress';
import type { Browser, Page } from 'playwright-core';
import { toResult, type Result } from '../../src/export/json';
import { ReadError, refusal } from '../../src/model/reading';
import { openApp, pickFile } from './app-page';
import { launchBrowser } from './browser';
import { CommandError } from './command-error';
import { listInputs, type Input } from './inputs';
import { serveFolder } from './server';

export interface ExtractOptions {
  app: string;
  paths: string[];
  out: string;
  workers?: number;
}

const unreadable = (path: string, cause: string): Result =>
  toResult(refusal(basename(path), new ReadError('damaged', cause)));

/** Control characters in a file's name must not reach the terminal. */
const printable = (text: string): string => text.replace(/\p{Cc}/gu, '?');

async function extractOne(page: Page, path: string): Promise<Result> {
  try {
    accessSync(path, constants.R_OK);
  } catch (error) {
    return unreadable(
      path,
      (error as NodeJS.ErrnoException).code === 'ENOENT' ? 'does not exist' : 'may not be opened',
    );
  }
  const file = await pickFile(page, path);
  const result = await page.evaluate((picked) => window.tallyproof.extract(picked), file);
  await file.dispose();
  return result;
}

/** Reads files side by side in one page. If the page crashes, the files that it held are tried again, each alone. */
async function extractAll(
  open: () => Promise<Page>,
  inputs: Input[],
  done: (input: Input, result: Result) => void,
): Promise<void> {
  const queue = [...inputs];
  while (queue.length > 0) {
    const page = await open();
    const suspects: Input[] = [];
    const lane = async (): Promise<void> => {
      for (let input; suspects.length === 0 && (input = queue.shift());) {
        const result = await extractOne(page, input.path).catch(() => undefined);
        if (result) done(input, result);
        else suspects.push(input);
      }
    };
    await Promise.all(Array.from({ length: await page.evaluate(() => window.tallyproof.workers) }, lane));
    await page.close();
    for (const input of suspects) {
      const alone = await open();
      done(input, await extractOne(alone, input.path).catch(() => unreadable(input.path, 'made the browser crash')));
      await alone.close();
    }
  }
}

/** Writes one result for each file, and gives the exit code: 1 if any file was refused. */
export async function extract({ app, paths, out, workers }: ExtractOptions): Promise<number> {
  const inputs = listInputs(paths, out);
  if (inputs.length === 0) throw new CommandError(`There is no file to read in ${paths.join(', ')}.`);
  mkdirSync(out, { recursive: true });

  const bar = new SingleBar(
    { format: '{bar} {value}/{total} files, {duration_formatted}', noTTYOutput: true, notTTYSchedule: 10_000 },
    Presets.shades_classic,
  );
  const errors: string[] = [];
  let invoices = 0;
  const server = await serveFolder(app, 0);
  let browser: Browser | undefined;
  const open = async (): Promise<Page> => {
    if (!browser?.isConnected()) browser = await launchBrowser();
    return openApp(browser, server.url, workers);
  };
  try {
    browser = await launchBrowser();
    bar.start(inputs.length, 0);
    await extractAll(open, inputs, ({ resultName }, result) => {
      const target = join(out, resultName);
      mkdirSync(dirname(target), { recursive: true });
      writeFileSync(target, `${JSON.stringify(result, null, 2)}\n`);
      if (result.error) errors.push(result.error.message);
      invoices += result.invoices.length;
      bar.increment();
    });
  } finally {
    bar.stop();
    server.close();
    await browser?.close();
  }
  for (const message of errors) console.error(printable(message));
  console.log(`Files: ${inputs.length}. Invoices: ${invoices}. Refused: ${errors.length}. Results are in ${out}`);
  return errors.length > 0 ? 1 : 0;
}
