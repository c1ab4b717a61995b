import { describe, expect, it } from 'vitest';
import { prove } from '../../decide/prove';
import { vetoed } from '../../decide/status';
import { correct } from '../../edit/correct';
import { page, said, scanned, statuses, taxValues, values, warnings } from '../../testing/drawn-page';
import { read } from '../../testing/traps';

describe('between net and total', () => {
  it.each([
    ['Rounding            -0.01', '119.99', { rounding: '-0.01' }],
    ['Stamp duty           2.00', '122.00', { stampDuty: '2.00' }],
    ['Shipping             7.50', '127.50', { shipping: '7.50' }],
    ['Withholding tax    -15.00', '105.00', { withholding: '-15.00' }],
    ['Discount            10.00', '110.00', { discount: '10.00' }],
  ])('stands %s', async (line, total, extra) => {
    const invoice = await read(
      page([`\nSubtotal           100.00\nVAT 20%             20.00\n${line}\nTotal              ${total}`]),
    );
    expect(values(invoice)).toMatchObject({ subtotal: '100.00', taxTotal: '20.00', total, ...extra });
    expect([statuses(invoice).total, warnings(invoice)]).toEqual(['verified', []]);
  });

  it('takes the rounded total of a till receipt, even with no caption', async () => {
    expect(
      values(
        await read(page`
      TOTAL AMT          60.32
      ROUNDING ADJ       -0.02
                         60.30
      CASH              100.00
      CHANGE             39.70`),
      ).total,
    ).toBe('60.30');
  });
});

describe('total, paid and due', () => {
  it('takes the balance due, not the total, when a deposit was paid', async () => {
    const invoice = await read(page`
      Total incl. VAT     1,200.00
      Deposit received      200.00
      Balance due         1,000.00`);
    expect(values(invoice)).toMatchObject({ total: '1200.00', amountPaid: '200.00', amountDue: '1000.00' });
    expect(said(invoice.fields.amountDue.reason)).toBe('1200.00 − 200.00 = 1000.00');
  });

  it('keeps the total of a paid invoice', async () => {
    expect(
      values(
        await read(page`
      Amount due          0.00

      Total              96.00
      Amount paid        96.00`),
      ),
    ).toMatchObject({ total: '96.00', amountDue: '0.00' });
  });

  it('keeps an old balance out of the total', async () => {
    expect(
      values(
        await read(page`
      Previous balance         40.00
      Total new charges        85.20
      Total amount due        125.20`),
      ),
    ).toMatchObject({ previousBalance: '40.00', total: '85.20', amountDue: '125.20' });
  });
});

describe('misleading captions', () => {
  it('finds the net amount under a subtotal that includes tax', async () => {
    expect(
      values(
        await read(page`
      Subtotal           119.00
      Total              119.00
      Net                100.00
      VAT 19%             19.00`),
      ),
    ).toMatchObject({ subtotal: '100.00', total: '119.00' });
  });

  it('takes "Brutto" before tax for the net amount', async () => {
    expect(
      values(
        await read(page`
      Brutto                 200.00
      Mehrwertsteuer 8.1%     16.20
      Netto inkl. MWST       216.20`),
      ),
    ).toMatchObject({ subtotal: '200.00', total: '216.20' });
  });

  it('takes a final "net amount" for the total, and adds up the halves of GST', async () => {
    const invoice = await read(page`
      Taxable value      1,000.00
      CGST 9%               90.00
      SGST 9%               90.00
      Net amount         1,180.00`);
    expect(values(invoice)).toMatchObject({ subtotal: '1000.00', taxTotal: '180.00', total: '1180.00' });
    expect([statuses(invoice).taxTotal, taxValues(invoice).length]).toEqual(['likely', 2]);
  });

  it('takes the last of several subtotals', async () => {
    expect(
      values(
        await read(page`
      Subtotal            60.00
      Subtotal            40.00
      Subtotal           100.00
      Tax 10%             10.00
      Total              110.00`),
      ).subtotal,
    ).toBe('100.00');
  });

  it('reads a tax that is printed only by rate', async () => {
    const invoice = await read(page`
      Taux        Base        TVA
      20 %      100,00      20,00
      5,5 %     200,00      11,00

      Total HT             300,00
      Total TTC            331,00`);
    expect(values(invoice)).toMatchObject({ taxTotal: '31.00', total: '331.00' });
    expect(taxValues(invoice)).toEqual([
      { rate: '20', base: '100.00', amount: '20.00' },
      { rate: '5.5', base: '200.00', amount: '11.00' },
    ]);
  });
});

describe('rounded arithmetic', () => {
  it('accepts a tax that is a cent off its rate', async () => {
    const invoice = await read(page`
      Netto                66,55
      MwSt. 19%            12,65
      Gesamtbetrag         79,20`);
    expect(said([statuses(invoice).taxTotal, invoice.fields.total.reason, warnings(invoice)])).toEqual([
      'verified',
      '66.55 + 12.65 = 79.20',
      [],
    ]);
  });

  it('accepts a price that was rounded to a cent', async () => {
    expect(
      warnings(
        await read(page`
      Description        Qty      Price      Amount
      Storage, GB       1024       0.01       12.44

                               Total          12.44`),
      ),
    ).toEqual([]);
  });
});

describe('an invoice that does not add up', () => {
  const drawn = page`
    Subtotal           100.00
    VAT 20%             20.00
    Total              130.00`;

  it('is reported as printed, and flagged', async () => {
    const invoice = await read(drawn);
    expect(values(invoice)).toMatchObject({ subtotal: '100.00', taxTotal: '20.00', total: '130.00' });
    expect([statuses(invoice).total, warnings(invoice)]).toEqual(['check', ['totals']]);
  });

  it('takes the second reader’s figure where that one adds up, without verifying it', async () => {
    const invoice = await read(scanned(drawn, 0.95, { '130.00': '120.00' }));
    expect([values(invoice).total, statuses(invoice).total, warnings(invoice)]).toEqual(['120.00', 'likely', []]);
  });
});

