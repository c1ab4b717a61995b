import type { Document } from '../../annotate/document';
import { meaningOf } from '../../locale/phrase-book';
import type { LineCandidate } from '../../model/candidate';
import { isProven } from '../../model/row-arithmetic';
import type { Proposer } from '../proposer';
import { findHeaders, signatureOf } from './header';
import { itemOf } from './items';
import { joinOverBreak } from './page-breaks';
import { runsOf, type Run } from './runs';
import { hasFigures, readSection, type Table } from './sections';
import { tillItems } from './till-roll';
import { isSummary, rowsWithin, tagPage, WORDLESS, type Row } from './tokens';

/** Of the ways to leave out some runs, this many of each kind are offered. */
const MOST_CHOICES = 12;
/** A table with no header is sought on this many pages. */
const BARE_PAGES = 2;

/** With no header, the items start at the first row that has words and an amount, and no caption of another field. */
function headerless(rows: Row[]): Row[] {
  const isItem = (row: Row): boolean =>
    row.figures.some(({ money }) => money) &&
    !isSummary(row) &&
    !row.lines.some(({ captions }) =>
      captions.some(
        (hit) =>
          hit.start === 0 &&
          hit.end > 1 &&
          meaningOf(hit, 'issueDate', 'dueDate', 'phone', 'invoiceNumber', 'previousBalance'),
      ),
    );
  const start = rows.findIndex(isItem);
  const summedBefore = rows.slice(0, start).some((row) => isSummary(row) && hasFigures(row));
  return start < 0 ||
    (summedBefore &&
      rows[start]?.lines.some(({ captions }) => captions.some((hit) => meaningOf(hit, 'shipping', 'discount'))))
    ? []
    : rows.slice(start > 0 && (rows[start]?.letters ?? 0) <= WORDLESS ? start - 1 : start);
}

/** The tables that start with `opening` or under a header, and go on over the pages. */
function tablesOf(document: Document, pages: Row[][], opening?: Table): Table[] {
  const tables = opening ? [opening] : [];
  const add = (table: Table | undefined, overBreak: boolean): void => {
    const last = tables.at(-1);
    if (!table?.stretches.some(({ items }) => items.length > 0)) return;
    if (last && overBreak && signatureOf(last.grid.headings) === signatureOf(table.grid.headings))
      joinOverBreak(last, table);
    tables.push(table);
  };
  for (const rows of pages) {
    const [headers, last, before] = [findHeaders(rows), tables.at(-1)?.grid, tables.length];
    // A table may go on at the top of the next page without its header.
    if (last)
      add(
        readSection(
          document,
          { headings: last.headings, rows: rows.slice(0, headers[0]?.start) },
          { columns: last.columns, headed: false },
        ),
        true,
      );
    if (opening && headers.length > 0) break;
    for (const [at, { headings, end }] of headers.entries()) {
      const alike = tables.find(({ grid }) => signatureOf(grid.headings) === signatureOf(headings));
      const usual = alike && { columns: alike.grid.columns, headed: true };
      add(
        readSection(document, { headings, rows: rows.slice(end, headers[at + 1]?.start) }, usual),
        tables.length === before,
      );
    }
  }
  return tables;
}

/** The choices of runs that could be the billed items, the likeliest first. */
function choicesOf(runs: Run[]): LineCandidate[][] {
  const alike = runs.filter(({ signature }) => signature === runs[0]?.signature);
  const filled = (run: Run): boolean => run.items.every(({ quantity, unitPrice }) => quantity && unitPrice);
  const cuts = (list: Run[]): number[] => list.slice(0, MOST_CHOICES).map((_, at) => at + 1);
  const choices = [
    alike.filter((run) => !run.afterTotal || filled(run)),
    alike,
    runs,
    ...cuts(alike).map((end) => alike.slice(0, end)),
    ...cuts(runs).map((end) => runs.slice(0, end)),
    runs.slice(1),
    runs.slice(1, -1),
    ...runs.slice(1, MOST_CHOICES / 2).map((run) => [run]),
  ];
  const order = new Map(runs.map((run, at) => [run, at]));
  const distinct = new Map(choices.map((choice) => [choice.map((run) => order.get(run)).join(), choice]));
  return [...distinct.values()].map((choice) => choice.flatMap(({ items }) => items));
}

