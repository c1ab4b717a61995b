import { describe, expect, it } from 'vitest';
import { page, scanned, statuses, values } from '../../testing/drawn-page';
import { read } from '../../testing/traps';

const line = (text) => read(page([`\n${text}`]));

describe('ways to write the issue date', () => {
  it.each([
    ['Date de facture : 1er janvier 2022', '2022-01-01'],
    ['Invoice date: July 14th, 2022', '2022-07-14'],
    ['Invoice date: 9" June 2022', '2022-06-09'],
    ['Fatura Tarihi: 20- 08- 2024', '2024-08-20'],
    ['Lyon, le 3 mars 2024', '2024-03-03'],
    ['21.11.2023', '2023-11-21'],
  ])('%s', async (text, date) => {
    expect(values(await line(text)).issueDate).toBe(date);
  });

  it('is not the day that a street is named after', async () => {
    expect(values(await line('12 avenue du 8 Mai 1985')).issueDate).toBeUndefined();
  });
});

describe('day and month', () => {
  it('are never swapped after a year', async () => {
    expect(values(await line('Invoice date: 2016-03-10\nDue date: 25/03/2016')).issueDate).toBe('2016-03-10');
  });

  it.each([
    ['another date', 'Due date: 3/25/2016', '2016-03-10', 'verified'],
    ['another date', 'Due date: 25/10/2016', '2016-10-03', 'verified'],
    ['the terms', 'Due date: 4/9/2016\nTerms: 30 days', '2016-03-10', 'likely'],
    ['the country', '\nAustin, TX 78701', '2016-03-10', 'likely'],
    ['the country', '\nLeeds LS1 4AB', '2016-10-03', 'likely'],
  ])('are settled by %s', async (_, more, date, status) => {
    const invoice = await line(`Invoice date: 3/10/2016\n${more}`);
    expect([values(invoice).issueDate, statuses(invoice).issueDate]).toEqual([date, status]);
  });

  it('are flagged where nothing settles them, with the other reading on offer', async () => {
    const { issueDate } = (await line('Invoice date: 3/10/2016')).fields;
    expect([issueDate.status, issueDate.value, issueDate.runnersUp[0].value]).toEqual([
      'check',
      '2016-10-03',
      '2016-03-10',
    ]);
  });
});

describe('rivals', () => {
  it('parts a number from the date that is joined to it', async () => {
    expect(values(await line('Rechnung Nr. 70412233/26.06.2025'))).toMatchObject({
      invoiceNumber: '70412233',
      issueDate: '2025-06-26',
    });
  });

  it('tells the issue date and the invoice number from the others', async () => {
    const invoice = await read(page`
      Order date: 2 May 2024          Order no: 7781
      Arrival date: 20 May 2024       Customer no: C-204
      Delivery date: 21 May 2024      Payment reference: 99120
      Date: 23 May 2024               Invoice no: A-3305`);
    expect(values(invoice)).toMatchObject({
      issueDate: '2024-05-23',
      deliveryDate: '2024-05-21',
      invoiceNumber: 'A-3305',
      orderNumber: '7781',
      customerNumber: 'C-204',
      paymentReference: '99120',
    });
  });

  it('takes the due date from a sentence, and not the date of a discount', async () => {
    expect(
      values(
        await line(
          'Rechnungsdatum: 01.03.2024\n\nZahlbar mit 2% Skonto bis 11.03.2024\nBitte überweisen Sie bis zum 31.03.2024',
        ),
      ).dueDate,
    ).toBe('2024-03-31');
  });

  it('flags two numbers under the same caption', async () => {
    const { invoiceNumber } = (await line('Invoice no: 4410\n\nInvoice no: 4471')).fields;
    expect([invoiceNumber.status, invoiceNumber.runnersUp[0].value]).toEqual(['check', '4471']);
  });
});

describe('where a value stands', () => {
  it('under its caption', async () => {
    expect(
      values(
        await read(page`
      Invoice no      Invoice date      Due date
      B-771           14 March 2025     13 April 2025`),
      ),
    ).toMatchObject({ invoiceNumber: 'B-771', issueDate: '2025-03-14', dueDate: '2025-04-13' });
  });

  it('nowhere, for an empty caption', async () => {
    const invoice = await read(page`
      Order no:                 Customer no: 5120
      Invoice no: 8804`);
    expect([values(invoice).orderNumber, values(invoice).customerNumber, values(invoice).invoiceNumber]).toEqual([
      undefined,
      '5120',
      '8804',
    ]);
  });
});

describe('on a scan', () => {
  const drawn = page`
    lnvoice Nurnber: 8804`;
  const status = async (confidence, second) => statuses(await read(scanned(drawn, confidence, second))).invoiceNumber;

  it('a value is verified only where two confident readers agree', async () => {
    expect([
      await status(0.99),
      await status(0.99, { 8804: '8804' }),
      await status(0.99, { 8804: '8304' }),
      await status(0.3, { 8804: '8804' }),
    ]).toEqual(['likely', 'verified', 'check', 'check']);
  });
});

it('leaves a number its first letter, though that could end the caption', async () => {
  expect(
    values(
      await read(page`
    Facture
    Note n° D41-2077`),
    ).invoiceNumber,
  ).toBe('D41-2077');
});

it('parts a short invoice number from the date that a slash joins to it', async () => {
  expect(values(await line('Invoice no: LX-005/14.05.2017')).invoiceNumber).toBe('LX-005');
  expect(values(await line('Invoice no: 005/14/05/2017')).invoiceNumber).toBe('005/14/05/2017');
});

describe('a date with no caption', () => {
  it('is flagged where there is another', async () => {
    expect(statuses(await line('21.11.2023')).issueDate).toBe('likely');
    expect(statuses(await line('21.11.2023\n\nMontage 17.11.2023')).issueDate).toBe('check');
  });

  it('gives way to one that follows the invoice number, though its lead is a caption too', async () => {
    expect(values(await line('28.11.2023\n\nRechnung Nr. 5120 von 21.11.2023')).issueDate).toBe('2023-11-21');
  });
});

it('offers the other reading of a date whose order only the country tells', async () => {
  const { issueDate } = (
    await read(page`
    Alder Joinery Ltd
    12 Mill Lane
    Leeds LS1 4AB
    VAT no. GB980780684

    Invoice date: 04/05/2024
    Total £50.00`)
  ).fields;
  expect(issueDate).toMatchObject({ value: '2024-05-04', status: 'likely', runnersUp: [{ value: '2024-04-05' }] });
});
