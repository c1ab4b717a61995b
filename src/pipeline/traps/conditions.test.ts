import { describe, expect, it } from 'vitest';
import { page, statuses, values } from '../../testing/drawn-page';
import { read } from '../../testing/traps';

const verifiedIn = (invoice) =>
  Object.keys(statuses(invoice)).filter((field) => statuses(invoice)[field] === 'verified');
const TERMS = ['subtotal', 'taxTotal', 'total'];

describe('a sum that holds', () => {
  it('proves nothing beside a second one that no wording explains', async () => {
    const invoice = await read(page`
      Subtotal       400.00
      VAT 20%         80.00
      Total          480.00


      Subtotal      9370.00
      VAT 20%       1874.00
      Total        11244.00`);
    expect(TERMS.map((field) => statuses(invoice)[field])).toEqual(['check', 'check', 'check']);
  });

  it('proves nothing where it is one rate’s of two', async () => {
    const invoice = await read(page`
      Card                       36.00
      20.00%   Net 30.00    VAT   6.00
      5.00%    Net 44.00    VAT   2.20`);
    expect(verifiedIn(invoice).filter((field) => TERMS.includes(field))).toEqual([]);
  });

  it('does not make a tax of an item that happens to be a rate’s share', async () => {
    const invoice = await read(page`
      Late payments bear 5.5% interest.

      Logo design         300.00
      Source files         16.50
      Total               316.50`);
    expect(verifiedIn(invoice)).not.toContain('taxTotal');
  });

  it('gives the total the sign of its net amount, not its payment’s', async () => {
    const invoice = await read(page`
      Net amount          250.00
      VAT 10%              25.00
      Amount paid        -275.00`);
    expect([values(invoice).total, statuses(invoice).total]).toEqual(['275.00', 'likely']);
  });
});

it('flags a tax that is most of the total', async () => {
  const invoice = await read(page`
    TAX        88.10
    TOTAL      93.75`);
  expect(statuses(invoice).taxTotal).toBe('check');
});

it.each(['407 B', '5120 K 0931', 'PO7731*KT', '24 - 1180'])('takes the number %s whole', async (number) => {
  expect(values(await read(page([`\nInvoice number: ${number}\nTotal   10.00`]))).invoiceNumber).toBe(number);
});

describe('a till receipt', () => {
  const slip = `
    Bread              3.20
    Cheese             6.30
    TOTAL              9.50

    CUSTOMER COPY
    Receipt no.        4471
    Terminal ID    55012877
    Auth code        818204`;

  it('does not give its card slip’s number for its own', async () => {
    expect(statuses(await read(page([slip]))).invoiceNumber).toBe('check');
    expect(values(await read(page([`\n    Receipt no.  1093${slip}`]))).invoiceNumber).toBe('1093');
  });

  it('has its year first where another date shows it', async () => {
    const invoice = await read(page([`\n    Date: 21/06/17${slip}\n    Jun 17 2021`]));
    expect([values(invoice).issueDate, statuses(invoice).issueDate]).toEqual(['2021-06-17', 'likely']);
  });
});
