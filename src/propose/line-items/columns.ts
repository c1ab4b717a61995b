import { isGtin } from '../../locale/check-digits';
import type { ColumnKey } from '../../locale/vocabulary';
import { boxAround, centreX, height, overlapX, width, type Box } from '../../model/box';
import type { LineField } from '../../model/fields';
import type { Heading } from './header';
import type { Figure, Row } from './tokens';

export interface Column {
  box: Box;
  figures: Figure[];
  /** What its heading says, and what it turns out to hold. */
  heading?: ColumnKey;
  field?: LineField;
  /** Its figures could be percentages. */
  rates?: boolean;
  /** It may as well hold another field, so no sum proves its figures. */
  guessed?: boolean;
}

/** In text heights: how far from its heading a column may stand. */
const HEADING_REACH = 5;
/** A column of quantities with no heading is filled in this share of the rows. */
export const MOST_ROWS = 0.8;
/** A column may hold rates when more than this share of its figures could be. */
const MOSTLY_RATES = 0.75;
const NOT_FIGURES: ColumnKey[] = ['position', 'date', 'code', 'gtin', 'description'];

export const share = <Item>(items: Item[], test: (item: Item) => boolean): number =>
  items.filter(test).length / Math.max(1, items.length);

/** Projects figures onto the page's width: those that overlap make a column. */
function project(rows: Row[]): Column[] {
  const columns: (Column & { rows: Set<Row> })[] = [];
  const figures = rows.flatMap((row) => row.figures.map((figure) => ({ row, figure })));
  for (const { row, figure } of figures.sort(
    (a, b) => Number(b.figure.free) - Number(a.figure.free) || b.figure.box.right - a.figure.box.right,
  )) {
    const [column] = columns
      .filter((other) => !other.rows.has(row) && overlapX(other.box, figure.box) > 0)
      .sort((a, b) => overlapX(b.box, figure.box) - overlapX(a.box, figure.box));
    if (!column) columns.push({ box: figure.box, figures: [figure], rows: new Set([row]) });
    else {
      column.box = boxAround([column, figure]);
      column.figures.push(figure);
      column.rows.add(row);
    }
  }
  return columns.sort((a, b) => a.box.left - b.box.left);
}

export function headingOver(box: Box, headings: Heading[]): Heading | undefined {
  const fit = (heading: Heading): number => {
    const overlap = overlapX(heading.box, box);
    return overlap > 0
      ? overlap / Math.min(width(heading.box), width(box)) - Math.abs(centreX(heading.box) - centreX(box)) / 1e5
      : overlap;
  };
  const [best] = headings.toSorted((a, b) => fit(b) - fit(a));
  return best && fit(best) > -HEADING_REACH * height(best.box) ? best : undefined;
}

export const figureIn = (column: Column | undefined, row: Row): Figure | undefined =>
  column && row.figures.find((figure) => column.figures.includes(figure));

/** Small numbers that start every row are quantities, unless they count the rows. */
const leadsEachRow = (figures: Figure[], rows: Row[]): boolean =>
  figures.length >= MOST_ROWS * rows.length &&
  figures.every(({ number }) => number.start === 0 && /^\d\d?$/.test(number.value)) &&
  !countsRows(figures);

export const countsRows = (figures: Figure[]): boolean =>
  figures.length > 2 &&
  figures.toSorted((a, b) => a.box.top - b.box.top).every(({ number }, at) => number.value === String(at + 1));

/** Gives columns their headings. Ragged figures make several under one heading: those that share no row are one. */
function headed(columns: Column[], rows: Row[], headings: Heading[]): Column[] {
  const joined: (Column & { over?: Heading })[] = [];
  for (const column of columns) {
    const [over, last] = [headingOver(column.box, headings), joined.at(-1)];
    const under =
      over &&
      last?.over === over &&
      overlapX(over.box, boxAround([last, column])) > 0 &&
      !NOT_FIGURES.includes(over.key ?? 'date');
    if (under && !rows.some((row) => figureIn(last, row) && figureIn(column, row)))
      Object.assign(last, { box: boxAround([last, column]), figures: [...last.figures, ...column.figures] });
    else joined.push({ ...column, over, heading: over?.key });
  }
  return joined;
}

/** Rates are small and round, and have no currency. */
const isRate = ({ number: { percent, value }, line }: Figure): boolean =>
  percent || (/^[12]?\d(\.\d0*|\.[27]50*)?$/.test(value) && (line.currencies.length === 0 || line.numbers.length > 1));

/** The columns of figures in a table's rows. */
export function findColumns(rows: Row[], headings: Heading[]): Column[] {
  const projected = headed(project(rows), rows, headings);
  const isFigures = ({ figures, heading }: Column): boolean => {
    const real =
      (headings.length === 0 && leadsEachRow(figures, rows)) ||
      figures.some(({ free }) => free) ||
      (heading !== undefined && !NOT_FIGURES.includes(heading) && figures.length >= rows.length / 2) ||
      share(figures, ({ money }) => money) > 0.5;
    return (
      real &&
      !(
        heading &&
        NOT_FIGURES.includes(heading) &&
        (heading !== 'description' || !figures.some(({ free }) => free)) &&
        share(figures, ({ money }) => money) < 0.5
      )
    );
  };
  return projected
    .filter(
      (column) =>
        isFigures(column) &&
        share(column.figures, ({ number }) => isGtin(number.value) && number.value.length > 8) < 0.5,
    )
    .map((column) => ({ ...column, rates: share(column.figures, isRate) > MOSTLY_RATES }));
}
