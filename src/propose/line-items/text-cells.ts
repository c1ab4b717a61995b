import type { TextLine } from '../../annotate/document';
import { boxOf, piecesOf, spanOf, textOf, type Span } from '../../annotate/span';
import { isGtin } from '../../locale/check-digits';
import { overlaps } from '../../locale/text';
import { height, overlapX, width } from '../../model/box';
import { headingOver } from './columns';
import type { ItemRows } from './delimit';
import type { Grid } from './grid';
import type { Figure, Row } from './tokens';

type TextField = 'description' | 'code' | 'gtin' | 'unit';
type Piece = ReturnType<typeof piecesOf>[number];

/** In text heights: a word this close to a heading's left edge starts under it. */
const ALIGNED = 0.15;
const LONGEST_UNIT = 8;

const isBarcode = (text: string): boolean => text.length >= 12 && isGtin(text);

/** The unit that follows a figure in its line, or that starts the next line of its row. */
export function unitOf({ lines, units }: Row, { line, number }: Figure): Span | undefined {
  const next = lines.includes(line) ? lines[lines.indexOf(line) + 1] : undefined;
  return units.find((unit) => (unit.line === line ? unit.start >= number.end : unit.line === next && unit.start === 0));
}

/** A line's words that are neither figures of a column nor their units and currencies. */
function wordsOf(line: TextLine, row: Row, { columnOf, headings }: Grid): Piece[] {
  // A short description, as "Tea 0.3", may pass for a figure.
  const described = headingOver(line.box, headings)?.key === 'description';
  const figures = row.figures.filter(
    (figure) => figure.line === line && (described ? columnOf.get(figure)?.field : columnOf.has(figure)),
  );
  if (figures.some(({ free }) => free)) return [];
  const units = row.figures.flatMap((figure) => (columnOf.has(figure) && unitOf(row, figure)) || []);
  const taken = [
    ...figures.map(({ number }) => number),
    ...(figures.length > 0 || line.text.length <= 4 ? line.currencies : []),
    ...units.filter((unit) => unit.line === line),
  ];
  const kept = piecesOf(spanOf(line)).filter((piece) => !taken.some((stretch) => overlaps(stretch, piece)));
  if (figures.length === 0) return kept;
  // A count's "x", and the caption of a figure, are no words of the description.
  if (kept.length <= 2 && kept.map(textOf).join('').endsWith(':')) return [];
  return kept.filter((piece, at) => at > 0 || !/^[xX×]$/.test(textOf(piece)));
}

/** Cuts words into cells. Dates, numbers and codes that are set close to the description end where its heading starts. */
function cellsOf(pieces: Piece[], first: boolean, { headings }: Grid): Span[] {
  const edge = headings.find(({ key }) => key === 'description')?.box.left ?? -Infinity;
  const start = pieces.findIndex(({ box }) => Math.abs(box.left - edge) < ALIGNED * height(box));
  const stands = (piece: Piece, at: number): boolean =>
    isBarcode(textOf(piece)) ||
    (at < start && (start === 1 || pieces.slice(0, start).every((other) => /\d/.test(textOf(other))))) ||
    (at === 0 && first && /^\d[\d.]{0,4}$/.test(textOf(piece)) && piece.box.right < edge);
  const cells: Span[] = [];
  pieces.forEach((piece, at) => {
    const [last, before] = [cells.at(-1), pieces[at - 1]];
    if (last && before && !stands(before, at - 1) && !stands(piece, at)) last.end = piece.end;
    else cells.push({ line: piece.line, start: piece.start, end: piece.end });
  });
  return cells.filter((cell) => /[\p{L}\d]/u.test(textOf(cell)));
}

/** Which field a cell of words fills, by the heading over it or by its own shape. */
function fieldOf(span: Span, { headings, columns }: Grid, first: boolean): TextField | undefined {
  const [text, box] = [textOf(span), boxOf(span)];
  if (isBarcode(text)) return 'gtin';
  const description = headings.find(({ key }) => key === 'description');
  if (description && overlapX(description.box, box) > 0) return 'description';
  if (span.line.dates.some(({ start, end }) => start <= span.start && end >= span.end)) return undefined;
  const key = headingOver(box, headings)?.key;
  const short = text.split(' ').length <= 2;
  if (short && (key === 'code' || key === 'gtin') && (description ?? /\d/.test(text))) return key;
  if (text.length <= LONGEST_UNIT && (key === 'unit' || (key === 'quantity' && /^\p{L}{2,}[²³.]?$/u.test(text))))
    return 'unit';
  // Words beyond the first column of figures after the description are remarks.
  if (
    description &&
    columns.some((column) => column.field && column.box.left > description.box.right && column.box.left < box.left)
  )
    return undefined;
  if (first && key === 'position' && /^\S*\p{L}\S*\d\S*$/u.test(text)) return 'code';
  if (!/\p{L}{2}/u.test(text) && (first || key))
    return key === 'position' || key === 'date' || text.length < 4 ? undefined : 'code';
  if (short && (key === 'date' || columns.some((column) => column.field && overlapX(column.box, box) > width(box) / 2)))
    return undefined;
  // With no header, a word of capitals and digits that has the first cell to itself is a code.
  return first && headings.length === 0 && /^(?=.*\d)[\p{Lu}\d./-]{4,}$/u.test(text) ? 'code' : 'description';
}

/** A line of words that has its row to itself, and starts in a column before the description, heads a section. */
function headsSection({ lines: [line, second] }: Row, { headings }: Grid): boolean {
  const [first] = headings;
  const edge = headings.find(({ key }) => key === 'description')?.box.left;
  if (!line || second || !first || edge === undefined || first.key === 'description') return false;
  return (
    line.box.left < first.box.right && line.box.left < edge - height(line.box) && /^\p{L}\p{Ll}{3}/u.test(line.text)
  );
}

/** An item's description, code, GTIN and unit. */
export function textCells({ main, rows }: ItemRows, grid: Grid): [TextField, [Span, ...Span[]]][] {
  const cellsIn = (row: Row): { span: Span; field?: TextField; row: Row }[] =>
    row.lines
      .flatMap((line, at) => cellsOf(wordsOf(line, row, grid), at === 0, grid))
      .map((span, at) => ({ span, row, field: fieldOf(span, grid, at === 0) }));
  const all = rows.flatMap(cellsIn);
  const under = all.filter(({ row }) => row === main || !headsSection(row, grid));
  const cells = under.some(({ field }) => field === 'description') ? under : all;
  return (['description', 'code', 'gtin', 'unit'] as const).flatMap((field) => {
    const own = cells.filter((cell) => cell.field === field);
    const [first, ...more] = (field === 'description' ? own : [own.find(({ row }) => row === main) ?? own[0]]).flatMap(
      (cell) => cell?.span ?? [],
    );
    return first ? [[field, [first, ...more]] satisfies [TextField, [Span, ...Span[]]]] : [];
  });
}
