import { meaningOf } from '../../locale/phrase-book';
import { height, overlapX } from '../../model/box';
import type { LineCandidate } from '../../model/candidate';
import { equal, sum } from '../../model/money';
import type { Document, Proposer } from '../document';
import { letterCount } from '../span';
import { findColumns, type Column } from './columns';
import { delimit } from './delimit';
import { findHeaders, type Heading } from './header';
import { itemOf, type Grid } from './items';
import { isSummary, tagPage, type Row } from './tokens';

/** The rows under one header on one page, or those of a page that has none. */
interface Section {
  headings: Heading[];
  rows: Row[];
}

/** A run of items that no total interrupts. */
interface Run {
  items: LineCandidate[];
  /** Runs under the same headings have the same signature. */
  signature: string;
  /** A total stands between it and the run before. */
  afterTotal: boolean;
}

/** In text heights: after a wider gap than this, a table has ended. */
const TABLE_GAP = 8;
const LONGEST_UNIT = 10;

const hasFigures = (row: Row): boolean => row.figures.some(({ money, free }) => money || free);

/** The rows of a section, cut at each total and at each wide gap. */
function stretchesOf(rows: Row[]): { rows: Row[]; afterTotal: boolean }[] {
  const stretches = [{ rows: [] as Row[], afterTotal: false }];
  rows.forEach((row, at) => {
    const before = rows[at - 1];
    const apart = before && row.box.top - before.box.bottom > TABLE_GAP * height(row.lines[0]?.box ?? row.box);
    const summary = isSummary(row) && (hasFigures(row) || 2 * row.summaryLines >= row.lines.length);
    if (apart || summary) stretches.push({ rows: [], afterTotal: !summary || row.summary === 'total' });
    if (!summary) stretches.at(-1)?.rows.push(row);
  });
  return stretches;
}

function gridOf(headings: Heading[], columns: Column[], rows: Row[]): Grid {
  const columnOf = new Map(columns.flatMap((column) => column.figures.map((figure) => [figure, column] as const)));
  for (const figure of rows.flatMap((row) => row.figures)) {
    const column = columns.find(({ box }) => overlapX(box, figure.box) > 0);
    if (
      column &&
      !columnOf.has(figure) &&
      (figure.free ||
        figure.money ||
        (column.field === 'quantity' && figure.number.start === 0 && letterCount(figure.line.text) <= LONGEST_UNIT))
    )
      columnOf.set(figure, column);
  }
  return { headings, columns, columnOf };
}

/** A row with only an amount, which is the sum of the rows above it, is a total whatever it is called. */
function cutAtOwnSum(items: LineCandidate[]): LineCandidate[][] {
  const parts: LineCandidate[][] = [[]];
  let soFar = '0';
  for (const item of items) {
    const [part = [], amount = '0'] = [parts.at(-1), item.amount?.value];
    const total = !item.unitPrice && equal(amount, soFar) && (part.length > 1 || part[0]?.unitPrice !== undefined);
    soFar = total ? '0' : sum([soFar, amount]);
    if (total) parts.push([]);
    else part.push(item);
  }
  return parts.filter((part) => part.length > 0);
}

function readSection(
  document: Document,
  { headings, rows }: Section,
  inherited?: Column[],
): { runs: Run[]; columns?: Column[] } {
  const stretches = stretchesOf(rows);
  const priced = (stretch: Row[]): Row[] => {
    const money = stretch.filter(
      ({ figures }) =>
        figures.some((figure) => figure.money) ||
        (headings.length > 0 && figures.filter(({ free }) => free).length > 1),
    );
    return money.length > 0
      ? money
      : stretch.filter((row) => headings.length > 0 && row.figures.some(({ free }) => free));
  };
  const first = stretches.find((stretch) => priced(stretch.rows).length > 0);
  if (!first || (headings.length > 0 && !inherited && stretches.indexOf(first) > 2)) return { runs: [] };
  const columns = inherited ?? findColumns(priced(first.rows), headings);
  const grid = gridOf(headings, columns, rows);
  const fieldsOf = (row: Row): (string | undefined)[] => row.figures.map((figure) => grid.columnOf.get(figure)?.field);
  const wanted = ['quantity', 'unitPrice'].filter((field) => columns.some((column) => column.field === field));
  const signature = headings.map(({ key }) => key).join();
  const runs = stretches.slice(stretches.indexOf(first)).flatMap((stretch) => {
    // Away from its header, a row must fill the table's columns to count as an item.
    const strict = stretch !== first || inherited !== undefined;
    const isMain = (row: Row): boolean =>
      fieldsOf(row).includes('amount') && (!strict || wanted.every((field) => fieldsOf(row).includes(field)));
    const items = delimit(stretch.rows, isMain)
      .map((item) => itemOf(document, item, grid))
      .filter(({ description, code, quantity }) =>
        strict ? /\p{L}/u.test(`${description?.value ?? ''}${code?.value ?? ''}`) : (description ?? code ?? quantity),
      );
    return cutAtOwnSum(items).map((part, at) => ({
      items: part,
      signature,
      afterTotal: at > 0 || (stretch !== first && stretch.afterTotal),
    }));
  });
  return { runs, columns };
}

