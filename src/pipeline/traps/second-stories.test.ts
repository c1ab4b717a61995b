import { describe, expect, it } from 'vitest';
import { lineValues, page, scanned, statuses, taxValues, values } from '../../testing/drawn-page';
import { read } from '../../testing/traps';

// What a document's shape shows where its wording is unknown or misread.

const terms = (found) => [found.subtotal, found.taxTotal, found.total];
const readTwice = (drawn) => scanned(drawn, 0.99, Object.fromEntries(drawn.words.map(({ text }) => [text, text])));

describe('totals', () => {
  it('are the sums over the blocks of their rates', async () => {
    const invoice = await read(page`
      Goods at 20%
      Subtotal       400.00
      VAT             80.00
      Total          480.00

      Goods at 5%
      Subtotal       140.00
      VAT              7.00
      Total          147.00

      Total          627.00`);
    expect(terms(values(invoice))).toEqual(['540.00', '87.00', '627.00']);
    expect(taxValues(invoice).map(({ rate }) => rate)).toEqual(['20', '5']);
  });

  it('are the difference in a grid of three states, whatever those are called', async () => {
    const invoice = await read(page`
                    Net       VAT 20%     Total
      Alpha      900.00      180.00     1080.00
      Beta       650.00      130.00      780.00
      Delta     -250.00      -50.00     -300.00`);
    expect(terms(values(invoice))).toEqual(['-250.00', '-50.00', '-300.00']);
    expect(values(invoice).documentType).toBe('credit-note');
  });

  it('stay whole where a row of negative totals is taken off', async () => {
    const invoice = await read(page`
                        Net       VAT 20%     Total
      Your energy    900.00      180.00     1080.00
      Eleven months -700.00     -140.00     -840.00
      To come        200.00       40.00      240.00`);
    expect(values(invoice)).toMatchObject({ total: '1080.00', amountPaid: '-840.00', amountDue: '240.00' });
  });

  it('are those of the deposit, and not of the whole order', async () => {
    const invoice = await read(page`
      Contract sum      2000.00      400.00     2400.00

      Subtotal       500.00
      VAT 20%        100.00
      Total          600.00`);
    expect(terms(values(invoice))).toEqual(['500.00', '100.00', '600.00']);
  });

  it('are not verified beside another amount with its own tax', async () => {
    const invoice = await read(page`
      Subtotal       500.00
      VAT 20%        100.00
      Total          600.00

      Elsewhere      310.00       62.00`);
    expect(terms(statuses(invoice))).not.toContain('verified');
  });

  it('are not verified, and nor is their tax row, where the items come to something else', async () => {
    const invoice = await read(page`
      Description      Qty     Price     Amount
      Oak shelf          2     40.00      80.00
      Brass hinge        4      5.00      20.00

                             Subtotal    117.00
                             VAT 20%      23.40
                             Total       140.40`);
    expect([...terms(statuses(invoice)), invoice.taxes[0].amount.status]).not.toContain('verified');
  });

  it('have the sign of the charges, where the payments are summed beside them', async () => {
    const invoice = await read(page`
      The Harbour Hotel thanks you for your stay, and hopes to see you again soon.

      Date          Item            Debit      Credit
      14/03/2025    Lodging        180.00
      15/03/2025    Lodging        180.00
      16/03/2025    Visa                      -360.00
                    Total          360.00     -360.00`);
    expect(values(invoice).total).toBe('360.00');
  });
});

describe('an account', () => {
  const [first, second] = ['GB29 NWBK 6016 1331 9268 19', 'GB33 BUKB 2020 1555 5555 55'];
  const status = async (text, field = 'iban') => statuses(await read(page([`\nTotal   10.00\n${text}`])))[field];

  it('has a verified BIC in a list of the seller’s, and not where another account stands apart', async () => {
    const own = `IBAN ${first}\nBIC NWBKGB2L\n`;
    expect(await status(own + second, 'bic')).toBe('verified');
    expect(await status(own + '\n'.repeat(20) + second, 'bic')).toBe('likely');
  });

  it('is not verified without its bank, where the bill speaks of a direct debit', async () => {
    const debit = `Payment method: Direct debit${'\n'.repeat(6)}IBAN ${first}`;
    expect([await status(debit), await status(`${debit}\nBIC NWBKGB2L`)]).toEqual(['likely', 'verified']);
  });

  it('is that of the invoice’s currency', async () => {
    const invoice = await read(page`
      Total                100.00 EUR
      Exchange rate: 0.8500
      Total                 85.00 GBP

      GBP     GB29 NWBK 6016 1331 9268 19
      EUR     GB33 BUKB 2020 1555 5555 55`);
    expect(values(invoice).iban).toBe(second.replaceAll(' ', ''));
  });
});

