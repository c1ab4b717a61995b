import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { Page } from '../model/page';
import { lineValues, page, read, said, scanned, warnings } from '../testing/drawn-page';

const amounts = (...pages: Page[]) => lineValues(read(...pages)).map(({ amount }) => amount);

/** A scan in which the reader is unsure of these words. */
function blurred(drawn: Page, ...texts: string[]): Page {
  const scan = scanned(drawn);
  return {
    ...scan,
    words: scan.words.map((word) => (texts.includes(word.text) ? { ...word, confidence: 0.6 } : word)),
  };
}

describe('a sum that fails', () => {
  it('finds an item that is named like a total', () => {
    const drawn = page`
      Description                 Amount
      Oak shelf                    80.00
      Total care                   15.00
      Brass hook                   20.00
      Subtotal                    115.00
      VAT 20%                      23.00
      Total                       138.00`;
    expect(amounts(drawn)).toEqual(['80.00', '15.00', '20.00']);
  });

  it('drops a levy that its item already includes', () => {
    const drawn = page`
      Description       Qty      Price      Amount
      Desk lamp           2      40.00       80.00
      Recycling levy                          0.60
      Brass hook          4       5.00       20.00
      Total                                 100.00`;
    expect(amounts(drawn)).toEqual(['80.00', '20.00']);
  });

  it('takes in a second table', () => {
    const drawn = page`
      Description       Qty      Price      Amount
      Oak shelf           2      40.00       80.00

      Description                           Amount
      Ferry ticket                           20.00

      Subtotal                              100.00`;
    expect(amounts(drawn)).toEqual(['80.00', '20.00']);
  });

  it('never drops a row that multiplies out, and warns', () => {
    const invoice = read(page`
      Description       Qty      Price      Amount
      Oak shelf           2      40.00       80.00
      Brass hook          4       5.00       20.00
      Total                                  80.00`);
    expect([invoice.lines.length, warnings(invoice)]).toEqual([2, ['lines-sum']]);
  });
});

describe('the usual row', () => {
  const table = (row: string) =>
    page([
      `
    Description       Qty      Price      Amount
    Oak shelf           2      40.00       80.00
    Pine board          3      10.00       30.00
    ${row}
    Total                                 136.00`,
    ]);

  it('reads a figure that OCR took for letters, and proves it', () => {
    const [, , hook] = read(scanned(table('Brass hook          4       6.5O       26-00'))).lines;
    expect(said(hook.amount)).toMatchObject({ value: '26.00', status: 'verified', reason: '4 × 6.50 = 26.00' });
  });

  it('works out a quantity that OCR lost, and lets it prove nothing', () => {
    const [, , hook] = read(scanned(table('Brass hook                  6.50       26.00'))).lines;
    expect(said(hook.quantity)).toMatchObject({
      value: '4',
      status: 'likely',
      reason: expect.stringContaining('26.00 ÷ 6.50'),
    });
    expect([hook.unitPrice?.status, hook.quantity?.box]).toEqual(['likely', undefined]);
  });

  it('invents no quantity where a text PDF prints none', () => {
    expect(read(table('Brass hook                  6.50       26.00')).lines[2].quantity).toBeUndefined();
  });

  it('mends a blurred price', () => {
    const [, , hook] = read(blurred(table('Brass hook          4       8.50       26.00'), '8.50')).lines;
    expect(hook.unitPrice).toMatchObject({ value: '6.50', text: '8.50', status: 'likely' });
  });

  it('mends a blurred amount where the total bears it out, and proves none by that sum', () => {
    const invoice = read(blurred(table('Brass hook          4       6.50       28.00'), '28.00'));
    expect(invoice.lines[2].amount).toMatchObject({ value: '26.00', text: '28.00', status: 'likely' });
    expect(invoice.lines[2].quantity?.status).toBe('likely');
  });

  it('leaves a price that was read well, and flags its row', () => {
    const [, , hook] = read(scanned(table('Brass hook          4       8.50       26.00'))).lines;
    expect(hook.unitPrice).toMatchObject({ value: '8.50', status: 'check' });
  });

  it('never verifies a wrong figure, whichever digit is misread', () => {
    const row = 'Brass hook          4       6.50       26.00';
    const places = [...row.matchAll(/\d/g)].map(({ index }) => index);
    const truth = { quantity: 4, unitPrice: 6.5, amount: 26 };
    fc.assert(
      fc.property(fc.constantFrom(...places), fc.integer({ min: 0, max: 9 }), (at, digit) => {
        const misread = row.slice(0, at) + digit + row.slice(at + 1);
        const [, , hook] = read(scanned(table(misread), 0.8)).lines;
        for (const field of ['quantity', 'unitPrice', 'amount'] as const)
          if (hook[field]?.status === 'verified') expect(Number(hook[field].value)).toBe(truth[field]);
      }),
      { seed: 5, numRuns: 40 },
    );
  });
});

it('reads a table whose rules are typed, though OCR takes some for ones', () => {
  const invoice = read(
    scanned(page`
    | Description     | Qty |   Rate |  Amount |
    | Gauze roll      |  20 |   4.501    90.00 |
    | Cotton swabs    |  10 |   2.25 |   22.501`),
  );
  expect(lineValues(invoice)).toMatchObject([
    { quantity: '20', unitPrice: '4.50', amount: '90.00' },
    { quantity: '10', unitPrice: '2.25', amount: '22.50' },
  ]);
});

it('warns of a missing row that happens to equal the tax', () => {
  const invoice = read(page`
    Description       Qty      Price      Amount
    Oak shelf           2      40.00       80.00
    Subtotal                              100.00
    VAT 20%                                20.00
    Total                                 120.00`);
  expect(warnings(invoice)).toEqual(['lines-sum']);
});
