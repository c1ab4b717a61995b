import { describe, expect, it } from 'vitest';
import type { Invoice } from '../../model/invoice';
import { lineValues, page, said, taxValues, warnings } from '../../testing/drawn-page';
import { read } from '../../testing/traps';

const rows = (invoice: Invoice) => lineValues(invoice).map(({ description, amount }) => `${description} = ${amount}`);

describe('figures beside a description of several lines', () => {
  const expected = ['Oak shelf oiled twice sanded edges = 80.00', 'Brass hook hand polished with screws = 20.00'];

  it('stand on its first line', async () => {
    const invoice = await read(page`
      Description       Qty      Price      Amount
      Oak shelf           2      40.00       80.00
      oiled twice
      sanded edges
      Brass hook          4       5.00       20.00
      hand polished
      with screws`);
    expect(rows(invoice)).toEqual(expected);
  });

  it('stand on its middle line', async () => {
    const invoice = await read(page`
      Description       Qty      Price      Amount

      Oak shelf
      oiled twice         2      40.00       80.00
      sanded edges

      Brass hook
      hand polished       4       5.00       20.00
      with screws`);
    expect(rows(invoice)).toEqual(expected);
  });

  it('stand on its last line', async () => {
    const invoice = await read(page`
      Description       Qty      Price      Amount

      Oak shelf
      oiled twice
      sanded edges        2      40.00       80.00
      Brass hook
      hand polished
      with screws         4       5.00       20.00`);
    expect(rows(invoice)).toEqual(expected);
  });

  it('go with the lines between the same rules', async () => {
    const invoice = await read(page`
      Description       Qty      Price      Amount
      --------------------------------------------
      Oak shelf           2      40.00       80.00
      oiled twice
      sanded edges
      --------------------------------------------
      Brass hook
      hand polished       4       5.00       20.00
      with screws`);
    expect(rows(invoice)).toEqual(expected);
  });
});

describe('a table over several pages', () => {
  const first = page`
    Description       Qty      Price      Amount
    Pine board          1      10.00       10.00
    planed
    Oak shelf           2      40.00       80.00`;
  const expected = ['Pine board planed = 10.00', 'Oak shelf oiled twice = 80.00', 'Brass hook = 20.00'];

  it('joins a row that straddles the break, under a repeated header', async () => {
    const second = page`
      Description       Qty      Price      Amount

      oiled twice
      Brass hook          4       5.00       20.00
      Total                                 110.00`;
    expect(rows(await read(first, second))).toEqual(expected);
  });

  it('joins a row that straddles the break, with no header repeated', async () => {
    const second = page`
      oiled twice
      Brass hook          4       5.00       20.00
      Total                                 110.00`;
    expect(rows(await read(first, second))).toEqual(expected);
  });

  it('joins a row whose figures fall on the next page', async () => {
    const upper = page`
      Description       Qty      Price      Amount

      Pine board
      planed              1      10.00       10.00
      Oak shelf
      oiled twice         2      40.00       80.00
      Brass hook`;
    const lower = page`
      with screws         4       5.00       20.00
      Total                                 110.00`;
    expect(rows(await read(upper, lower)).at(-1)).toBe('Brass hook with screws = 20.00');
  });

  it('goes on with no header on any page', async () => {
    const upper = page`
      Oak shelf           2      40.00       80.00
      Pine board          1      10.00       10.00`;
    const lower = page`
      Brass hook          4       5.00       20.00
      Total                                 110.00`;
    expect(rows(await read(upper, lower))).toHaveLength(3);
  });
});

describe('what looks like a row', () => {
  const items = ['Oak shelf = 80.00', 'Brass hook = 20.00'];

  it('is a carry-forward', async () => {
    const first = page`
      Description       Qty      Price      Amount
      Oak shelf           2      40.00       80.00
      Carried forward                        80.00`;
    const second = page`
      Description       Qty      Price      Amount
      Brought forward                        80.00
      Brass hook          4       5.00       20.00
      Total                                 100.00`;
    const invoice = await read(first, second);
    expect([rows(invoice), warnings(invoice)]).toEqual([items, []]);
  });

  it('is a section’s heading or total, whatever it is called', async () => {
    const invoice = await read(page`
      No   Description       Qty      Price      Amount

      Joinery
      1    Oak shelf           2      40.00       80.00
           All joinery                            80.00
      Fittings
      2    Brass hook          4       5.00       20.00
           Subtotal fittings                      20.00
           Total                                 100.00`);
    expect(rows(invoice)).toEqual(items);
  });

  it('is tax, rounding or a payment', async () => {
    const invoice = await read(page`
      Description       Qty      Price      Amount
      Oak shelf           2      40.00       80.00
      Brass hook          4       5.00       20.00
      VAT 7.7%                                7.70
      Rounding                                0.30
      Total                                 108.00
      Mastercard                           -108.00`);
    expect(rows(invoice)).toEqual(items);
  });

  it('is an old balance', async () => {
    const invoice = await read(page`
      Description                 Amount
      Previous balance             35.00
      Oak shelf                    80.00
      Brass hook                   20.00`);
    expect(rows(invoice)).toEqual(items);
  });

  it('breaks down the row above it', async () => {
    const invoice = await read(page`
      Description                 Amount
      Oak shelf                    80.00
          Timber                   50.00
          Labour                   30.00
      Brass hook                   20.00`);
    expect(rows(invoice)).toEqual(items);
  });

  const bill = `
    Invoice no: 2025-114      Date: 4 May 2025

    Description       Qty      Price      Amount
    Oak shelf           2      40.00       80.00
    Brass hook          4       5.00       20.00
    Total                                 100.00`;

  it('is a call in a table of details', async () => {
    const details = page`
      Date         Description       Qty     Price     Amount
      2025-04-02   Call to Leeds      12      0.05       0.60
      2025-04-03   Call to York       30      0.05       1.50`;
    expect(rows(await read(page([bill]), details))).toEqual(items);
  });

  it('is on a second copy', async () => {
    expect(rows(await read(page([bill]), page([bill])))).toEqual(items);
  });
});

