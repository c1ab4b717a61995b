import { describe, expect, it } from 'vitest';
import { Job } from '../export/job';
import xero from '../export/xero';
import xlsx from '../export/xlsx';
import { english } from '../messages/words';
import { filesWith, type PlainInvoice } from '../testing/exports';

const fields = { currency: 'EUR', subtotal: '100.00', taxTotal: '18.00', total: '118.00' };

describe.each(Object.entries({ xlsx, xero }))('%s', (_, exporter) => {
  const notesOn = (taxes: PlainInvoice['taxes'], lines?: PlainInvoice['lines']): string[] =>
    new Job(exporter, filesWith({ fields, taxes, lines })).review.remarks.flatMap(({ notes }) =>
      notes.map(english.say),
    );

  it('says nothing where the tax is exported as it was reviewed', () => {
    expect(notesOn([{ rate: '18', base: '100.00', amount: '18.00' }])).toEqual([]);
    expect(notesOn([{ rate: '18.0', amount: '18.00' }])).toEqual([]);
    expect(notesOn([], [{ taxRate: '18', amount: '100.00' }])).toEqual([]);
  });

  it('names a rate that is worked out, unless the file itself marks it', () =>
    expect(notesOn([])).toEqual(
      exporter === xlsx
        ? []
        : ['Its tax is exported as 18.00 at 18% on 100.00. The rate is worked out from its amounts.'],
    ));

  it('names rows that are merged, changed or added', () => {
    const half = { rate: '9', base: '100.00', amount: '9.00' };
    const gross = { rate: '18', base: '118.00', amount: '18.00' };
    const part = { rate: '20', base: '90.00', amount: '18.00' };
    expect([[half, half], [gross], [part]].map((taxes) => notesOn(taxes))).toEqual([
      ...Array(2).fill([expect.stringMatching(/18.00 at 18% on 100.00. That differs/)]),
      [expect.stringMatching(/at 20% on 90.00, and 0 at 0% on 10.00. That differs/)],
    ]);
  });
});

it('names a workbook’s row that holds what the lines lack', () => {
  const invoice = {
    fields,
    taxes: [{ rate: '18', amount: '18.00' }],
    lines: [{ amount: '60.00' }, { amount: '25.00' }],
  };
  expect(new Job(xlsx, filesWith(invoice)).review.remarks.flatMap(({ notes }) => notes.map(english.say))).toEqual([
    expect.stringContaining('The row “Rest of the invoice” holds what they lack.'),
  ]);
});

it('shows the minus of a base that a discount after tax leaves', () => {
  const invoice = {
    fields: { ...fields, discount: '30.00', total: '88.00' },
    taxes: [{ rate: '18', base: '100.00', amount: '18.00' }],
  };
  expect(new Job(xlsx, filesWith(invoice)).review.remarks.flatMap(({ notes }) => notes.map(english.say))).toEqual([
    expect.stringContaining('18.00 at 18% on 100.00, and 0 at 0% on -30.00.'),
  ]);
});