/** With no header, the items start at the first row that has words and an amount, and no caption of another field. */
function headerless(rows: Row[]): Row[] {
  const isItem = (row: Row): boolean =>
    row.figures.some(({ money }) => money) &&
    !isSummary(row) &&
    !row.lines.some(({ captions }) =>
      captions.some(
        (hit) => hit.start === 0 && meaningOf(hit, 'issueDate', 'dueDate', 'phone', 'invoiceNumber', 'previousBalance'),
      ),
    );
  const start = rows.findIndex(isItem);
  const summedBefore = rows.slice(0, start).some((row) => isSummary(row) && hasFigures(row));
  return start < 0 ||
    (summedBefore &&
      rows[start]?.lines.some(({ captions }) => captions.some((hit) => meaningOf(hit, 'shipping', 'discount'))))
    ? []
    : rows.slice(start > 0 && rows[start]?.letters === 0 ? start - 1 : start);
}

/** The items among some rows of one page, under their header if they have one. */
export function itemsAmong(document: Document, rows: Row[]): LineCandidate[] {
  const [header] = findHeaders(rows);
  const section = { headings: header?.headings ?? [], rows: rows.slice(header?.end) };
  return readSection(document, section).runs.flatMap(({ items }) => items);
}

function runsOf(document: Document): Run[] {
  const pages = document.pages.map((page) => tagPage(document, page.rows));
  const runs: Run[] = [];
  let last: { headings: Heading[]; columns?: Column[] } | undefined;
  for (const rows of pages) {
    const headers = findHeaders(rows);
    // A table may go on at the top of the next page without its header.
    if (last?.columns)
      runs.push(
        ...readSection(document, { headings: last.headings, rows: rows.slice(0, headers[0]?.start) }, last.columns)
          .runs,
      );
    for (const [at, { headings, end }] of headers.entries()) {
      const { runs: found, columns } = readSection(document, {
        headings,
        rows: rows.slice(end, headers[at + 1]?.start),
      });
      runs.push(...found);
      if (found.length > 0) last = { headings, columns };
    }
  }
  // A header that first turns up on a later page may be that of a table of details.
  const early = runs[0]?.items[0]?.amount?.page === document.pages[0]?.number;
  const bare = early ? [] : readSection(document, { headings: [], rows: headerless(pages[0] ?? []) }).runs;
  return bare[0]?.items.every(({ quantity, unitPrice }) => quantity && unitPrice)
    ? [...bare, ...runs]
    : [...runs, ...bare];
}

/**
 * Line items, after the morphological tagging paper. Which runs of rows are the billed items is left to the totals:
 * each plausible choice is offered.
 */
export const lineItems: Proposer = (document) => {
  const runs = runsOf(document);
  const alike = runs.filter(({ signature }) => signature === runs[0]?.signature);
  const filled = (run: Run): boolean => run.items.every(({ quantity, unitPrice }) => quantity && unitPrice);
  const prefixes = (list: Run[]): Run[][] => list.slice(0, 12).map((_, at) => list.slice(0, at + 1));
  const choices = [
    alike.filter((run) => !run.afterTotal || filled(run)),
    alike,
    runs,
    ...prefixes(alike),
    ...prefixes(runs),
    ...runs.slice(1, 6).map((run) => [run]),
  ];
  const distinct = new Map(choices.map((choice) => [choice.map((run) => runs.indexOf(run)).join(), choice]));
  return {
    lineSets: [...distinct.values()]
      .map((choice) => choice.flatMap(({ items }) => items))
      .filter((items) => items.length > 0),
  };
};
