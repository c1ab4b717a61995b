import { describe, expect, it } from 'vitest';
import { toResult } from '../export/json';
import type { Page } from '../model/page';
import type { Statement } from '../model/statement';
import { extract } from '../pipeline/extract';
import { lineValues, numbered, page, said, scanned, values, warnings } from '../testing/drawn-page';

const head = (number: string, date = '14 March 2025', title = 'Invoice') => `
  Alder Joinery Ltd                         ${title}
  12 Mill Lane                              Invoice number: ${number}
  Leeds LS1 4AB                             Invoice date: ${date}
  VAT number: GB123456782

  Bill to:
  Birch Cafe Ltd
  3 Quay Street
  Bristol BS1 2JL
`;
const SHELVES = `
  Description          Quantity     Unit price     Amount
  Oak shelf                   2          40.00      80.00
  Brass hook                  4           5.00      20.00
`;
const SUMS = `
                                    Subtotal       100.00
                                    VAT 20%         20.00
                                    Total          120.00
`;
const STOOLS = `
  Description          Quantity     Unit price     Amount
  Pine stool                  3          50.00     150.00

                                    Subtotal       150.00
                                    VAT 20%         30.00
                                    Total          180.00
`;
const shelves = (number = 'AJ-2041', date?: string) => page([head(number, date) + SHELVES + SUMS]);
const stools = (number = 'AJ-2042', date?: string) => page([head(number, date) + STOOLS]);
const GERMAN = page`
  Eiche Möbel GmbH                          Rechnung
  Lindenstraße 4                            Rechnungsnummer: 77310
  50667 Köln                                Rechnungsdatum: 03.04.2025

  Herrn Jonas Weber
  Ringstraße 9
  53111 Bonn

  Beschreibung         Menge     Einzelpreis       Betrag
  Esstisch                 1        1.000,00     1.000,00

                                 Nettobetrag     1.000,00
                                 MwSt. 19%         190,00
                                 Gesamtbetrag    1.190,00`;
const BLANK = { ...page`\n.`, words: [] };

const read = (...pages: Page[]) => extract(numbered(pages));
const outline = (...pages: Page[]) => {
  const { invoices, others } = read(...pages);
  return [...invoices.map(({ pages }) => `invoice ${pages}`), ...others.map(({ kind, pages }) => `${kind} ${pages}`)];
};

describe('a file of several invoices', () => {
  it('gives each its own language and number format', () => {
    const { invoices } = read(shelves(), GERMAN);
    expect(invoices.map((invoice) => [invoice.pages, invoice.language, values(invoice).total])).toEqual([
      [[1], 'en', '120.00'],
      [[2], 'de', '1190.00'],
    ]);
    expect(invoices.flatMap(warnings)).toEqual([]);
  });

  it('parts two of one supplier and one day, as text and as scans', () => {
    expect(outline(shelves(), stools())).toEqual(['invoice 1', 'invoice 2']);
    expect(outline(scanned(shelves()), scanned(stools()))).toEqual(['invoice 1', 'invoice 2']);
  });

  it('parts two that differ only in their number, or in number and date', () => {
    expect(outline(shelves(), shelves('AJ-2042'))).toEqual(['invoice 1', 'invoice 2']);
    expect(outline(scanned(shelves()), scanned(shelves('AJ-2042')))).toEqual(['invoice 1', 'invoice 2']);
    expect(outline(shelves(), shelves('AJ-2077', '14 April 2025'))).toEqual(['invoice 1', 'invoice 2']);
  });

  it('never passes over two with one number and different totals in silence', () => {
    expect(read(shelves(), stools('AJ-2041')).invoices.flatMap(warnings).join()).toMatch(/split|possible-copy/);
  });

  it('parts till receipts of one shop, day and amount', () => {
    const receipt = (time: string) =>
      page([
        `
        Corner Stores Ltd
        8 High Street
        York YO1 7HH
        Receipt
        14/03/2025 ${time}
        Milk            1.20
        Bread           2.30
        Total           3.50
        Cash            5.00
        Change          1.50
        Thank you`,
      ]);
    expect(outline(receipt('09:12'), receipt('17:40'))).toEqual(['invoice 1', 'invoice 2']);
  });

  it('gives each its own payment code, and the XML to the invoice that it describes', () => {
    const stated = { lines: [], taxes: [] };
    const code = (page: number, value: string): Statement => ({
      ...stated,
      source: 'qr',
      format: 'epc',
      fields: { paymentReference: { value } },
      place: { page, box: [0, 0, 0.1, 0.1] },
    });
    const fields = { invoiceNumber: { value: 'AJ-2042' }, total: { value: '180.00' }, orderNumber: { value: 'P-9' } };
    const xml: Statement = { ...stated, source: 'xml', format: 'factur-x', fields };
    const { invoices } = extract(numbered([shelves(), stools()]), [xml, code(1, 'A1'), code(2, 'B2'), code(2, 'B3')]);
    expect(invoices.map(values).map(({ paymentReference, orderNumber }) => [paymentReference, orderNumber])).toEqual([
      ['A1', undefined],
      ['B2', 'P-9'],
    ]);
    expect(invoices.flatMap(warnings)).toEqual([]);
  });
});

