import { pickFile } from '../cli/app-page';
import { filesOf } from './corpus';
import { median } from './quantile';
import { sum } from './scoring';
import type { Measure } from './stage';

const TARGET = 4;

/** Text PDFs from the file to its fields, beside pdf.js getting their text. The two take turns. */
export const measureText: Measure = async ({ page, corpus, sampled, note }) => {
  const files = sampled(filesOf(corpus, 'invoices').filter(({ kind }) => kind === 'pdf-text'));
  const timed = async (path: string): Promise<{ ours: number; stock: number }> =>
    page.evaluate(
      async (file) => ({ ours: (await window.bench.ours(file)).ms, stock: await window.bench.stockPdf(file) }),
      await pickFile(page, path),
    );
  // Neither is timed while it starts. An engine that only a later file needs does start on the clock.
  await timed(files[0]?.path ?? '');
  const times = [];
  for (const { name, path } of files) {
    const time = await timed(path);
    note(`${name}: ${Math.round(time.ours)} ms against ${Math.round(time.stock)}`);
    times.push(time);
  }
  const [ours, stock] = [sum(times.map((time) => time.ours)), sum(times.map((time) => time.stock))];
  return [
    {
      measure: `text PDFs: time for a file, to its fields (${files.length})`,
      ours: `${(ours / files.length).toFixed(0)} ms (${(ours / stock).toFixed(1)})`,
      stock: `${(stock / files.length).toFixed(0)} ms`,
      target: `(${TARGET.toFixed(1)})`,
      met: ours <= TARGET * stock,
    },
    {
      measure: 'text PDFs: the median file',
      ours: `(${median(times.map((time) => time.ours / time.stock)).toFixed(1)})`,
    },
  ];
};
