import type { ColumnKey } from '../../locale/vocabulary';
import type { LineField } from '../../model/fields';
import { countsRows, figureIn, share, type Column } from './columns';
import { unitOf } from './text-cells';
import type { Row } from './tokens';

export type Names = Partial<Record<LineField, Column>>;

// Columns are only named here, by trying every combination, so their figures may be floating point. No value comes of them.
type Cells = Map<Column | undefined, number[]>;

/** The arithmetic of this many rows is enough to name the columns. */
const SAMPLE = 24;
/** What rounding may change: of a product, and of each unit's price. */
const [CENT, HALF_CENT] = [0.011, 0.005];
/** A price may be for this many units. */
const PRICED_PER = [100, 1000];
/** What a row that multiplies out only so counts for. */
const PRICED_PROOF = 0.9;
/** Rounding the price changes a product by at most one part in this many. */
const ROUNDING_PARTS = 50;
/** What adds to the fit of a naming: that it holds at all, that all rows multiply out, and the rest. */
const WEIGHT = { holds: 2, allRows: 3, quantityFirst: 0.2, otherHeading: -0.6 };
/** The product stands among the last this many columns. */
const LAST_COLUMNS = 6;

const cellsOf = (columns: Column[], rows: Row[]): Cells =>
  new Map(
    columns.map((column) => [
      column,
      rows.slice(0, SAMPLE).map((row) => Math.abs(Number(figureIn(column, row)?.number.value))),
    ]),
  );

/** A heading speaks for a role, against it, or not at all. */
const fits = (column: Column, ...keys: ColumnKey[]): number =>
  !column.heading ? 0 : keys.includes(column.heading) ? 1 : WEIGHT.otherHeading;

/** From about -2 to 2: how much a column looks like quantities rather than prices. */
export function countLike(column: Column, rows: Row[]): number {
  const { figures } = column;
  const measured = share(rows.slice(0, SAMPLE), (row) => {
    const figure = figureIn(column, row);
    return figure !== undefined && unitOf(row, figure) !== undefined;
  });
  return (
    measured -
    share(figures, ({ line }) => /^\d+[.)]$/.test(line.text)) -
    Number(countsRows(figures)) +
    share(figures, ({ number }) => /^-?\d{1,2}(\.0*)?$/.test(number.value)) / 2 -
    share(figures, ({ money }) => money) -
    share(figures, ({ line }) => line.currencies.length > 0 && line.numbers.length === 1)
  );
}

/** How many rows multiply out, of those with a quantity, a price and a product other than nought. */
function multiplies(
  cells: Cells,
  { quantity, unitPrice, discount, taxRate, netAmount }: Names,
): { proven: number; of: number } {
  const count = { proven: 0, of: 0 };
  cells.get(netAmount)?.forEach((product, row) => {
    const [units = NaN, price = NaN, off, rate] = [quantity, unitPrice, discount, taxRate].map(
      (column) => cells.get(column)?.[row],
    );
    if (!product || Number.isNaN(units * price)) return;
    const gross = units * price;
    const nets = off ? [gross, gross * (1 - off / 100), gross - off, gross - units * off] : [gross];
    const slack = CENT + Math.min(units * HALF_CENT, product / ROUNDING_PARTS);
    const holds = [...nets, ...(rate ? nets.map((net) => net * (1 + rate / 100)) : [])].some(
      (net) => Math.abs(net - product) <= slack,
    );
    count.of++;
    count.proven += holds
      ? 1
      : quantity?.heading === 'quantity' && PRICED_PER.some((per) => Math.abs(gross / per - product) <= CENT)
        ? PRICED_PROOF
        : 0;
  });
  return count;
}