describe('an invoice of several pages', () => {
  it.each([
    ['nothing', ''],
    ['its whole head', head('AJ-2041')],
  ])('stays whole where page 2 repeats %s', (_, repeated) => {
    const { invoices } = read(page([head('AJ-2041') + SHELVES]), page([repeated + SUMS]), GERMAN);
    expect(invoices.map((invoice) => [invoice.pages, values(invoice).total])).toEqual([
      [[1, 2], '120.00'],
      [[3], '1190.00'],
    ]);
  });

  it.each([
    ['a blank back', BLANK],
    [
      'its terms',
      page`
        Terms and Conditions
        1. The goods remain ours until they have been paid for in full by the buyer.
        2. Interest of 8% a year and a fee of 40.00 are charged on any late payment.`,
    ],
    [
      'terms that are numbered by themselves',
      page`
        Page 1 of 2
        The goods remain ours until they have been paid for in full by the buyer.`,
    ],
    [
      'a page of details',
      page`
        Time sheet
        Date           Description        Hours      Amount
        03/03/2025     Sanding                2       30.00
        04/03/2025     Fitting                3       45.00`,
    ],
    [
      'its payment slip',
      page`
        Payment slip
        Alder Joinery Ltd          Birch Cafe Ltd
        12 Mill Lane               3 Quay Street
        Leeds LS1 4AB              Bristol BS1 2JL
        Invoice number: AJ-2041
        Amount due: 120.00`,
    ],
    [
      'its delivery note',
      page`
        Delivery note
        Alder Joinery Ltd
        For invoice AJ-2041
        Description          Quantity
        Oak shelf                   2
        Brass hook                  4`,
    ],
  ])('keeps %s', (_, annex) => {
    const { invoices, others } = read(shelves(), annex, stools());
    expect([invoices.map(({ pages }) => pages), others]).toEqual([[[1, 2], [3]], []]);
    expect(lineValues(invoices[0]!).map(({ amount }) => amount)).toEqual(['80.00', '20.00']);
  });

  it('keeps a blank page before it', () => expect(outline(BLANK, shelves())).toEqual(['invoice 1,2']));
});

describe('a second copy', () => {
  it('stays with the original that it follows, unread', () => {
    const { invoices, others } = read(
      shelves(),
      page([`${head('AJ-2041', undefined, 'Invoice COPY')}${SHELVES}${SUMS}`]),
    );
    expect([invoices.map(({ pages }) => pages), others]).toEqual([[[1, 2]], []]);
    expect(invoices[0]?.lines).toHaveLength(2);
    expect(warnings(invoices[0]!)).toEqual(['copy']);
  });

  it('is found where it has several pages, and a third follows', () => {
    const pages = [page([head('AJ-2041') + SHELVES]), page([SUMS])];
    const { invoices } = read(...pages, ...pages, ...pages);
    expect(invoices.map(({ pages, lines }) => [pages.length, lines.length])).toEqual([[6, 2]]);
  });

  it('is listed where it stands later, also in the result', () => {
    const result = toResult({ name: 'march.pdf', ...read(shelves(), GERMAN, scanned(shelves())) });
    expect(result.invoices.map(({ pages }) => pages)).toEqual([[1], [2]]);
    expect(result.others).toEqual([{ pages: [3], kind: 'copy', reason: 'It repeats the invoice on page 1.' }]);
  });

  it('is not a credit note that cancels the invoice', () => {
    const credit = page([head('AJ-2041', undefined, 'Credit note') + SHELVES + SUMS]);
    expect(outline(shelves(), credit)).toEqual(['invoice 1', 'invoice 2']);
  });
});

