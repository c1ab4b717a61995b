import type { ColumnKey } from '../../locale/vocabulary';
import { LINE_FIELD_NAMES } from '../../model/fields';
import { countLike, nameProduct, nameTaxes, type Names } from './arithmetic';
import { countsRows, figureIn, findColumns, MOST_ROWS, share, type Column } from './columns';
import type { Heading } from './header';
import type { Row } from './tokens';

/** With no heading, quantities must look this much more like counts than the prices do for their role to be certain. */
const DISTINCT = 0.9;

const isPercent = ({ figures }: Column): boolean => share(figures, ({ number }) => number.percent) > 0.5;
const isSum = ({ heading }: Column): boolean => heading === 'amount' || heading === 'netAmount';

/** Figures that differ from row to row, always as the same share of another column, are amounts of tax and no rates. */
function followsAnother(column: Column, columns: Column[], rows: Row[]): boolean {
  const ratios = (other: Column): Set<string> =>
    new Set(
      rows.map((row) =>
        (Number(figureIn(column, row)?.number.value) / Number(figureIn(other, row)?.number.value)).toFixed(2),
      ),
    );
  const varies = new Set(column.figures.map(({ number }) => number.value)).size > 1;
  return (
    varies &&
    !isPercent(column) &&
    columns.some((other) => other !== column && ratios(other).size === 1 && !ratios(other).has('NaN'))
  );
}

/** The right-most column of sums that most rows fill. */
function amountOf(free: Column[], rows: Row[]): Column | undefined {
  const sums = free.filter(
    (column) =>
      (isSum(column) || share(column.figures, ({ money }) => money) > 0.5) && column.figures.length >= rows.length / 3,
  );
  return sums.findLast(isSum) ?? sums.at(-1) ?? free.findLast(({ heading }) => heading === 'unitPrice');
}

/** Small whole numbers in most rows, which do not just count the rows, are quantities if nothing else is. */
const isCounts = ({ figures, heading }: Column, amount?: Column): boolean =>
  !heading &&
  figures.length >= MOST_ROWS * (amount?.figures.length ?? Infinity) &&
  !countsRows(figures) &&
  figures.every(({ number }) => /^\d\d?$/.test(number.value));

function nameColumns(columns: Column[], rows: Row[], headings: Heading[]): Names {
  const headed = (key: ColumnKey): Column[] =>
    columns
      .filter(({ heading }) => heading === key)
      .sort((a, b) => Math.round((b.figures.length - a.figures.length) / rows.length));
  // A heading that only says "VAT" stands over rates or over amounts.
  const rates: Names = {
    discount: headed('discount')[0],
    taxRate:
      headed('taxRate').find((column) => column.rates && !followsAnother(column, columns, rows)) ??
      columns.findLast((column) => isPercent(column) && column.heading !== 'discount'),
  };
  const plain = columns.filter((column) => column !== rates.discount && column !== rates.taxRate && !isPercent(column));
  // Percentages under no heading may be the discount.
  const percentages = rates.discount
    ? undefined
    : columns.find((column) => isPercent(column) && !column.heading?.startsWith('tax'));
  const [asRates, asDiscount] = [
    nameProduct(plain, rows, rates),
    percentages && nameProduct(plain, rows, { ...rates, discount: percentages }),
  ];
  const { names: product } = asDiscount && asDiscount.fit > asRates.fit ? asDiscount : asRates;
  if (product.discount && product.discount === rates.taxRate) delete rates.taxRate;
  const multiplied = Object.values(product);
  // Two headings set close together, as "VAT" and "Total", read as one. Quantity × price is never the tax.
  if (product.netAmount?.heading?.startsWith('tax')) product.netAmount.heading = 'amount';
  const taxAmount = [...headed('taxAmount'), ...headed('taxRate')].find(
    (column) => plain.includes(column) && !multiplied.includes(column) && !(column.rates && rates.taxRate),
  );
  const free = plain.filter(
    (column) => column !== taxAmount && column !== product.discount && column.heading !== 'discount',
  );
  // Rates and remarks may follow the product. Only a column that is headed as a sum takes its place.
  const last = amountOf(free, rows);
  const amount =
    product.netAmount && last && (last.box.left < product.netAmount.box.left || (last.rates && !isSum(last)))
      ? product.netAmount
      : last;
  const names: Names = {
    ...rates,
    taxAmount,
    quantity: headed('quantity')[0],
    unitPrice: headed('unitPrice')[0],
    netAmount: headed('netAmount').at(-1),
    ...product,
    amount,
  };
  const taxes = nameTaxes(columns, rows, names);
  if (taxes.amount && amount && taxes.amount.box.left < amount.box.left) delete taxes.amount;
  if (taxes.taxAmount === amount) names.amount = taxes.netAmount;
  if (!headings.some(({ key }) => key === 'quantity'))
    names.quantity ??= free.find((column) => column !== amount && isCounts(column, amount));
  // A row is checked against its product, which stays the net amount.
  return {
    ...names,
    ...taxes,
    ...(product.netAmount && product.netAmount !== (taxes.amount ?? names.amount) && { netAmount: product.netAmount }),
  };
}

/** The columns that have no heading of their own, and whose role arithmetic leaves open. */
function guessed(columns: Column[], rows: Row[], names: Names): Column[] {
  const { quantity, unitPrice, amount } = names;
  const unheaded = quantity && unitPrice && unitPrice.heading !== 'unitPrice';
  const swappable =
    unheaded && quantity.heading !== 'quantity' && countLike(quantity, rows) - countLike(unitPrice, rows) < DISTINCT;
  const unnamed = columns.filter((column) => !column.rates && !Object.values(names).includes(column));
  // Any of a row's sums passes for the price of one unit.
  const single =
    unheaded &&
    unnamed.some(({ figures }) => figures.some(({ money }) => money)) &&
    quantity.figures.some(({ number }) => Number(number.value) === 1);
  const followed = amount && !isSum(amount) && unnamed.some(({ box }) => box.left > amount.box.left);
  return [...(swappable ? [quantity, unitPrice] : []), ...(single ? [unitPrice] : []), ...(followed ? [amount] : [])];
}

/** The columns of figures in a table's rows, each with the field that it holds by its heading and by arithmetic. */
export function namedColumns(rows: Row[], headings: Heading[]): Column[] {
  const columns = findColumns(rows, headings);
  const names = nameColumns(columns, rows, headings);
  const guesses = guessed(columns, rows, names);
  return columns.map((column) => ({
    ...column,
    guessed: guesses.includes(column),
    field: column === names.amount ? 'amount' : LINE_FIELD_NAMES.find((field) => names[field] === column),
  }));
}
