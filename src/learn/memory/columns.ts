import type { Document, TextLine, TextPage } from '../../annotate/document';
import { centreY, fromShares, toShares } from '../../model/box';
import type { LineCandidate } from '../../model/candidate';
import { LINE_FIELD_NAMES, LINE_FIELDS, type LineField } from '../../model/fields';
import type { Invoice, ItemTable, LineItem } from '../../model/invoice';
import type { ColumnsLesson } from '../../model/knowledge';
import { median } from '../../model/quantile';
import { readSetOut } from '../../propose/line-items/guided';
import { isSummary, tagPage, type Row } from '../../propose/line-items/tokens';
import { isAlike, keyOf } from '../printed';
import { firstWords } from './surroundings';

type Columns = Pick<ColumnsLesson, 'columns' | 'right' | 'corrected' | 'headings' | 'under'>;
type Column = Columns['columns'][number];
type Heading = Columns['headings'][number];

/** A header is among this many rows over the first item. */
const HEADER_ROWS = 4;
/** A row is the header when it has this share of its words. */
const SAME_HEADER = 0.6;
/** In shares of the page's width: how far a heading may move, and the room for figures to grow at a table's side. */
const [STRAY, MARGIN] = [0.12, 0.04];

/** In shares of the page's width: words that start this close together are flush. */
const FLUSH = 0.003;

const holdsFigures = (field?: LineField): boolean =>
  field !== undefined && ['amount', 'number'].includes(LINE_FIELDS[field]);

const headingsIn = (lines: TextLine[]): Heading[] =>
  lines.flatMap(({ words, page }) =>
    words
      .map(({ text, box }) => ({
        word: keyOf(text),
        left: Number((box.left / page.width).toFixed(4)),
        right: Number((box.right / page.width).toFixed(4)),
      }))
      .filter(({ word }) => /^\D+$/.test(word)),
  );

const startOf = ({ lines }: Row): string => lines.map((line) => firstWords(line)).find(Boolean) ?? '';

/** What the tables that a person set out teach. `read` are the items as they are read without those. */
export function learnColumns(document: Document, invoice: Invoice, read: LineItem[]): Columns | undefined {
  const tables = invoice.itemTables ?? [];
  const [table, last] = [tables[0], tables.at(-1)];
  const [page, lastPage] = [table, last].map((one) => document.pages.find(({ number }) => number === one?.page));
  const lines = tables.flatMap((one) => readSetOut(document, one));
  if (!table || !last || !page || !lastPage || !lines[0]) return undefined;
  const firstItem = Math.min(...Object.values(lines[0]).map(({ box }) => box?.[1] ?? 1));
  // The columns alone may read a cell otherwise that the person's change has left as it was. That is no correction.
  const isCorrected = (field: LineField): boolean =>
    [lines, invoice.lines].every(
      (own) => own.length !== read.length || own.some((line, at) => line[field]?.value !== read[at]?.[field]?.value),
    );
  const [header] = tagPage(document, page.rows)
    .filter(({ box }) => centreY(box) < firstItem * page.height)
    .slice(-HEADER_ROWS)
    .filter(({ figures, headings }) => figures.length === 0 || headings > 2)
    .reverse()
    .sort((a, b) => b.headings - a.headings || b.lines.length - a.lines.length)
    .filter(({ lines, headings }) => headings > 1 || lines.length > 2);
  const under = tagPage(document, lastPage.rows).find(
    ({ box }) => centreY(box) > fromShares(last.box, lastPage).bottom,
  );
  return {
    columns: table.columns,
    right: table.box[0] + table.box[2],
    corrected: LINE_FIELD_NAMES.filter(isCorrected),
    headings: headingsIn(header?.lines ?? []),
    under: under ? startOf(under) : '',
  };
}

/** Each taught heading that a row has, with how far it has moved. */
function movedHeadings({ lines }: Row, headings: Heading[]): (Heading & { shift: number })[] {
  const [seen, tolerant] = [headingsIn(lines), lines.some(({ search }) => search.tolerant)];
  return headings.flatMap((heading) => {
    const [shift] = seen
      .filter(({ word }) => isAlike(word, heading.word, tolerant))
      .map(({ left }) => left - heading.left)
      .sort((a, b) => Math.abs(a) - Math.abs(b));
    return shift !== undefined && Math.abs(shift) < STRAY ? { ...heading, shift } : [];
  });
}

/** An edge moves as the headings on either side of it do. */
function moved(edge: number, headings: (Heading & { shift: number })[]): number {
  const middle = ({ left, right }: Heading): number => (left + right) / 2;
  const [before, after] = [headings.findLast((one) => middle(one) <= edge), headings.find((one) => middle(one) > edge)];
  return edge + ((before ?? after)?.shift ?? 0) / 2 + ((after ?? before)?.shift ?? 0) / 2;
}

