import fc from 'fast-check';
import { expect, it } from 'vitest';
import { invoiceWith } from '../testing/exports';
import { withExportedSigns } from './signs';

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
    expect(withExportedSigns(document('credit-note', amount, signs))).toMatchObject({
      fields: { total: { value: `-${amount}` }, taxTotal: { value: '0.00' } },
      lines: [{ quantity: { value: '-1' }, unitPrice: { value: amount }, amount: { value: `-${amount}` } }],
      taxes: [{ base: { value: `-${amount}` } }],
    });
    expect(withExportedSigns(document('invoice', amount, signs))).toEqual(document('invoice', amount, signs));
  });
  fc.assert(property, { seed: 11 });
});

it.each([
  ['invoice', ''],
  ['credit-note', '-'],
])('gives what is taken off the total of a document of type %s the sign of that total', (documentType, sign) => {
  const fields = { documentType, total: '80.00', discount: '-10.00', withholding: '10.00', amountPaid: '-5.00' };
  expect(withExportedSigns(invoiceWith({ fields })).fields).toMatchObject({
    total: { value: `${sign}80.00` },
    discount: { value: `${sign}10.00` },
    withholding: { value: `${sign}10.00` },
    amountPaid: { value: `${sign}5.00` },
  });
});

it('makes a credit note’s amounts in the home currency negative, and leaves its rate alone', () => {
  const fields = {
    documentType: 'credit-note',
    total: '-80.00',
    homeTotal: '2000.00',
    homeTaxTotal: '-1.00',
    exchangeRate: '25',
  };
  expect(withExportedSigns(invoiceWith({ fields: { ...fields, earlyDiscount: '1.60' } })).fields).toMatchObject({
    homeTotal: { value: '-2000.00' },
    homeTaxTotal: { value: '-1.00' },
    exchangeRate: { value: '25' },
    earlyDiscount: { value: '-1.60' },
  });
});
