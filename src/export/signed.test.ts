import fc from 'fast-check';
import { expect, it } from 'vitest';
import { invoiceWith } from '../testing/exports';
import { withCreditSign } from './signed';

const document = (documentType, amount, [inTotals, inLines, inTaxes]) =>
  invoiceWith({
    fields: { documentType, total: inTotals + amount, taxTotal: '0.00' },
    lines: [{ quantity: `${inLines}1`, unitPrice: amount, amount: inLines + amount }],
    taxes: [{ rate: '0', base: inTaxes + amount, amount: '0.00' }],
  });

it('makes a credit note negative once, whichever of its parts are printed so, and leaves an invoice alone', () => {
  const amounts = fc.integer({ min: 1, max: 1e8 }).map((cents) => (cents / 100).toFixed(2));
  const sign = fc.constantFrom('', '-');
  const property = fc.property(amounts, fc.tuple(sign, sign, sign), (amount, signs) => {
    expect(withCreditSign(document('credit-note', amount, signs))).toMatchObject({
      fields: { total: { value: `-${amount}` }, taxTotal: { value: '0.00' } },
      lines: [{ quantity: { value: '-1' }, unitPrice: { value: amount }, amount: { value: `-${amount}` } }],
      taxes: [{ base: { value: `-${amount}` } }],
    });
    expect(withCreditSign(document('invoice', amount, signs))).toEqual(document('invoice', amount, signs));
  });
  fc.assert(property, { seed: 11 });
});
