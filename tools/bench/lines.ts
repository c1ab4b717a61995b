import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { editDistance } from '../../src/ocr/align';
import { prefersSecond } from '../../src/ocr/second-reader';
import { pickFile } from '../cli/app-page';
import type { LineBox } from './page/main';
import type { StockReading } from './page/stock';
import { percent, sum } from './scoring';
import type { Measure } from './stage';

interface Line {
  truth: string;
  ours: StockReading;
  stock: StockReading;
}

const TARGET = { exact: 0.82, errorsOfStock: 0.5 };
/** With tesseract.js first, a line that it reads with less confidence than this goes to our reader. */
const STOCK_IS_SURE = 0.8;

const bare = (text: string): string => text.toUpperCase().replace(/\s/g, '');

function scored(lines: Line[], choose: (line: Line) => StockReading): { exact: number; errors: number } {
  const distances = lines.map((line) => editDistance(bare(choose(line).text), bare(line.truth)));
  return {
    exact: distances.filter((distance) => distance === 0).length / lines.length,
    errors: sum(distances) / sum(lines.map(({ truth }) => bare(truth).length)),
  };
}

/** The labelled lines of real receipts, by each reader alone and by both in either order. */
export const measureLines: Measure = async ({ page, corpus, sampled, note }) => {
  const labels = JSON.parse(readFileSync(join(corpus, 'receipt-lines.json'), 'utf8')) as {
    file: string;
    box: LineBox;
    text: string;
  }[];
  const lines: Line[] = [];
  for (const name of sampled([...new Set(labels.map(({ file }) => file))])) {
    const own = labels.filter(({ file }) => file === name);
    const asked = { file: await pickFile(page, join(corpus, name)), boxes: own.map(({ box }) => box) };
    const readings = await page.evaluate(({ file, boxes }) => window.bench.lines(file, boxes), asked);
    lines.push(...readings.map((reading, index) => ({ ...reading, truth: own[index]?.text ?? '' })));
  }
  for (const line of lines) if (bare(line.ours.text) !== bare(line.truth)) note(JSON.stringify(line));

  const [ours, stock] = [scored(lines, (line) => line.ours), scored(lines, (line) => line.stock)];
  const oursFirst = scored(lines, (line) =>
    prefersSecond(line.ours.confidence, line.stock.confidence) ? line.stock : line.ours,
  );
  const stockFirst = scored(lines, (line) => (line.stock.confidence < STOCK_IS_SURE ? line.ours : line.stock));
  const time = (reader: 'ours' | 'stock'): string =>
    `${(sum(lines.map((line) => line[reader].ms)) / lines.length).toFixed(1)} ms`;
  return [
    {
      measure: `receipt lines read exactly (${lines.length})`,
      ours: percent(ours.exact),
      stock: percent(stock.exact),
      target: percent(TARGET.exact),
      met: ours.exact >= TARGET.exact,
    },
    {
      measure: 'character errors in them',
      ours: percent(ours.errors),
      stock: percent(stock.errors),
      target: percent(TARGET.errorsOfStock * stock.errors),
      met: ours.errors <= TARGET.errorsOfStock * stock.errors,
    },
    {
      measure: 'read exactly when this reader is first and the other takes its poor lines',
      ours: percent(oursFirst.exact),
      stock: percent(stockFirst.exact),
    },
    { measure: 'time for a line', ours: time('ours'), stock: time('stock') },
  ];
};
