import { pickFile } from '../cli/app-page';
import { filesOf } from './corpus';
import { sum } from './scoring';
import type { Measure, Row } from './stage';

/** Every this-manyth scan is timed. */
const EVERY = 4;
const TARGET = 0.1;

/** What the learned models add to a page that has been read, beside plain tesseract.js on that page, in turns. */
export const measureModels: Measure = async ({ page, corpus, sampled }) => {
  const files = filesOf(corpus, 'scans').filter((_, index) => index % EVERY === 0);
  const [ours, stock] = [[], []] as [Record<string, number>[], number[]];
  for (const { path, language } of sampled(files)) {
    const file = await pickFile(page, path);
    const timed = () => page.evaluate((picked) => window.bench.models(picked), file);
    // The models are not timed while they start.
    if (ours.length === 0) await timed();
    ours.push(...(await timed()));
    const pages = await page.evaluate((asked) => window.bench.stock(asked.file, asked.language), { file, language });
    stock.push(...pages.map(({ ms }) => ms));
  }
  const row = (what: string, ms: number): Row => ({
    measure: `time that ${what} to a page (${ours.length})`,
    ours: `${(ms / ours.length).toFixed(0)} ms (${(ms / sum(stock)).toFixed(3)})`,
    stock: `${(sum(stock) / stock.length).toFixed(0)} ms`,
  });
  const all = sum(ours.flatMap(Object.values));
  return [
    ...Object.keys(ours[0] ?? {}).map((model) => row(`the ${model} adds`, sum(ours.map((times) => times[model] ?? 0)))),
    { ...row('the learned models add', all), target: `(${TARGET.toFixed(3)})`, met: all < TARGET * sum(stock) },
  ];
};
