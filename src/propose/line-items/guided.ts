import type { Document } from '../../annotate/document';
import { piecesOf, spanOf, textOf, type Span } from '../../annotate/span';
import { findNumbers } from '../../locale/numbers';
import { mendFigure } from '../../locale/slips';
import { blankOut } from '../../locale/text';
import { boxAround, centreX, fromShares, holdsCentre, toShares, type Box, type ShareBox } from '../../model/box';
import type { Candidate, LineCandidate } from '../../model/candidate';
import { LINE_FIELD_NAMES, type LineField } from '../../model/fields';
import type { Finding, ItemTable } from '../../model/invoice';
import { columnAt, isFigures } from '../../model/item-table';
import { candidateAt, numberCandidate, type Claim } from '../candidate';
import { delimit, type ItemRows } from './delimit';
import { isSummary, rowsWithin, type Row } from './tokens';

type Cells = Partial<Record<LineField, Span[]>>;

const CLAIM: Claim = { clue: { kind: 'row', table: 'setOut' } };

function cellsOf({ lines }: Row, table: ItemTable, box: Box, pageWidth: number): Cells {
  const cells: Cells = {};
  for (const line of lines) {
    const pieces = piecesOf(spanOf(line)).filter((piece) => holdsCentre(box, piece.box));
    const fields = pieces.map((piece) => columnAt(table, centreX(piece.box) / pageWidth)?.field);
    // A line of description that has its row to itself may run on under the other columns.
    const overruns = lines.length === 1 && fields[0] === 'description' && line.numbers.at(-1)?.end !== line.text.length;
    pieces.forEach(({ start, end }, at) => {
      const field = overruns ? 'description' : fields[at];
      if (!field) return;
      const last = (cells[field] ??= []).at(-1);
      if (last?.line === line && last.end + 1 === start) last.end = end;
      else cells[field].push({ line, start, end });
    });
  }
  return cells;
}

/** The first number in a cell. The column's edges part numbers that only a space stands between. */
function figureIn(document: Document, spans: Span[] = []): Candidate | undefined {
  for (const { line, start, end } of spans) {
    const outside = [{ start: 0, end: start }, { start: end, end: line.text.length }, ...line.dates];
    const text = blankOut(line.text, outside, '|');
    const [number] = [text, ...(line.search.tolerant ? [text.replace(/[^\s|]+/g, mendFigure)] : [])].flatMap(
      (reading) => findNumbers(reading, document.usage.decimalMark),
    );
    if (number) return numberCandidate(document, line, number, CLAIM);
  }
  return undefined;
}

function itemOf(document: Document, { main, rows }: ItemRows, cells: Map<Row, Cells>): LineCandidate {
  const item: LineCandidate = {};
  const spansOf = (field: LineField, from: Row[]): Span[] => from.flatMap((row) => cells.get(row)?.[field] ?? []);
  for (const field of LINE_FIELD_NAMES) {
    const [first, ...more] = spansOf(field, isFigures(field) ? [main, ...rows] : rows);
    if (!first) continue;
    const value = isFigures(field)
      ? figureIn(document, [first, ...more])
      : candidateAt([first, ...more], [first, ...more].map(textOf).join(field === 'gtin' ? '' : ' '), CLAIM);
    if (value) item[field] = value;
  }
  const unit = main.units.find(({ line, start }) =>
    spansOf('quantity', [main]).some((cell) => cell.line === line && start >= cell.start && start < cell.end),
  );
  if (unit) item.unit ??= candidateAt([unit], textOf(unit), CLAIM);
  return item;
}

/** An item of a table that is set out, and where it is printed. */
export interface PrintedItem {
  table: ItemTable;
  cells: LineCandidate;
  /** Around its main row, and around all its rows. */
  main: ShareBox;
  whole: ShareBox;
}

/** The items of a table whose place and columns a person has set out. A row that `isKnown` is an item whatever it holds. */
export function itemsSetOut(
  document: Document,
  table: ItemTable,
  isKnown: (row: ShareBox) => boolean = () => false,
): PrintedItem[] {
  const page = document.pages.find(({ number }) => number === table.page);
  if (!page) return [];
  const box = fromShares(table.box, page);
  const placeOf = (...rows: Row[]): ShareBox => toShares(boxAround(rows), page);
  const rows = rowsWithin(document, page, box).filter((row) => !isSummary(row) || isKnown(placeOf(row)));
  const cells = new Map(rows.map((row) => [row, cellsOf(row, table, box, page.width)]));
  // An item is told by its amount, or in a table with none by the next best column.
  const key = (['amount', 'netAmount', 'unitPrice', 'quantity'] as const).find((field) =>
    table.columns.some((column) => column.field === field),
  );
  const isMain = (row: Row): boolean =>
    !key || figureIn(document, cells.get(row)?.[key]) !== undefined || isKnown(placeOf(row));
  const first = rows.findIndex(isMain);
  const start = rows.findLastIndex((row, at) => at < first && row.headings > 1) + 1;
  return delimit(rows.slice(start), isMain)
    .map((item) => ({
      table,
      cells: itemOf(document, item, cells),
      main: placeOf(item.main),
      whole: placeOf(item.main, ...item.rows),
    }))
    .filter((item) => Object.keys(item.cells).length > 0);
}

export const readSetOut = (document: Document, table: ItemTable): LineCandidate[] =>
  itemsSetOut(document, table).map(({ cells }) => cells);

/**
 * A description with the words that an edit has moved into its column, and without those that it has moved out: those
 * by which the column's `after` differs from its `before`. Undefined where the page does not spell one of the three.
 */
export function reworded(document: Document, own: Finding, before?: Finding, after?: Finding): Candidate | undefined {
  const page = document.pages.find(({ number }) => number === own.page);
  if (!page) return undefined;
  const pieces = page.rows.flat().flatMap((line) => piecesOf(spanOf(line)));
  const piecesIn = (found?: Finding): Span[] | undefined => {
    if (!found?.box) return [];
    const [around, wanted] = [fromShares(found.box, page), found.value.split(' ')];
    const spelled: Span[] = [];
    for (const piece of pieces)
      if (textOf(piece) === wanted[spelled.length] && holdsCentre(around, piece.box)) spelled.push(piece);
    return spelled.length === wanted.length ? spelled : undefined;
  };
  const [held, was, now] = [own, before, after].map(piecesIn);
  if (!held || !was || !now) return undefined;
  const [first, ...more] = pieces.filter((piece) =>
    was.includes(piece) === now.includes(piece) ? held.includes(piece) : now.includes(piece),
  );
  return first && candidateAt([first, ...more], [first, ...more].map(textOf).join(' '), CLAIM);
}