describe('the last column', () => {
  it('may be net', async () => {
    const invoice = await read(page`
      Description    Qty     Price    VAT     Amount
      Oak shelf        2     40.00    20%      80.00`);
    expect(said(invoice.lines[0].amount)).toMatchObject({ status: 'verified', reason: '2 × 40.00 = 80.00' });
  });

  it('may be gross', async () => {
    const invoice = await read(page`
      Description    Qty     Price    VAT     Amount
      Oak shelf        2     40.00    20%      96.00`);
    expect(said(invoice.lines[0].amount)).toMatchObject({ status: 'verified', reason: '2 × 40.00 + 20% = 96.00' });
  });

  it('may be only the tax', async () => {
    const invoice = await read(page`
      Description    Qty     Price    Amount      VAT
      Oak shelf        2     40.00     80.00    16.00
      Brass hook       4      5.00     20.00     4.00`);
    expect(lineValues(invoice)[0]).toMatchObject({ amount: '80.00', taxAmount: '16.00' });
  });

  it('is told from arithmetic where no heading names it', async () => {
    const invoice = await read(page`
      Oak shelf        2     40.00     80.00    20%    16.00
      Brass hook       4      5.00     20.00    10%     2.00`);
    expect(lineValues(invoice)[1]).toMatchObject({ amount: '20.00', taxRate: '10', taxAmount: '2.00' });
  });
});

it('reads past a watermark that crosses the table', async () => {
  const drawn = page`
    Description                   Qty      Price      Amount
    Oak shelf                       2      40.00       80.00

    Brass hook                      4       5.00       20.00`;
  const mark = { ...drawn.words[0], text: 'PAID', box: { left: 90, right: 190, top: 34, bottom: 74 } };
  expect(rows(await read({ ...drawn, words: [...drawn.words, mark] }))).toEqual([
    'Oak shelf = 80.00',
    'Brass hook = 20.00',
  ]);
});

describe('the tax summary', () => {
  const expected = [
    { rate: '21', base: '100.00', amount: '21.00' },
    { rate: '12', base: '50.00', amount: '6.00' },
  ];

  it('may have a row for each rate', async () => {
    const invoice = await read(page`
      Sazba      Základ        DPH      Celkem
      21 %       100,00      21,00      121,00
      12 %        50,00       6,00       56,00

      Celkem k úhradě              177,00`);
    expect(taxValues(invoice)).toEqual(expected);
    expect(said(invoice.taxes[0].amount)).toMatchObject({ status: 'verified', reason: '21% of 100.00 = 21.00' });
  });

  it('may have a column for each rate', async () => {
    const invoice = await read(page`
      Sazba        21 %       12 %
      Základ     100,00      50,00
      DPH         21,00       6,00

      Celkem k úhradě              177,00`);
    expect(taxValues(invoice)).toEqual(expected);
  });
});

it('takes a column of adjustments in percent for no tax rate', async () => {
  const invoice = await read(page`
    Qty   Description      Price      Adjust      Amount
    2     Oak shelf        40.00       0.00%       80.00

                                      Total        80.00`);
  expect(lineValues(invoice)).toMatchObject([{ quantity: '2', unitPrice: '40.00', amount: '80.00' }]);
  expect(invoice.lines[0].taxRate).toBeUndefined();
});

it('follows a table without its header onto a page that lies further left', async () => {
  const sheet = (margin: number, ...lines: string[]) =>
    page([`\n.\n${lines.map((line) => ' '.repeat(margin) + line).join('\n')}`]);
  const invoice = await read(
    sheet(
      12,
      'Description        Qty       Price      Amount',
      'Oak shelf          2         40.00       80.00',
      'Pine shelf         3         10.00       30.00',
    ),
    sheet(4, 'Brass hinge        4          5.00       20.00', '', 'Total                                   130.00'),
  );
  expect(lineValues(invoice).at(-1)).toMatchObject({ description: 'Brass hinge', quantity: '4', amount: '20.00' });
});

it('leaves the position out of a description whose heading follows that of the position closely', async () => {
  const invoice = await read(page`
    Pos. Beschreibung       Menge      Preis     Betrag
       1 Eichenregal            2      40,00      80,00
       2 Scharnier              4       5,00      20,00

                                       Summe     100,00`);
  expect(rows(invoice)).toEqual(['Eichenregal = 80.00', 'Scharnier = 20.00']);
});