it.each(['', '-'])('reads a credit note with the sign "%s" as printed', async (sign) => {
  const invoice = await read(
    page([`\nCredit note\n\nSubtotal     ${sign}100.00\nVAT 20%      ${sign}20.00\nTotal        ${sign}120.00`]),
  );
  expect(values(invoice)).toMatchObject({
    documentType: 'credit-note',
    total: `${sign}120.00`,
    taxTotal: `${sign}20.00`,
  });
  expect(statuses(invoice).total).toBe('verified');
});

describe('a part that adds up by itself', () => {
  it('gives way to the sum at the foot of its column', async () => {
    const invoice = await read(page`
      Nettobetrag      MwSt-Betrag      Endbetrag
           100,00            19,00         119,00
            50,00             3,50          53,50
           150,00            22,50         172,50`);
    expect(values(invoice)).toMatchObject({ subtotal: '150.00', taxTotal: '22.50', total: '172.50' });
  });

  it('is not proven to be nothing by an amount less itself', async () => {
    const invoice = await read(page`
      Subtotal             100.00
      Discount             100.00
      Amount                    0`);
    expect(statuses(invoice).total).toBe('check');
  });

  it('is not proven as the total while a later total is unexplained', async () => {
    const invoice = await read(page`
      Subtotal             100.00
      VAT 20%               20.00
      Total                120.00

      Grand total           47.10`);
    expect([values(invoice).total, statuses(invoice).total]).toEqual(['120.00', 'likely']);
  });
});

describe('a tax summary under discounts that multiply out too', () => {
  const totals = (last) => `
    Description        Qty    Unit price    Amount
    Oak shelf            2         50.00    100.00
    Cookery book        20         20.00    400.00
    Subtotal                                500.00

    Loyalty bonus 2%      500.00      10.00

    VAT 19%     100.10     0.10     100.00     19.00
    VAT 7%      400.00     0.00     400.00     ${last}

    VAT total       47.00
    Total          547.00`;

  it('keeps the rows that make the tax, each with the base that fits best', async () => {
    const { taxes } = await read(page([totals('28.00')]));
    expect(taxes.map(({ rate, base, amount }) => [rate, base, amount].map((part) => part?.value))).toEqual([
      ['19', '100.00', '19.00'],
      ['7', '400.00', '28.00'],
    ]);
  });

  it('flags bases that come to a little more than the net amount', async () => {
    const invoice = await read(page`
      VAT 19%       6.20     1.18
      VAT 7%        3.40     0.24

      Subtotal      9.51
      VAT total     1.42
      Total        10.93`);
    expect(invoice.taxes.map(({ base }) => base?.status)).toEqual(['check', 'check']);
    expect(warnings(invoice)).toContain('tax');
  });

  it('verifies none of their amounts where they come to more than the tax', async () => {
    const invoice = await read(page([totals('28.02')]));
    expect(invoice.taxes.map(({ amount }) => amount?.status)).toEqual(['check', 'check', 'check']);
    expect(warnings(invoice)).toContain('tax');
  });
});

it('takes no discount that stands in a row with the net amount for a rate of tax', async () => {
  const invoice = await read(page`
    Trade discount 0%      0.00          Net          640.00
    Cash discount 0%       0.00          VAT 20%      128.00
                                         Total        768.00`);
  expect(taxValues(invoice)).toEqual([{ rate: '20', amount: '128.00' }]);
});

it('flags a tax summary that holds none of the tax', async () => {
  const invoice = await read(page`
    VAT 0%       40.00       0.00

    Subtotal    640.00
    VAT total   120.00
    Total       760.00`);
  expect(invoice.taxes.map(({ amount }) => amount?.status)).toEqual(['check']);
  expect(warnings(invoice)).toEqual(['tax']);
});

it('shows a tax that no sum bears out beside the printed subtotal, and warns that they do not add up', async () => {
  const invoice = await read(page`
    Subtotal    100.00
    VAT 20%      20.00
    Total       100.00`);
  expect(values(invoice)).toMatchObject({ subtotal: '100.00', taxTotal: '20.00', total: '100.00' });
  expect(statuses(invoice)).toMatchObject({ subtotal: 'check', taxTotal: 'check', total: 'check' });
  expect(warnings(invoice)).toEqual(['totals']);
});

it('verifies no net amount by a tax whose role is contested', async () => {
  const invoice = await read(page`
    Net      46.00
    VAT       4.00
    Total    50.00`);
  const { taxTotal } = invoice.fields;
  const contested = vetoed(taxTotal, { name: 'close-rival' });
  const guessed = vetoed(invoice.fields.subtotal, { name: 'rival' });
  const statusesWith = (tax) =>
    statuses(prove({ ...invoice, fields: { ...invoice.fields, subtotal: guessed, taxTotal: tax } }));
  expect(statusesWith(taxTotal)).toMatchObject({ subtotal: 'verified', total: 'verified' });
  expect(statusesWith(contested)).toMatchObject({ subtotal: 'likely', taxTotal: 'check', total: 'verified' });
});

it('doubts what was paid as much as what is due, where they do not make the total', async () => {
  const invoice = await read(page`
    Total          50.00
    Amount paid    20.00
    Balance due    35.00`);
  const { invoice: typed } = correct(invoice, { part: 'fields', field: 'total' }, { by: 'typing', text: '50.00' });
  expect(statuses(typed)).toMatchObject({ amountPaid: 'check', amountDue: 'check' });
});