describe('what is no invoice', () => {
  const titled = (title: string, words: string) => page([`\n  ${title} 5512\n\n  ${words}\n${SHELVES}${SUMS}`]);
  const LANGUAGES = [
    ['Quotation', 'Purchase order', 'Statement of account', 'Customer number: 41', 'Dear Ms Reed,'],
    [
      'Devis',
      'Bon de commande',
      'Relevé de compte',
      'Numéro client : 41   Mode de paiement : virement',
      'Madame, Monsieur,',
    ],
    ['Angebot', 'Bestellung', 'Kontoauszug', 'Kundennummer: 41   Zahlungsart: Überweisung', 'Sehr geehrte Frau Roth,'],
    ['Cenová nabídka', 'Objednávka', 'Výpis z účtu', 'Odběratel: Novák   Dodavatel: Dub', 'Vážený pane,'],
    ['Fiyat teklifi', 'Sipariş formu', 'Hesap ekstresi', 'Müşteri no: 41   Vergi dairesi: Kadıköy', 'Sayın Yetkili,'],
    [
      'Presupuesto',
      'Orden de compra',
      'Estado de cuenta',
      'Forma de pago: transferencia   Teléfono: 41',
      'Estimado cliente:',
    ],
    ['Preventivo', 'Ordine di acquisto', 'Estratto conto', 'Codice cliente: 41   Partita IVA: 41', 'Gentile cliente,'],
    ['Offerte', 'Inkooporder', 'Rekeningoverzicht', 'Klantnummer: 41   Betalingstermijn: 14 dagen', 'Geachte heer,'],
    ['Oferta cenowa', 'Zamówienie', 'Wyciąg z konta', 'Nabywca: Nowak   Sprzedawca: Dąb', 'Szanowni Państwo,'],
  ] as const;

  it('is not an invoice whose own number is illegible, though it names its estimate', () => {
    expect(outline(page([`\n  INVOICE NUMBER   ?%\n\n\n  Estimate No. 3263\n${SHELVES}${SUMS}`]))).toEqual([
      'invoice 1',
    ]);
  });

  it.each(LANGUAGES)('knows “%s”, “%s”, “%s” and a letter', (quote, order, statement, words, greeting) => {
    const letter = page([`\n${words}\n\n${greeting}`]);
    expect([quote, order, statement].flatMap((title) => outline(titled(title, words))).concat(outline(letter))).toEqual(
      ['quote 1', 'order 1', 'statement 1', 'letter 1'],
    );
  });

  it('is set aside inside a batch, with a reason', () => {
    const quote = page([
      head('', '2 April 2025', 'Quotation').replace('Invoice number: ', 'No: Q-17').replace('Invoice date', 'Date') +
        STOOLS,
    ]);
    const { invoices, others } = read(shelves(), quote, GERMAN);
    expect(invoices.map(({ pages }) => pages)).toEqual([[1], [3]]);
    expect(said(others)).toEqual([{ pages: [2], kind: 'quote', reason: 'It is titled “Quotation”: a quote.' }]);
  });

  it('takes a statement that lists invoices for none of them', () => {
    const statement = page`
      Alder Joinery Ltd                    Statement of account
      12 Mill Lane                         Date: 30 April 2025
      Leeds LS1 4AB

      Date            Details       Number        Amount
      14/03/2025      Invoice       AJ-2041       120.00
      20/03/2025      Invoice       AJ-2042       180.00
                                    Amount due    300.00`;
    expect(outline(shelves(), statement)).toEqual(['invoice 1', 'statement 2']);
  });

  it('does not count a cover letter beside its invoice', () => {
    const letter = page`
      Alder Joinery Ltd
      12 Mill Lane

      Invoice AJ-2041

      Dear Ms Reed,
      Please find enclosed our invoice for the shelves, for a total of 120.00 GBP.
      Kind regards,
      Rowan Ashby`;
    expect(outline(letter, shelves())).toEqual(['invoice 2', 'letter 1']);
  });

  it.each([
    'Purchase order: 5512',
    'Purchase order:',
    'Due date     Purchase order     Customer ID',
    'Quotation Q-17',
    'Order confirmation 88',
    'As on your statement of account',
  ])('leaves an invoice that mentions “%s” an invoice, even with no title', (mention) => {
    for (const title of ['Invoice', ''])
      expect(outline(page([`${head('AJ-2041', undefined, title)}  ${mention}\n${SHELVES}${SUMS}`]))).toEqual([
        'invoice 1',
      ]);
  });
});
