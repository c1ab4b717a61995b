import { join } from 'node:path';
import type { LanguageCode } from '../../src/model/invoice';
import type { Word } from '../../src/model/page';
import { pickFile } from '../cli/app-page';
import { filesOf } from './corpus';
import { accentedWordsIn, missing, numbersIn, percent, sum } from './scoring';
import type { Measure, Row, Stage } from './stage';

/** A page's text by its original's text layer and by each reader, and the time that each reader took. */
interface ReadPage {
  truth: string;
  ours: { text: string; ms: number };
  stock: { text: string; ms: number };
}

const NUMBER_TARGETS = { scans: 0.98, photos: 0.96 };
const TIME_TARGET = 0.5;

const textOf = (words: Word[]): string => words.map(({ text }) => text).join(' ');

async function readSet({ page, corpus, sampled, note }: Stage, set: keyof typeof NUMBER_TARGETS): Promise<ReadPage[]> {
  const ours = async (path: string) => page.evaluate((file) => window.bench.ours(file), await pickFile(page, path));
  const stock = async (path: string, language: LanguageCode) =>
    page.evaluate((asked) => window.bench.stock(asked.file, asked.language), {
      file: await pickFile(page, path),
      language,
    });
  const pages: ReadPage[] = [];
  for (const { name, path, language } of sampled(filesOf(corpus, set))) {
    // Neither reader is timed while its engines start.
    if (pages.length === 0) await ours(path).then(() => stock(path, language));
    const original = await ours(join(corpus, 'invoices', name.replace(/-[a-z]+\.\w+$/, '.pdf')));
    const [{ reading, ms }, stockPages] = [await ours(path), await stock(path, language)];
    stockPages.forEach((byStock, index) => {
      const truth = textOf(original.reading.pages[index]?.words.filter(({ source }) => source === 'text') ?? []);
      const text = textOf(reading.pages[index]?.words ?? []);
      pages.push({ truth, ours: { text, ms: ms / stockPages.length }, stock: byStock });
      const missed = [numbersIn, accentedWordsIn].flatMap((tokensIn) => missing(tokensIn(truth), tokensIn(text)));
      note(
        `${name} page ${index + 1}, ${Math.round(ms / stockPages.length)} ms against ${Math.round(byStock.ms)}: ${missed.join(' ')}`,
      );
    });
  }
  return pages;
}

function shareRead(
  pages: ReadPage[],
  tokensIn: (text: string) => string[],
): { count: number; ours: number; stock: number } {
  const count = sum(pages.map(({ truth }) => tokensIn(truth).length));
  const share = (reader: 'ours' | 'stock'): number =>
    1 - sum(pages.map((page) => missing(tokensIn(page.truth), tokensIn(page[reader].text)).length)) / (count || 1);
  return { count, ours: share('ours'), stock: share('stock') };
}

function timeRow(pages: ReadPage[], set: string): Row {
  const [ours = 0, stock = 0] = (['ours', 'stock'] as const).map(
    (reader) => sum(pages.map((page) => page[reader].ms)) / pages.length / 1000,
  );
  return {
    measure: `${set}: time for a page, file to fields (${pages.length})`,
    ours: `${ours.toFixed(2)} s (${(ours / stock).toFixed(2)})`,
    stock: `${stock.toFixed(2)} s`,
    ...(set === 'scans' && { target: `(${TIME_TARGET.toFixed(2)})`, met: ours <= TIME_TARGET * stock }),
  };
}

/** Whole pages against the text of their originals. The readers take turns, so a busy machine slows both alike. */
export const measurePages =
  (set: keyof typeof NUMBER_TARGETS): Measure =>
  async (stage) => {
    const pages = await readSet(stage, set);
    const [numbers, accented] = [shareRead(pages, numbersIn), shareRead(pages, accentedWordsIn)];
    const row = (what: string, { count, ours, stock }: typeof numbers, target: number): Row => ({
      measure: `${set}: ${what} read exactly (${count})`,
      ours: percent(ours),
      stock: percent(stock),
      target: percent(target),
      met: ours >= target,
    });
    return [
      row('numbers', numbers, NUMBER_TARGETS[set]),
      row('accented words', accented, accented.stock),
      timeRow(pages, set),
    ];
  };
