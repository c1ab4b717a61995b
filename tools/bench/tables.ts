import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ruledTables } from '../../src/layout/ruled-tables';
import { tablesOf } from '../../src/layout/tables';
import { english } from '../../src/messages/words';
import { holdsCentre, type Box } from '../../src/model/box';
import { REGION_KINDS, type Page } from '../../src/model/page';
import { chain, mapBox } from '../../src/vision/homography';
import { pickFile } from '../cli/app-page';
import { drawKind, generateDocument, toPicture, type Picture, type Table, type Wear } from '../generator';
import { averagePrecision, type Finds } from './average-precision';
import { missing, percent, sum, toPage } from './scoring';
import type { Measure, Row } from './stage';

const [PAGES, LEAST_OVERLAP, CLOSE_OVERLAP, TARGET] = [120, 0.5, 0.75, 0.98];
const WEARS: Wear[] = ['scan', 'photo', 'scan', 'fax', 'photo', 'screenshot'];

/** A page as it was read, and its true tables in the same units. */
export interface JudgedPage {
  read: Page;
  truth: Table[];
}

/** A worn page of a layout family that is held out of training. Till rolls are all one family, so there are none. */
async function unseenPage(seed: string, index: number): Promise<{ tables: Table[]; picture: Picture }> {
  const kind = drawKind(seed);
  const document = generateDocument({ seed, kind: kind === 'receipt' ? 'invoice' : kind, families: 'held-out' });
  const at = index % document.pages.length;
  const picture = await toPicture(document, at, { wear: WEARS[index % WEARS.length] });
  return { tables: document.pages[at]?.tables ?? [], picture };
}

function judgedPage(tables: Table[], picture: Picture, read: Page): JudgedPage {
  const map = chain(picture.matrix, toPage(picture, read));
  const placed = <Item extends { box: Box }>(item: Item): Item => ({ ...item, box: mapBox(map, item.box) });
  return { read, truth: tables.map((table) => ({ ...placed(table), cells: table.cells.map(placed) })) };
}

type Wanted = (table: Table) => boolean;

const isSought: Wanted = (table) => REGION_KINDS.some((kind) => kind === table.kind);

const boxesOf = ({ truth }: JudgedPage, wanted: Wanted) => truth.filter(wanted).map(({ box }) => box);

const precisionByKind = (pages: JudgedPage[], leastOverlap: number): number[] =>
  REGION_KINDS.map((kind) =>
    averagePrecision(
      pages.map((page) => ({
        wanted: boxesOf(page, (table) => table.kind === kind),
        found: page.read.regions?.filter((region) => region.kind === kind) ?? [],
      })),
      leastOverlap,
    ),
  );

/** The OpenCV way has neither kinds nor confidences. Its tables with more cells count as surer. */
function classBlindRow(pages: JudgedPage[], name: string, isInGroup: Wanted): Row {
  const wanted: Wanted = (table) => isSought(table) && isInGroup(table);
  const scored = (find: (page: Page) => Finds['found']): string => {
    const finds = pages.map((page) => ({
      wanted: boxesOf(page, wanted),
      ignored: boxesOf(page, (table) => !wanted(table)),
      found: find(page.read),
    }));
    return percent(averagePrecision(finds, LEAST_OVERLAP));
  };
  const byRules = scored((page) => ruledTables(page).map(({ box, cells }) => ({ box, confidence: cells.length })));
  const count = sum(pages.map((page) => boxesOf(page, wanted).length));
  return {
    measure: `${name} tables of any kind, AP at IoU ${LEAST_OVERLAP} (${count})`,
    ours: `${scored(({ regions = [] }) => regions)}; the OpenCV way ${byRules}`,
  };
}

/** Without rules a cell has no one right box, so it counts as found where a found cell holds just its words. */
function unruledCellsRow(pages: JudgedPage[]): Row {
  const contents = ({ words }: Page, tables: { cells: { box: Box }[] }[]): string[] =>
    tables
      .flatMap(({ cells }) => cells)
      .map(({ box }) => words.flatMap((word, at) => (holdsCentre(box, word.box) ? at : [])).join())
      .filter(Boolean);
  const wanted = pages.map(({ read, truth }) =>
    contents(
      read,
      truth.filter((table) => isSought(table) && !table.ruled),
    ),
  );
  const count = sum(wanted.map(({ length }) => length));
  const share = (find: typeof tablesOf): string =>
    percent(1 - sum(pages.map(({ read }, at) => missing(wanted[at] ?? [], contents(read, find(read))).length)) / count);
  return {
    measure: `their cells found with just their words (${count})`,
    ours: `${share(tablesOf)}; the OpenCV way ${share(ruledTables)}`,
  };
}

function tableRows(pages: JudgedPage[]): Row[] {
  const mean = (values: number[]): number => sum(values) / values.length;
  const byKind = precisionByKind(pages, LEAST_OVERLAP);
  return [
    {
      measure: `table detector, mAP at IoU ${LEAST_OVERLAP} (${pages.length} pages)`,
      ours: percent(mean(byKind)),
      target: percent(TARGET),
      met: mean(byKind) >= TARGET,
    },
    { measure: `AP of ${REGION_KINDS.join(', ')}`, ours: byKind.map(percent).join(', ') },
    { measure: `mAP at IoU ${CLOSE_OVERLAP}`, ours: percent(mean(precisionByKind(pages, CLOSE_OVERLAP))) },
    classBlindRow(pages, 'all', () => true),
    classBlindRow(pages, 'fully ruled', ({ ruled }) => ruled),
    classBlindRow(pages, 'partly ruled or unruled', ({ ruled }) => !ruled),
    unruledCellsRow(pages),
  ];
}

/** Pictures go through the app's own worker, so both ways get the words and rules that it really read. */
export const measureTables: Measure = async ({ page, scratch, sampled, note }) => {
  const pages: JudgedPage[] = [];
  for (const index of sampled([...Array(PAGES).keys()])) {
    const { tables, picture } = await unseenPage(`bench tables ${index}`, index);
    const path = join(scratch, `tables.${picture.format}`);
    writeFileSync(path, picture.bytes);
    const { reading } = await page.evaluate((file) => window.bench.ours(file), await pickFile(page, path));
    const [read] = reading.pages;
    if (!read) throw new Error(reading.error && english.say(reading.error.message));
    pages.push(judgedPage(tables, picture, read));
    const kinds = (list: { kind: string }[]): string => list.map(({ kind }) => kind).join(' ');
    note(`tables, page ${index}: has ${kinds(tables)}; found ${kinds(read.regions ?? [])}`);
  }
  return tableRows(pages);
};
