import { expect, it } from 'vitest';
import { invoiceWith } from '../testing/exports';
import { discountUnitOf } from './discount-unit';

const lineWith = (discount: string, amount: string) =>
  invoiceWith({ fields: {}, lines: [{ quantity: '2', unitPrice: '40.00', discount, amount }] }).lines[0]!;

it.each([
  ['10', '72.00', 'percent'],
  ['-10.00', '70.00', 'amount'],
  ['10', '60.00', 'amount-each'],
  ['10', '55.00', 'unknown'],
  ['0', '80.00', undefined],
])('takes %s off 2 × 40.00, giving %s, for %s', (discount, amount, unit) =>
  expect(discountUnitOf(lineWith(discount, amount))).toBe(unit),
);

it('goes by a printed per cent sign where the line does not multiply out', () => {
  const line = lineWith('10', '55.00');
  expect(discountUnitOf({ ...line, discount: { ...line.discount!, text: '10 %' } })).toBe('percent');
});

it('takes a discount with a currency sign for money, even where a percentage fits too', () => {
  const line = invoiceWith({
    fields: {},
    lines: [{ quantity: '2', unitPrice: '100.00', discount: '10', amount: '180.00' }],
  }).lines[0]!;
  expect(discountUnitOf({ ...line, discount: { ...line.discount!, text: '€10' } })).toBe('amount-each');
});
