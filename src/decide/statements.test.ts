import { describe, expect, it } from 'vitest';
import { invoicesInXml } from '../intake/e-invoice/statements';
import { statementOfCode } from '../intake/payment-codes/payloads';
import { toStatement } from '../intake/stated';
import { extract } from '../pipeline/extract';
import { page, said, scanned, statuses, values, warnings } from '../testing/drawn-page';
import { facturX } from '../testing/e-invoices';
import { changed } from '../testing/teaching';
import { openWarnings } from '../ui/review/open-doubts';

const DRAWING = `
  Müller & Falke KG                    Invoice no: MF-2041
  Hafenstraße 9                        Date: 14 March 2025
  20457 Hamburg                        Due date: 13 April 2025

  Description       Qty      Price      Amount
  Oak shelf           2      40.00       80.00
  Brass hook          4       5.00       20.00
                             Subtotal   100.00
                             VAT 20%     20.00
                             Total    € 120.00`;

const embedded = (xml, drawing = DRAWING) =>
  extract([page([drawing])], [toStatement('xml', invoicesInXml(Buffer.from(xml))[0])]).invoices[0];

describe('embedded XML', () => {
  it('is verified where the page bears it out, and gets its place there', () => {
    const invoice = embedded(facturX());
    expect(invoice.fields['seller.name']).toMatchObject({
      status: 'verified',
      source: 'xml',
      page: 1,
      box: expect.any(Array),
    });
    expect(invoice.lines[1].description).toMatchObject({ value: 'Brass hook', page: 1 });
    expect(warnings(invoice)).toEqual([]);
  });

  it('and the page fill each other’s gaps', () => {
    const invoice = embedded(facturX());
    expect([values(invoice).dueDate, values(invoice)['buyer.name'], statuses(invoice)['buyer.name']]).toEqual([
      '2025-04-13',
      'Birch Cafe Ltd',
      'likely',
    ]);
  });

  it('that holds the totals only leaves the lines to the page', () => {
    expect(embedded(facturX().replace(/<IncludedSupply.*LineItem>/, '')).lines).toHaveLength(2);
  });

  it('that disagrees with the page is not asked about again, once a person has settled that value', () => {
    const invoice = embedded(facturX(), DRAWING.replace('14 March', '18 March'));
    const settled = (['total', 'issueDate'] as const).map((field) => changed(invoice, field, { by: 'confirming' }));
    expect(settled.map((one) => [one.warnings.length, openWarnings(one).length])).toEqual([
      [1, 1],
      [1, 0],
    ]);
  });

  it('that disagrees with the page is flagged, with both values', () => {
    const invoice = embedded(facturX(), DRAWING.replace('14 March', '18 March'));
    expect(invoice.fields.issueDate).toMatchObject({
      value: '2025-03-14',
      status: 'check',
      runnersUp: [{ value: '2025-03-18' }],
    });
    expect(said(invoice.warnings)).toEqual([
      {
        code: 'xml-differs',
        fields: ['issueDate'],
        message: 'The Factur-X XML gives the issue date as 2025-03-14, but the page shows 2025-03-18.',
      },
    ]);
  });

  it('that describes another invoice is not trusted', () => {
    const invoice = embedded(facturX('ZZ-7').replaceAll('120.00', '999.00'));
    expect([values(invoice).invoiceNumber, values(invoice).iban, warnings(invoice)]).toEqual([
      'MF-2041',
      undefined,
      ['xml-other-invoice'],
    ]);
  });
});

describe('a payment code', () => {
  const place = { page: 1, box: [0.7, 0.8, 0.1, 0.07] };
  const code = { ...statementOfCode('BCD\n002\n1\nSCT\n\nFalke\nDE02120300000000202051\nEUR120.00'), place };
  const withCode = (drawn) => extract([drawn], [code]).invoices[0];

  it('gives what the page does not print, at its own place', () => {
    expect(withCode(page([DRAWING])).fields.iban).toMatchObject({ status: 'verified', source: 'qr', ...place });
  });

  it('mends a misread IBAN, and leaves the seller’s fuller name', () => {
    const invoice = withCode(scanned(page([`${DRAWING}\n  IBAN DE02 1203 0000 0000 2024 51`])));
    expect([values(invoice).iban, values(invoice)['seller.name'], warnings(invoice)]).toEqual([
      'DE02120300000000202051',
      'Müller & Falke KG',
      [],
    ]);
  });

  it('warns where it pays to another account than the page names', () => {
    const invoice = withCode(page([`${DRAWING}\n  IBAN DE02 5001 0517 0137 0750 30`]));
    expect([statuses(invoice).iban, warnings(invoice)]).toEqual(['check', ['qr-differs']]);
  });
});

describe('a page that says otherwise', () => {
  const place = { page: 1, box: [0.7, 0.8, 0.1, 0.07] };
  const withCode = (text: string, note: string) =>
    extract([page([`${DRAWING}\n  ${note}`])], [{ ...statementOfCode(text), place }]).invoices[0];
  const CZECH = 'SPD*1.0*ACC:CZ6508000000192000145399*AM:120.00*X-VS:2041';
  const EPC = 'BCD\n002\n1\nSCT\n\nFalke\nDE02120300000000202051\nEUR120.00\n\n\nInvoice MF-2041';

  it('keeps its own reference against a code’s, flagged', () => {
    expect(withCode(CZECH, 'Payment reference: 7733').fields.paymentReference).toMatchObject({
      value: '7733',
      status: 'check',
      runnersUp: [{ value: '2041' }],
    });
  });

  it('flags a value of the XML, though it prints that in another role', () => {
    const xml = facturX().replace(
      '<SellerTradeParty>',
      '<BuyerOrderReferencedDocument><ID>20457</ID></BuyerOrderReferencedDocument>$&',
    );
    expect(embedded(xml, `${DRAWING}\n  Order number: PO-88`).fields.orderNumber).toMatchObject({
      value: '20457',
      status: 'check',
      runnersUp: [{ value: 'PO-88' }],
    });
  });

  it('is preferred to a code’s free text, which only fills a gap', () => {
    expect(withCode(EPC, 'Payment reference: 7733').fields.paymentReference).toMatchObject({
      value: '7733',
      status: 'verified',
    });
    expect(values(withCode(EPC, '')).paymentReference).toBe('Invoice MF-2041');
  });
});

it('never verifies a day that is stated as a count of days', () => {
  const terms =
    '<SpecifiedTradePaymentTerms><Description>#SKONTO#TAGE=7#PROZENT=2.00#</Description></SpecifiedTradePaymentTerms>';
  const invoice = embedded(
    facturX().replace('<ApplicableTradeTax>', `${terms}$&`),
    `${DRAWING}\n  Shipped 21 March 2025`,
  );
  expect(invoice.fields.earlyDiscountDate).toMatchObject({ value: '2025-03-21', status: 'likely' });
});