describe('a letterhead with another tax number than the party under the seller’s heading', () => {
  const head = `
Basar Hall Online Ltd
90 Quay Street
Bristol BS1 4DB
VAT no. GB980780684
www.basarhall.example

${'Credit note'.padStart(80)}

Supplier:
Copper Kettle Trading Ltd
7 Green Lane
Leeds LS1 4AB
VAT no. GB623823211
`;
  const foot = `\nTotal      10.00${'\n'.repeat(36)}Basar Hall Online Ltd, 90 Quay Street, Bristol BS1 4DB`;

  it('is a platform’s, where there is a buyer too', async () => {
    const invoice = await read(
      page([`${head}\n\nBill to:\nRyburn Trailers Ltd\n2 Station Yard\nHalifax HX6 3AB\n${foot}`]),
    );
    expect(values(invoice)).toMatchObject({
      'seller.name': 'Copper Kettle Trading Ltd',
      'seller.vatId': 'GB623823211',
    });
  });

  it('is else the buyer’s, who has written an invoice', async () => {
    expect(values(await read(page([head + foot])))).toMatchObject({
      documentType: 'invoice',
      'seller.name': 'Copper Kettle Trading Ltd',
      'buyer.name': 'Basar Hall Online Ltd',
    });
  });
});

describe('a date', () => {
  it('has its year first where only that puts the due date near it', async () => {
    const invoice = await read(page`
      Invoice date:   19/06/16
      Due date:       19/07/16
      Delivery date:  19/06/12`);
    expect(values(invoice).issueDate).toBe('2019-06-16');
    expect(statuses(invoice).issueDate).toBe('likely');
  });

  it('is no due date where it leads the total less a discount', async () => {
    const invoice = await read(page`
      Total                    200.00
      Cash discount 2%           4.00
      Pay by 25 Jan 2025       196.00`);
    expect(values(invoice).earlyDiscountDate).toBe('2025-01-25');
    expect(values(invoice).dueDate).toBeUndefined();
  });

  it('is the due date where the amount is debited on it', async () => {
    const invoice = await read(page`
      Invoice date: 3 March 2025
      Total   10.00

      The amount will be collected from your account on 17 March 2025.`);
    expect(values(invoice).dueDate).toBe('2025-03-17');
  });

  it('is not the invoice’s where it is that of the exchange rate', async () => {
    const invoice = await read(page`
      Leeds, 16 January 2025

      Total      100.00 EUR
      Total       85.00 GBP
      Exchange rate 1 EUR = 0.8500 GBP, dated 13 January 2025`);
    expect(values(invoice).issueDate).toBe('2025-01-16');
  });
});

it.each([
  ['Invoice', 'verified'],
  ['Applies to invoice', 'likely'],
  ['Invoice\nThis is not a tax invoice.', 'likely'],
])('the kind of a document headed “%s” is %s', async (title, status) => {
  expect(statuses(await read(page([`\n${title}\n\nTotal   10.00`]))).documentType).toBe(status);
});

it('takes a document that replaces an invoice for one, whatever its title', async () => {
  const invoice = await read(page`
    Credit note

    This cancels and replaces invoice 1874.
    Total   10.00`);
  expect(values(invoice).documentType).toBe('invoice');
});

describe('on a scan', () => {
  it('a name is verified only where its legal form shows its end', async () => {
    const status = async (name) =>
      statuses(await read(readTwice(page([`\nBill to:\n${name}\n2 Station Yard\nHalifax HX6 3AB`]))))['buyer.name'];
    expect([await status('Ryburn Trailers Ltd'), await status('Ryburn')]).toEqual(['verified', 'likely']);
  });

  it('a caption does not take the letters that start its code', async () => {
    expect(values(await read(scanned(page([`\nFactura rectificativa INV-74662\nTotal  10,00`])))).invoiceNumber).toBe(
      'INV-74662',
    );
  });
});

it('joins a price that has a space after its point, where the row shows it', async () => {
  const invoice = await read(page`
    Description        Qty     Unit price     Amount
    Hex bolt             4       3. 125000     12.50
    Washer               2       0. 750000      1.50`);
  expect(lineValues(invoice).map(({ unitPrice }) => unitPrice)).toEqual(['3.125000', '0.750000']);
});