/** The quantity, price, discount and product that multiply out in the most rows, helped by their headings. */
export function nameProduct(columns: Column[], rows: Row[], named: Names): { fit: number; names: Names } {
  const cells = cellsOf([...columns, ...[named.discount, named.taxRate].flatMap((column) => column ?? [])], rows);
  const size = Math.min(SAMPLE, rows.length);
  const looks = new Map(columns.map((column) => [column, countLike(column, rows)]));
  let best = { fit: 0, names: {} };
  for (const netAmount of columns.filter(({ heading }) => heading !== 'quantity').slice(-LAST_COLUMNS)) {
    const before = columns.filter((column) => column.box.left < netAmount.box.left);
    for (const unitPrice of before)
      for (const quantity of before.filter((column) => column !== unitPrice)) {
        const plausible =
          (looks.get(quantity) ?? 0) -
          (looks.get(unitPrice) ?? 0) +
          (quantity.box.left < unitPrice.box.left ? WEIGHT.quantityFirst : 0);
        const headed =
          fits(quantity, 'quantity', 'unit') +
          fits(unitPrice, 'unitPrice') +
          fits(netAmount, 'amount', 'netAmount') / 2;
        const discounts = named.discount
          ? [named.discount]
          : [undefined, ...before.filter(({ box }) => box.left > Math.max(unitPrice.box.left, quantity.box.left))];
        for (const discount of discounts) {
          const names = { quantity, unitPrice, discount, netAmount };
          const { proven, of } = multiplies(cells, { ...named, ...names });
          // A column is taken for a discount, with no heading to say so, only where that proves more rows.
          const fit =
            WEIGHT.holds +
            (WEIGHT.allRows * proven) / size +
            headed +
            plausible / 2 -
            (discount === named.discount ? 0 : 1 / SAMPLE);
          if (proven >= Math.max(PRICED_PROOF, of / 2) && fit > best.fit) best = { fit, names };
        }
      }
  }
  return best;
}

/** The columns in which net + tax = gross, or net × rate = tax, or net and rate make gross. */
export function nameTaxes(
  columns: Column[],
  rows: Row[],
  { quantity, unitPrice, discount, netAmount, taxRate }: Names,
): Names {
  const cells = cellsOf(columns, rows);
  const others = columns.filter((column) => ![quantity, unitPrice, discount].includes(column));
  const holds = (terms: Column[], rest: (...values: number[]) => number): boolean => {
    const filled = Array.from({ length: Math.min(SAMPLE, rows.length) }, (_, row) =>
      terms.map((term) => cells.get(term)?.[row] ?? NaN),
    ).filter((values) => values.every(Boolean));
    return share(filled, (values) => Math.abs(rest(...values)) <= 2 * CENT) > 0.5;
  };
  const rates = taxRate ? [taxRate] : others.filter(({ rates: round }) => round);
  const sums = others.filter((column) => column !== taxRate && share(column.figures, ({ money }) => money) > 0.5);
  const found = sums.flatMap((net) => {
    const after = sums.filter(({ box }) => box.left > net.box.left);
    const rateOf = (column: Column, more: number): Column | undefined =>
      rates.find(
        (rate) =>
          ![net, column].includes(rate) &&
          holds([net, rate, column], (n = 0, r = 0, c = 0) => n * (more + r / 100) - c),
      );
    return sums
      .filter((last) => last !== net)
      .flatMap((last): Names[] => {
        const taxAmount = after.find(
          (tax) => tax.box.left < last.box.left && holds([net, tax, last], (n = 0, t = 0, g = 0) => n + t - g),
        );
        const [grossRate, lastRate] = [after.includes(last) ? rateOf(last, 1) : undefined, rateOf(last, 0)];
        // Two amounts that make a third are net and tax only if something else says so.
        if (grossRate || (taxAmount && (net === netAmount || taxAmount.heading?.startsWith('tax'))))
          return [
            { netAmount: net, amount: last, ...(taxAmount && { taxAmount }), ...(grossRate && { taxRate: grossRate }) },
          ];
        return lastRate ? [{ netAmount: net, taxAmount: last, taxRate: lastRate }] : [];
      });
  });
  return { ...found.find(({ amount }) => !amount), ...found.findLast(({ amount }) => amount) };
}
