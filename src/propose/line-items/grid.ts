import type { Document } from '../../annotate/document';
import { letterCount, piecesOf, spanOf } from '../../annotate/span';
import { findNumbers } from '../../locale/numbers';
import { mendFigure } from '../../locale/slips';
import { overlaps } from '../../locale/text';
import { centreX, height, overlapX } from '../../model/box';
import type { LineField } from '../../model/fields';
import { decimals } from '../../model/money';
import type { Column } from './columns';
import type { Heading } from './header';
import type { Figure, Row } from './tokens';

/** A table's usual row, and the figures of its rows sorted into that. */
export interface Grid {
  headings: Heading[];
  columns: Column[];
  /** The column of each figure that is in one. */
  columnOf: Map<Figure, Column>;
}

const LONGEST_UNIT = 10;
/** In text heights: how far outside its column the middle of a misread figure may lie. */
const STRAY = 0.5;

export const figureOf = ({ columnOf }: Grid, { figures }: Row, field: LineField): Figure | undefined =>
  figures.find((figure) => columnOf.get(figure)?.field === field);

/** A word that OCR did not read as a number, but that stands where the usual row has one. */
function slippedFigure({ usage }: Document, row: Row, column: Column, taken: Figure[]): Figure | undefined {
  const pieces = row.lines.filter(({ search }) => search.tolerant).flatMap((line) => piecesOf(spanOf(line)));
  for (const { line, word, box, start, end } of pieces) {
    const stray = STRAY * height(box);
    if (centreX(box) < column.box.left - stray || centreX(box) > column.box.right + stray) continue;
    if (taken.some((figure) => figure.line === line && overlaps(figure.number, { start, end }))) continue;
    const [number, more] = findNumbers(mendFigure(word.text), usage.decimalMark);
    // It must have the shape of the column's other figures.
    if (!number || more || !column.figures.some((figure) => decimals(figure.number.value) === decimals(number.value)))
      continue;
    const placed = { ...number, start: start + number.start, end: start + number.end };
    return {
      line,
      box,
      number: placed,
      money: decimals(number.value) >= 2,
      free: line.words.length === 1,
      slipped: true,
    };
  }
  return undefined;
}

/** Sorts the rows' figures into the columns. A row with figures of its own gains those that OCR garbled. */
export function gridOf(document: Document, headings: Heading[], columns: Column[], rows: Row[]): Grid {
  const columnOf = new Map(columns.flatMap((column) => column.figures.map((figure) => [figure, column] as const)));
  const grid = { headings, columns, columnOf };
  for (const row of rows) {
    for (const figure of row.figures.filter((other) => !columnOf.has(other))) {
      const [column] = columns.toSorted((a, b) => overlapX(b.box, figure.box) - overlapX(a.box, figure.box));
      const counted =
        column?.field === 'quantity' && figure.number.start === 0 && letterCount(figure.line.text) <= LONGEST_UNIT;
      if (column && overlapX(column.box, figure.box) > 0 && (figure.free || figure.money || counted))
        columnOf.set(figure, column);
    }
    const taken = row.figures.filter((figure) => columnOf.get(figure)?.field);
    for (const column of taken.length > 0 ? columns : []) {
      const figure = column.field && !figureOf(grid, row, column.field) && slippedFigure(document, row, column, taken);
      if (!figure) continue;
      row.figures.push(figure);
      columnOf.set(figure, column);
    }
  }
  return grid;
}