/** Descriptions are set flush left: their edge is where most words start near it. Figures give way, and other texts do not. */
function flushStart(edge: number, before: Column | undefined, lines: TextLine[], pageWidth: number): number {
  const starts = lines
    .flatMap(({ words }) => words)
    .flatMap(({ text, box }) => (/^\p{L}+[^\d]*$/u.test(text) ? box.left / pageWidth : []))
    .filter((x) => Math.abs(x - edge) < MARGIN && x > (before?.left ?? 0) + MARGIN / 2);
  const flush = (x: number): number => starts.filter((other) => Math.abs(other - x) < FLUSH).length;
  const isBesideText = before !== undefined && !holdsFigures(before.field);
  const distance = (x: number): number => (isBesideText ? Math.abs(x - edge) : x);
  const [best] = starts.toSorted((a, b) => flush(b) - flush(a) || distance(a) - distance(b));
  return best === undefined || (best > edge && before) ? edge : best - FLUSH;
}

/**
 * The columns with the edges that stray most fitted to a page's lines. A description starts where its lines do, and has
 * all the room up to the figures after it. Only a space parts a quantity from its unit.
 */
function fitted(columns: Column[], lines: TextLine[], pageWidth: number): Column[] {
  return columns.map((column, at) => {
    const before = columns[at - 1];
    const isWithin = (x: number): boolean => x >= column.left && x < (columns[at + 1]?.left ?? 1);
    if (before?.field === 'description' && holdsFigures(column.field)) {
      const starts = lines.map(({ box }) => box.left / pageWidth).filter(isWithin);
      return starts.length > 0 ? { ...column, left: Math.min(...starts) } : column;
    }
    if (column.field === 'description') return { ...column, left: flushStart(column.left, before, lines, pageWidth) };
    if (before?.field !== 'quantity' || column.field !== 'unit') return column;
    const figures = lines.flatMap(({ words }) => words).filter(({ text }) => /^[\d.,]+$/.test(text));
    const ends = figures.map(({ box }) => box.right / pageWidth).filter(isWithin);
    return { ...column, left: median(ends) ?? column.left };
  });
}

/**
 * The items in the taught columns: between the header and what ends the table, and within the tables that were
 * `found` without help. A supplier's header that is not there means another layout, of which nothing was taught.
 */
export function readColumns(document: Document, lesson: Columns, found: ItemTable[]): LineCandidate[][] {
  const pages = document.pages.map((page) => {
    const rows = tagPage(document, page.rows);
    const at = rows.findIndex(
      (row) => movedHeadings(row, lesson.headings).length > SAME_HEADER * lesson.headings.length,
    );
    const header = rows[at];
    return { page, rows: rows.slice(at + 1), moves: header && movedHeadings(header, lesson.headings) };
  });
  const usual = pages.find(({ moves }) => moves)?.moves;
  if (!usual && lesson.headings.length > 0) return [];
  const read = (page: TextPage, top: number, bottom: number): LineCandidate[] => {
    const moves = pages.find((other) => other.page === page)?.moves ?? usual ?? [];
    const columns = fitted(
      lesson.columns.map((column) => ({ ...column, left: moved(column.left, moves) })),
      page.rows.flat().filter(({ box }) => centreY(box) > top && centreY(box) < bottom),
      page.width,
    );
    const left = (columns[0]?.left ?? 0) - (holdsFigures(columns[0]?.field) ? MARGIN : 0);
    const right = moved(lesson.right, moves) + MARGIN;
    const box = toShares({ left: left * page.width, right: right * page.width, top, bottom }, page);
    return readSetOut(document, { page: page.number, box, columns });
  };
  const withinFound = document.pages.flatMap((page) =>
    found
      .filter((table) => table.page === page.number)
      .map(({ box }) => fromShares(box, page))
      .flatMap(({ top, bottom }) => read(page, top, bottom)),
  );
  const isEnd = (row: Row): boolean => lesson.under !== '' && isAlike(keyOf(startOf(row)), keyOf(lesson.under), true);
  const underHeaders = (ends: (row: Row) => boolean): LineCandidate[] =>
    pages.flatMap(({ page, rows, moves }) => {
      const [first, end] = [rows[0], rows.find(ends)];
      return moves && first ? read(page, first.box.top, end?.box.top ?? page.height) : [];
    });
  return [withinFound, underHeaders((row) => isEnd(row) || isSummary(row)), underHeaders(isEnd)].filter(
    (lines) => lines.length > 0,
  );
}