/** Of two readings of the same amounts, the one that explains more of its rows stands in the place of the first. */
function distinctReadings(sets: LineCandidate[][]): LineCandidate[][] {
  const merit = (items: LineCandidate[]): number =>
    items.reduce(
      (sum, item) =>
        sum + Number(isProven(item)) + Number(Boolean(item.quantity)) / 2 + Number(Boolean(item.description)),
      0,
    );
  const best = new Map<string, LineCandidate[]>();
  for (const items of sets.filter((set) =>
    set.some(({ description, code, quantity }) => description ?? code ?? quantity),
  )) {
    const key = items.map(({ amount }) => amount?.value).join();
    const rival = best.get(key);
    if (!rival || merit(items) > merit(rival)) best.set(key, items);
  }
  return [...best.values()];
}

/** The items among some rows of one page, under their header if they have one. */
export function itemsAmong(document: Document, rows: Row[]): LineCandidate[] {
  const [header] = findHeaders(rows);
  const table = readSection(document, { headings: header?.headings ?? [], rows: rows.slice(header?.end) });
  return table ? runsOf(document, table).flatMap(({ items }) => items) : [];
}

/** The items in the regions where the table detector sees an item table. It needs no header that we know. */
const detectedItems = (document: Document): LineCandidate[] =>
  document.pages.flatMap((page) =>
    (page.regions ?? [])
      .filter(({ kind }) => kind === 'items')
      .sort((a, b) => a.box.top - b.box.top)
      .flatMap(({ box }) => itemsAmong(document, rowsWithin(document, page, box))),
  );

/**
 * Line items, after the morphological tagging paper. Which runs of rows are the billed items is left to the totals:
 * each plausible choice is offered.
 */
export const lineItems: Proposer = (document) => {
  const pages = document.pages.map((page) => tagPage(document, page.rows));
  const [firstPage = []] = pages;
  const tables = tablesOf(document, pages);
  const runs = tables.flatMap((table) => runsOf(document, table));
  // A header that first turns up on a later page may be that of a table of details.
  const early = runs[0]?.items[0]?.amount?.page === document.pages[0]?.number;
  const bare = pages.slice(0, early ? 1 : BARE_PAGES).map((rows, at) => {
    const opening = readSection(document, { headings: [], rows: headerless(rows) });
    const found = opening ? tablesOf(document, early ? [] : pages.slice(at + 1), opening) : [];
    return { tables: found, runs: found.flatMap((table) => runsOf(document, table)) };
  });
  const [{ runs: opening = [] } = {}] = early ? [] : bare;
  const opens = opening[0]?.items.every(({ quantity, unitPrice }) => quantity && unitPrice);
  const [header] = findHeaders(firstPage);
  const rolls =
    document.tillRoll || !early ? [...(header ? [firstPage.slice(header.end)] : []), headerless(firstPage)] : [];
  const [likeliest = [], ...others] = choicesOf(opens ? [...opening, ...runs] : [...runs, ...opening]);
  const detected = detectedItems(document);
  // Rows that nothing proves and that lie outside every detected table are likely some other list.
  const seen = new Set(detected.map(({ amount }) => `${amount?.page} ${amount?.box}`));
  const strays = !likeliest.some((item) => isProven(item) || seen.has(`${item.amount?.page} ${item.amount?.box}`));
  return {
    lineSets: distinctReadings([
      strays && detected.every(({ description }) => description) ? detected : [],
      likeliest,
      ...rolls.map((rows) => tillItems(document, rows)),
      ...others,
      detected,
      ...bare.slice(early ? 0 : 1).flatMap((found) => choicesOf(found.runs.slice(0, 1))),
    ]),
    spareLines: (early ? tables : [...tables, ...(bare[0]?.tables ?? [])]).flatMap(({ spare, grid }) =>
      spare.map((main) => itemOf(document, { main, rows: [main] }, grid)),
    ),
  };
};
