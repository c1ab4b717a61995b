import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildApp } from '../cli/checkout.js';
import { serveFolder } from '../cli/server';
import { generateDocument, toLabelledFile, type LabelledFile } from '../generator';
import { visit } from './app';
import { peakDuring } from './resident';
import type { Measure } from './stage';

const [FEW, MANY] = [40, 400];
/** Every this-manyth file is a scan, and the others are text PDFs. */
const SCANNED = 4;
const [MOST_TIME, MOST_MEMORY, LONGEST_TASK] = [11, 1.3, 100];

interface Task {
  ms: number;
  /** It began before the browser had handed the picked files to the app. */
  isPicking: boolean;
}

interface Run {
  seconds: number;
  peak: number;
  /** The main thread's tasks of 50 ms or more: the browser reports no shorter ones. */
  tasks: Task[];
}

/** The large batch holds the small one's documents over and over, so the work on a file is the same in both. */
async function writeBatch(folder: string): Promise<string[]> {
  const documents: LabelledFile[] = [];
  for (let at = 0; at < FEW; at++) {
    const document = generateDocument({ seed: `bench batch ${at}`, kind: 'invoice' });
    documents.push(await toLabelledFile([document], at % SCANNED === 1 ? { wear: 'scan' } : {}));
  }
  return Array.from({ length: MANY / FEW }, (_, copy) =>
    documents.map(({ extension, bytes }, at) => {
      const path = join(folder, `batch-${copy}-${at}.${extension}`);
      // Blank lines after a file's end keep it from being known as one that is there already.
      writeFileSync(path, Buffer.concat([bytes, Buffer.from('\n'.repeat(copy))]));
      return path;
    }),
  ).flat();
}

/** Picks the files in the app's own screen, and waits until all are read and stored. */
const run = (url: string, paths: string[], scratch: string): Promise<Run> =>
  visit(url, scratch, async ({ page, browser, picker }) => {
    const tasks = await page.evaluateHandle(() => {
      const seen: Task[] = [];
      let handedOver = Infinity;
      addEventListener('change', () => (handedOver = performance.now()), { capture: true, once: true });
      new PerformanceObserver((list) => {
        for (const { duration, startTime } of list.getEntries())
          seen.push({ ms: duration, isPicking: startTime < handedOver });
      }).observe({ type: 'longtask' });
      return seen;
    });
    const start = performance.now();
    const peak = await peakDuring(browser, async () => {
      await picker.setInputFiles(paths);
      await page.waitForFunction(
        (count) => {
          const queue = document.querySelector('.queue');
          const isBusy = queue?.querySelector('progress') || queue?.textContent.includes('still to read');
          return queue?.querySelector('.count')?.textContent === String(count) && !isBusy;
        },
        paths.length,
        { polling: 100, timeout: 0 },
      );
    });
    return { seconds: (performance.now() - start) / 1000, peak, tasks: await tasks.jsonValue() };
  });

const longestOf = (tasks: Task[]): string =>
  tasks.length > 0 ? `${Math.max(...tasks.map(({ ms }) => ms))} ms` : 'under 50 ms';

/** A large batch beside a small one in the built app, as a user would drop them. */
export const measureBatch: Measure = async ({ scratch, note }) => {
  const paths = await writeBatch(scratch);
  const server = await serveFolder(buildApp(), 0);
  try {
    const [few, many] = [await run(server.url, paths.slice(0, FEW), scratch), await run(server.url, paths, scratch)];
    note(`long tasks in ms: ${[few, many].map(({ tasks }) => tasks.map(({ ms }) => ms).join(' ')).join('; ')}`);
    const tasks = [...few.tasks, ...many.tasks];
    return [
      {
        measure: `${MANY} files against ${FEW}: time`,
        ours: `${(many.seconds / few.seconds).toFixed(1)} (${many.seconds.toFixed(0)} s, ${few.seconds.toFixed(0)} s)`,
        target: `${MOST_TIME}`,
        met: many.seconds <= MOST_TIME * few.seconds,
      },
      {
        measure: `${MANY} files against ${FEW}: peak memory`,
        ours: `${(many.peak / few.peak).toFixed(2)} (${many.peak.toFixed(0)} MB, ${few.peak.toFixed(0)} MB)`,
        target: `${MOST_MEMORY}`,
        met: many.peak <= MOST_MEMORY * few.peak,
      },
      {
        measure: 'longest main-thread task in those batches',
        ours: longestOf(tasks),
        target: `${LONGEST_TASK} ms`,
        met: tasks.every(({ ms }) => ms < LONGEST_TASK),
      },
      { measure: 'the same, once the app has the files', ours: longestOf(tasks.filter(({ isPicking }) => !isPicking)) },
    ];
  } finally {
    server.close();
  }
};
