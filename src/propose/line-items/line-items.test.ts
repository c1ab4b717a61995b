import { expect, it } from 'vitest';
import { extract } from '../../pipeline/extract';
import { lineValues, page, read, said, warnings } from '../../testing/drawn-page';

it('names the columns from their headings, and proves each row', () => {
  const invoice = read(page`
    Pos  Art.-Nr.  Bezeichnung      Menge   Preis   Rabatt   MwSt.   Betrag
    1    EB-20     Eichenbrett      2 Stk   30,00     10 %    19 %    54,00
                   geölt, 20 mm
    2    WI-5      Winkel           4 Stk   11,50             19 %    46,00
                                            Nettobetrag              100,00`);
  expect(lineValues(invoice)).toEqual([
    {
      code: 'EB-20',
      description: 'Eichenbrett geölt, 20 mm',
      quantity: '2',
      unit: 'Stk',
      unitPrice: '30.00',
      discount: '10',
      taxRate: '19',
      amount: '54.00',
    },
    {
      code: 'WI-5',
      description: 'Winkel',
      quantity: '4',
      unit: 'Stk',
      unitPrice: '11.50',
      taxRate: '19',
      amount: '46.00',
    },
  ]);
  expect(said(invoice.lines[0].amount)).toMatchObject({ status: 'verified', reason: '2 × 30.00 − 10% = 54.00' });
});

it('names the columns from arithmetic where there is no header', () => {
  expect(
    lineValues(
      read(page`
    Oak shelf         40.00      2       80.00
    Brass hook         5.00      4       20.00
    Total                               100.00`),
    ),
  ).toMatchObject([
    { quantity: '2', unitPrice: '40.00' },
    { quantity: '4', unitPrice: '5.00' },
  ]);
});

it('takes the right-most of two totals as the amount', () => {
  expect(
    lineValues(
      read(page`
    Description     Qty     Price       Net     VAT %      Gross
    Oak shelf         2     40.00     80.00       20%      96.00`),
    ),
  ).toMatchObject([{ netAmount: '80.00', amount: '96.00' }]);
});

it('reads a till roll with figures under their description', () => {
  expect(
    lineValues(
      read(page`
    RYE BREAD            4.00
    OLIVE OIL
    3 X 2.60             7.80
    TOTAL               11.80`),
    ),
  ).toEqual([
    { description: 'RYE BREAD', amount: '4.00' },
    { description: 'OLIVE OIL', quantity: '3', unitPrice: '2.60', amount: '7.80' },
  ]);
});

it('goes on over a page break and past a carry-forward', () => {
  const first = page`
    Description       Qty      Price      Amount
    Oak shelf           2      40.00       80.00
    Carried forward                        80.00`;
  const second = page`
    Brought forward                        80.00
    Brass hook          4       5.00       20.00
    Total                                 100.00`;
  const invoice = read(first, second);
  expect([lineValues(invoice).map(({ description }) => description), warnings(invoice)]).toEqual([
    ['Oak shelf', 'Brass hook'],
    [],
  ]);
});

it('flags a row that does not multiply out', () => {
  const invoice = read(page`
    Description       Qty      Price      Amount
    Oak shelf           2      40.00       30.00`);
  expect(said([invoice.lines[0].amount.status, invoice.warnings[0].message])).toEqual([
    'check',
    'Line 1 does not add up: 2 × 40.00 = 80.00, but it says 30.00.',
  ]);
});

it('takes neither a letter nor a quotation for an invoice', () => {
  const quotation = page`
    Quotation

    Description       Qty      Price      Amount
    Oak shelf           2      40.00       80.00
    Total                                  80.00`;
  const letter = page`
    Dear neighbours,
    The garden will be open on 4 May 2025.`;
  expect([extract([quotation]).invoices, extract([letter]).invoices]).toEqual([[], []]);
});

it('gives a till roll’s "2 x" lines to the item whose amount they make, above it or below', () => {
  const roll = (rows: string) => lineValues(read(page([`\n${rows}\nCELKEM                   66,70`])));
  const expected = [
    { description: 'ROHLÍK', quantity: '4', unitPrice: '2.90', amount: '11.60' },
    { description: 'MÁSLO', amount: '55.10' },
  ];
  const [times, bread, butter] = ['  4 ks x 2,90', 'ROHLÍK                   11,60', 'MÁSLO                    55,10'];
  expect(roll([times, bread, butter].join('\n'))).toMatchObject(expected);
  expect(roll([bread, times, butter].join('\n'))).toMatchObject(expected);
});

it('names discount, tax and both totals from arithmetic alone', () => {
  const invoice = read(page`
    Oak shelf      2    40.00    10    72.00    20    14.40    86.40
    Brass hook     4     5.00     5    19.00    10     1.90    20.90`);
  expect(lineValues(invoice)[0]).toEqual({
    description: 'Oak shelf',
    quantity: '2',
    unitPrice: '40.00',
    discount: '10',
    netAmount: '72.00',
    taxRate: '20',
    taxAmount: '14.40',
    amount: '86.40',
  });
  expect(said(invoice.lines[0].amount)).toMatchObject({ status: 'verified', reason: '72.00 + 14.40 = 86.40' });
});

it('parts a row’s number, its code and its barcode from the description', () => {
  const invoice = read(page`
    No  Code    EAN           Description     Qty     Price    Amount
    1   SH-20   4006381333931 Oak shelf       2 m2    40.00     80.00`);
  expect(lineValues(invoice)).toMatchObject([
    { code: 'SH-20', gtin: '4006381333931', description: 'Oak shelf', unit: 'm2' },
  ]);
});

it('verifies neither quantity nor price where nothing tells them apart', () => {
  const [line] = read(page`
    Copper wire      12.50      3.40      42.50
    Total                                 42.50`).lines;
  expect([line.quantity?.status, line.unitPrice?.status, line.amount?.status]).toEqual([
    'likely',
    'likely',
    'verified',
  ]);
});
