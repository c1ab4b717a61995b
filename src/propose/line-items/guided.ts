import type { Document } from '../../annotate/document';
import { piecesOf, spanOf, textOf, type Span } from '../../annotate/span';
import { findNumbers } from '../../locale/numbers';
import { mendFigure } from '../../locale/slips';
import { blankOut } from '../../locale/text';
import { centreX, fromShares, holdsCentre, type Box } from '../../model/box';
import type { Candidate, LineCandidate } from '../../model/candidate';
import { LINE_FIELDS, LINE_FIELD_NAMES, type LineField } from '../../model/fields';
import type { ItemTable } from '../../model/invoice';
import { candidateAt, numberCandidate, type Claim } from '../candidate';
import { delimit, type ItemRows } from './delimit';
import { isSummary, rowsWithin, type Row } from './tokens';

type Cells = Partial<Record<LineField, Span[]>>;

const CLAIM: Claim = { clue: { kind: 'row', table: 'setOut' } };

const isFigures = (field: LineField): boolean => ['amount', 'number'].includes(LINE_FIELDS[field]);

function cellsOf({ lines }: Row, { columns }: ItemTable, box: Box, pageWidth: number): Cells {
  const cells: Cells = {};
  const fieldAt = (x: number): LineField | undefined =>
    (columns.findLast(({ left }) => left * pageWidth <= x) ?? columns[0])?.field;
  for (const line of lines) {
    const pieces = piecesOf(spanOf(line)).filter((piece) => holdsCentre(box, piece.box));
    const fields = pieces.map((piece) => fieldAt(centreX(piece.box)));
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

/** The items of a table whose place and columns a person has set out. */
export function readSetOut(document: Document, table: ItemTable): LineCandidate[] {
  const page = document.pages.find(({ number }) => number === table.page);
  if (!page) return [];
  const box = fromShares(table.box, page);
  const rows = rowsWithin(document, page, box).filter((row) => !isSummary(row));
  const cells = new Map(rows.map((row) => [row, cellsOf(row, table, box, page.width)]));
  // An item is told by its amount, or in a table with none by the next best column.
  const key = (['amount', 'netAmount', 'unitPrice', 'quantity'] as const).find((field) =>
    table.columns.some((column) => column.field === field),
  );
  const isMain = (row: Row): boolean => !key || figureIn(document, cells.get(row)?.[key]) !== undefined;
  const first = rows.findIndex(isMain);
  const start = rows.findLastIndex((row, at) => at < first && row.headings > 1) + 1;
  return delimit(rows.slice(start), isMain)
    .map((item) => itemOf(document, item, cells))
    .filter((item) => Object.keys(item).length > 0);
}
