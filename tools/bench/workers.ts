import type { Browser, JSHandle } from 'playwright-core';
import { openApp, pickFile } from '../cli/app-page';
import { buildApp } from '../cli/checkout.js';
import { serveFolder } from '../cli/server';
import { filesOf } from './corpus';
import type { Measure } from './stage';

const SCANS = 40;
const TARGET = 1.7;
/** One pass differs from the next by up to a fifth on a shared machine, so the passes take turns and are averaged. */
const ROUNDS = 3;

/** Seconds from handing a new page all the files to its last result, and the same again once its engines have run. */
async function secondsFor(
  browser: Browser,
  url: string,
  workers: number,
  paths: string[],
): Promise<{ cold: number; warm: number }> {
  const page = await openApp(browser, url, workers);
  const files: JSHandle<File>[] = [];
  for (const path of paths) files.push(await pickFile(page, path));
  const timed = (): Promise<number> =>
    page.evaluate(async (picked) => {
      const start = performance.now();
      await Promise.all(picked.map((file) => window.tallyproof.read(file)));
      return (performance.now() - start) / 1000;
    }, files);
  const seconds = { cold: await timed(), warm: await timed() };
  await page.close();
  return seconds;
}

const gain = (two: number, one: number): string =>
  `${(one / two).toFixed(2)} (${two.toFixed(1)} s, ${one.toFixed(1)} s)`;

/** The same scans through the built app's pool, with two workers and with one. */
export const measureWorkers: Measure = async ({ browser, corpus, sampled, note }) => {
  const paths = sampled(filesOf(corpus, 'scans').slice(0, SCANS)).map(({ path }) => path);
  const server = await serveFolder(buildApp(), 0);
  try {
    const [two, one] = [
      { cold: 0, warm: 0 },
      { cold: 0, warm: 0 },
    ];
    for (let round = 0; round < ROUNDS; round++)
      for (const [mean, workers] of [
        [two, 2],
        [one, 1],
      ] as const) {
        const { cold, warm } = await secondsFor(browser, server.url, workers, paths);
        note(`${workers} at once: ${cold.toFixed(1)} s, then ${warm.toFixed(1)} s`);
        mean.cold += cold / ROUNDS;
        mean.warm += warm / ROUNDS;
      }
    return [
      {
        measure: `${paths.length} scans: speed of two workers against one`,
        ours: gain(two.cold, one.cold),
        target: `${TARGET}`,
        met: one.cold >= TARGET * two.cold,
      },
      { measure: 'the same scans again, in the same pages', ours: gain(two.warm, one.warm) },
    ];
  } finally {
    server.close();
  }
};
