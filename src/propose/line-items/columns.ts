import { isGtin } from '../../locale/check-digits';
import type { ColumnKey } from '../../locale/vocabulary';
import { boxAround, centreX, height, overlapX, width, type Box } from '../../model/box';
import type { LineField } from '../../model/fields';
import { rowProof } from '../../model/row-arithmetic';
import type { Heading } from './header';
import type { Figure, Row } from './tokens';

export interface Column {
  box: Box;
  figures: Figure[];
  /** What its heading says, and what it turns out to hold. */
  heading?: ColumnKey;
  field?: LineField;
}

/** The arithmetic of this many rows is enough to name the columns. */
const SAMPLE = 24;
/** In text heights: how far from its heading a column may stand. */
const HEADING_REACH = 5;
const NOT_FIGURES: ColumnKey[] = ['position', 'date', 'code', 'gtin', 'description'];

const share = <Item>(items: Item[], test: (item: Item) => boolean): number =>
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
  figures.length >= 0.8 * rows.length &&
  figures.every(({ number }) => number.start === 0 && /^\d\d?$/.test(number.value)) &&
  !countsRows(figures);

const countsRows = (figures: Figure[]): boolean =>
  figures.length > 2 &&
  figures.toSorted((a, b) => a.box.top - b.box.top).every(({ number }, at) => number.value === String(at + 1));

/** The quantity, price and product that multiply out in the most rows, helped by their headings. */
function nameByArithmetic(
  columns: Column[],
  rows: Row[],
  named: Partial<Record<LineField, Column>>,
): Partial<Record<LineField, Column>> {
  const sample = rows.slice(0, SAMPLE);
  const cells = new Map(columns.map((column) => [column, sample.map((row) => figureIn(column, row)?.number.value)]));
  const at = (column: Column | undefined, row: number): string | undefined => column && cells.get(column)?.[row];
  const fits = (column: Column, ...keys: ColumnKey[]): number =>
    !column.heading ? 0 : keys.includes(column.heading) ? 1 : -0.6;
  let best = { score: 0, names: {} };
  for (const product of columns.filter(({ heading }) => heading !== 'quantity').slice(-4))
    for (const unitPrice of columns.filter((column) => column.box.left < product.box.left))
      for (const quantity of columns.filter((column) => column !== unitPrice && column.box.left < product.box.left)) {
        const proven = sample.filter((_, row) =>
          rowProof({
            quantity: at(quantity, row),
            unitPrice: at(unitPrice, row),
            amount: at(product, row),
            discount: at(named.discount, row),
            taxRate: at(named.taxRate, row),
          }),
        ).length;
        const plausible =
          share(unitPrice.figures, ({ money }) => money) -
          share(quantity.figures, ({ money }) => money) +
          (quantity.box.left < unitPrice.box.left ? 0.2 : 0);
        const score =
          2 +
          (2 * proven) / sample.length +
          fits(quantity, 'quantity', 'unit') +
          fits(unitPrice, 'unitPrice') +
          fits(product, 'amount', 'netAmount') / 2 +
          plausible / 2;
        const filled = sample.filter((_, row) => at(quantity, row) && at(unitPrice, row)).length;
        if (proven >= Math.max(1, filled / 2) && score > best.score)
          best = { score, names: { quantity, unitPrice, netAmount: product } };
      }
  return best.names;
}

/** The columns of figures in a table's rows, each with the field that it holds. */
export function findColumns(rows: Row[], headings: Heading[]): Column[] {
  const projected = project(rows).map((column) => ({ ...column, heading: headingOver(column.box, headings)?.key }));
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
  const columns = projected.filter(
    (column) =>
      isFigures(column) && share(column.figures, ({ number }) => isGtin(number.value) && number.value.length > 8) < 0.5,
  );
  const headed = (key: ColumnKey): Column[] =>
    columns
      .filter(({ heading }) => heading === key)
      .sort((a, b) => Math.round((b.figures.length - a.figures.length) / rows.length));
  const percent = (column: Column): boolean => share(column.figures, ({ number }) => number.percent) > 0.5;
  // A heading that only says "VAT" stands over rates or over amounts; rates are few and round.
  const isRates = (column: Column): boolean =>
    percent(column) ||
    column.figures.every(
      ({ number }) => /^([12]?\d)(\.\d?0*)?$/.test(number.value) && !/\.[1-46-9]0/.test(number.value),
    );
  const named: Partial<Record<LineField, Column>> = {
    discount: headed('discount')[0],
    taxRate:
      headed('taxRate').find(isRates) ?? columns.findLast((column) => percent(column) && column.heading !== 'discount'),
  };
  named.taxAmount = [...headed('taxAmount'), ...headed('taxRate')].find(
    (column) => column !== named.taxRate && !percent(column),
  );
  // Two headings set close together, as "VAT" and "Total", read as one. Quantity × price is never the tax.
  const unnamed = columns.filter((column) => column !== named.discount && column !== named.taxRate && !percent(column));
  if (named.taxAmount && named.taxAmount === nameByArithmetic(unnamed, rows, named).netAmount)
    [named.taxAmount.heading, named.taxAmount] = ['amount', undefined];
  const free = columns.filter(
    (column) => !Object.values(named).includes(column) && !percent(column) && column.heading !== 'discount',
  );
  const sums = free.filter(
    ({ heading, figures }) =>
      (heading === 'amount' || heading === 'netAmount' || share(figures, ({ money }) => money) > 0.5) &&
      figures.length >= rows.length / 3,
  );
  const amount =
    sums.findLast(({ heading }) => heading === 'amount' || heading === 'netAmount') ??
    sums.at(-1) ??
    free.findLast(({ heading }) => heading === 'unitPrice');
  const byHeading = {
    quantity: headed('quantity')[0],
    unitPrice: headed('unitPrice')[0],
    netAmount: headed('netAmount').at(-1),
  };
  const fields = { ...named, ...byHeading, ...nameByArithmetic(free, rows, named), amount };
  if (!fields.quantity && headings.length === 0)
    fields.quantity = free.find(
      (column) =>
        column !== amount &&
        column.figures.length >= 0.8 * rows.length &&
        !countsRows(column.figures) &&
        column.figures.every(({ number }) => /^\d\d?$/.test(number.value)),
    );
  const fieldOf = (column: Column): LineField | undefined =>
    column === amount ? 'amount' : (Object.keys(fields) as LineField[]).find((field) => fields[field] === column);
  return columns.map((column) => ({ ...column, field: fieldOf(column) }));
}
