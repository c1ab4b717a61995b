import { isGtin } from '../../locale/check-digits';
import type { Value } from '../../model/invoice';
import { absolute, equal, isZero, multiply, negate, padded, percentOf, sum, within } from '../../model/money';
import { figuresOf, rowProof } from '../../model/row-arithmetic';
import type { Check, Verdict } from './check';

/** Quantity × price − discount = amount. */
export const rows: Check = ({ lines }) =>
  lines.flatMap((line, at): Verdict[] => {
    const { quantity, unitPrice, gtin } = line;
    const amount = line.netAmount ?? line.amount;
    const code: Verdict[] = gtin && isGtin(gtin.value) ? [{ proves: [gtin], reason: 'Its check digit holds' }] : [];
    // XML may give a price for several units, and charges that the row does not show.
    if (!quantity || !unitPrice || !amount || amount.source === 'xml') return code;
    const proof = rowProof(figuresOf(line));
    if (proof)
      return proof.exact && !isZero(amount.value)
        ? [...code, { proves: proof.fields.map((field) => line[field]), reason: proof.sum }]
        : code;
    const message = `Line ${at + 1} does not add up: ${quantity.value} × ${unitPrice.value} = ${padded(multiply(quantity.value, unitPrice.value), unitPrice.value)}, but it says ${amount.value}.`;
    return [...code, { doubts: [quantity, unitPrice, amount], warning: { code: 'line', message } }];
  });

/** The rows add up to the net or the gross total. */
export const rowSum: Check = ({
  lines,
  fields: { subtotal, taxTotal, total, discount, shipping, rounding },
}): Verdict[] => {
  const columns = (['amount', 'netAmount'] as const)
    .map((field) => lines.flatMap((line) => line[field] ?? []))
    .filter((column) => column.length > 0);
  const [first] = columns;
  const printed = subtotal ?? total;
  if (!first || !printed) return [];
  const sumOf = (column: Value[]): string => sum(column.map(({ value }) => value));
  const proofs = columns.flatMap((column) => {
    const target = [subtotal, total].find((amount) => amount && equal(absolute(amount.value), absolute(sumOf(column))));
    return target
      ? [
          {
            proves: column.length > 1 ? [...column, target === subtotal ? subtotal : undefined] : [],
            reason: `The ${column.length} lines add up to ${target.value}`,
          },
        ]
      : [];
  });
  if (proofs.length > 0) return proofs;
  const optional = [
    discount && negate(absolute(discount.value)),
    shipping?.value,
    taxTotal && absolute(taxTotal.value),
    rounding?.value,
  ].filter((term) => term !== undefined);
  const sums = optional.reduce(
    (all, term) => [...all, ...all.map((soFar) => sum([soFar, term]))],
    columns.map((column) => absolute(sumOf(column))),
  );
  // Each row may have been rounded by half a cent.
  const slack = multiply('0.005', String(lines.length + 1));
  if (
    [subtotal, total].some((amount) => amount && sums.some((option) => within(option, absolute(amount.value), slack)))
  )
    return [];
  const message = `The lines add up to ${sumOf(first)}, but the ${subtotal ? 'net amount' : 'total'} is ${printed.value}. A line may be missing or misread.`;
  return [{ doubts: [], warning: { code: 'lines-sum', message } }];
};

/** Each tax is its rate of its base, to the cent or two that rounding by line may cost. */
export const taxRows: Check = ({ taxes }) =>
  taxes.flatMap(({ rate, base, amount }): Verdict[] => {
    if (!rate || !base || !amount) return [];
    const expected = percentOf(absolute(base.value), rate.value);
    const reason = `${rate.value}% of ${base.value} = ${amount.value}`;
    if (within(expected, absolute(amount.value), '0.005'))
      return isZero(rate.value) ? [] : [{ proves: [rate, amount], reason }];
    if (within(expected, absolute(amount.value), '0.05')) return [];
    return [
      {
        doubts: [rate, base, amount],
        warning: { code: 'tax', message: `${rate.value}% of ${base.value} is not ${amount.value}.` },
      },
    ];
  });
