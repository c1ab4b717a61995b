import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { english } from '../../src/messages/words';
import { holdsCentre } from '../../src/model/box';
import type { PageLayout } from '../../src/model/page';
import { chain, mapBox } from '../../src/vision/homography';
import { pickFile } from '../cli/app-page';
import {
  generateDocument,
  toPicture,
  type GeneratedDocument,
  type Page,
  type Picture,
  type TrapName,
  type Wear,
} from '../generator';
import { matchedBoxes, percent, toPage } from './scoring';
import type { Measure } from './stage';

const [PAGES, LEAST_OVERLAP, TARGET] = [40, 0.7, 0.97];
const WEARS: Wear[] = ['scan', 'photo', 'fax', 'scan', 'photo', 'scan', 'photo'];
const TRAPS: TrapName[][] = [[], ['broken-rules'], ['touching-tables'], ['blank-rows'], ['dark-header'], ['stamp']];

async function wornTablePage(
  seed: number | string,
  index: number,
): Promise<{ document: GeneratedDocument; picture: Picture }> {
  const document = generateDocument({ seed, traps: TRAPS[index % TRAPS.length], layout: { table: 'ruled' } });
  return { document, picture: await toPicture(document, 0, { wear: WEARS[index % WEARS.length] }) };
}

/** The cells of the ruled tables on a generated page, without blank rows, against the cells that were found. */
export function countCells(
  truth: Page,
  picture: Picture,
  read: Omit<PageLayout, 'rows' | 'blocks'>,
): { wanted: number; found: number; matched: number } {
  const map = chain(picture.matrix, toPage(picture, read));
  const wanted = truth.tables
    .filter(({ ruled }) => ruled)
    .flatMap(({ cells }) => cells.filter(({ row }) => cells.some((cell) => cell.row === row && cell.text)))
    .map(({ box }) => mapBox(map, box));
  // A table that is only partly ruled has no one right set of cells, so what is found in it counts neither way.
  const partly = truth.tables.filter(({ ruled }) => !ruled).map(({ box }) => mapBox(map, box));
  const found = read.tables
    .flatMap(({ cells }) => cells.map(({ box }) => box))
    .filter((box) => !partly.some((table) => holdsCentre(table, box)));
  return { wanted: wanted.length, found: found.length, matched: matchedBoxes(wanted, found, LEAST_OVERLAP) };
}

export const measureCells: Measure = async ({ page, scratch, sampled, note }) => {
  let [wanted, found, matched] = [0, 0, 0];
  for (const index of sampled([...Array(PAGES).keys()])) {
    const { document, picture } = await wornTablePage(`bench cells ${index}`, index);
    const path = join(scratch, `cells.${picture.format}`);
    writeFileSync(path, picture.bytes);
    const { reading } = await page.evaluate((file) => window.bench.ours(file), await pickFile(page, path));
    const [[truth], [read]] = [document.pages, reading.pages];
    if (!truth || !read) throw new Error(reading.error && english.say(reading.error.message));
    const count = countCells(truth, picture, read);
    [wanted, found, matched] = [wanted + count.wanted, found + count.found, matched + count.matched];
    note(`cells, page ${index}: ${JSON.stringify(count)}`);
  }
  const f1 = (2 * matched) / (wanted + found);
  return [
    {
      measure: `cells of ruled tables, F1 at IoU ${LEAST_OVERLAP} (${wanted})`,
      ours: percent(f1),
      target: percent(TARGET),
      met: f1 >= TARGET,
    },
  ];
};
