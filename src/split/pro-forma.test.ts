import { describe, expect, it } from 'vitest';
import { documentsOf } from '../edit/file-documents';
import { overruled } from '../edit/regroup';
import { invoicesInXml } from '../intake/e-invoice/statements';
import { toStatement } from '../intake/stated';
import type { Invoice } from '../model/invoice';
import { extract } from '../pipeline/extract';
import { numbered, page, said, values, warnings } from '../testing/drawn-page';
import { E_INVOICES, facturX } from '../testing/e-invoices';

const WORDS = {
  en: 'Invoice no|Date|Subtotal|VAT|Total|Thank you for your order',
  de: 'Rechnungsnummer|Datum|Nettobetrag|MwSt|Gesamtbetrag|Vielen Dank für Ihren Auftrag',
  fr: 'Numéro de facture|Date|Total HT|TVA|Total TTC|Merci de votre confiance',
  cs: 'Číslo faktury|Datum vystavení|Základ daně|DPH|Celkem k úhradě|Děkujeme za objednávku',
  es: 'Número de factura|Fecha|Base imponible|IVA|Importe total|Gracias por su compra',
  it: 'Numero fattura|Data|Imponibile|IVA|Totale documento|Grazie per la fiducia',
  nl: 'Factuurnummer|Datum|Subtotaal|BTW|Totaal|Bedankt voor uw bestelling',
  pl: 'Numer faktury|Data wystawienia|Razem netto|VAT|Razem brutto|Dziękujemy za zakupy',
  tr: 'Fatura No|Tarih|Ara Toplam|KDV|Genel Toplam|Siparişiniz için teşekkür ederiz',
};
type Language = keyof typeof WORDS;

function drawn(language: Language, title: string, note = '', code = '2025-041') {
  const [number, date, net, tax, total, thanks] = WORDS[language].split('|');
  return page([
    `
Linde & Co                              ${title}

${number}: ${code}
${date}: 14.03.2025
${note}

Regal                         2          400,00              800,00
Panel                         4           50,00              200,00

                                        ${net!.padEnd(19)}1.000,00
                                        ${`${tax} 20%`.padEnd(19)}  200,00
                                        ${total!.padEnd(19)}1.200,00 €

IBAN DE02 1203 0000 0000 2020 51
${thanks}.`,
  ]);
}

describe('a pro forma or a request for payment', () => {
  it.each<[Language, string]>([
    ['en', 'PROFORMA INVOICE'],
    ['en', 'Pro-forma'],
    ['en', 'Invoice (pro forma)'],
    ['en', 'Request for payment'],
    ['de', 'Proforma-Rechnung'],
    ['de', 'Zahlungsaufforderung'],
    ['fr', 'Facture pro forma'],
    ['cs', 'Zálohová faktura'],
    ['cs', 'Zálohová faktura - není daňový doklad'],
    ['cs', 'Výzva k platbě'],
    ['cs', 'Predfaktúra'],
    ['es', 'Factura proforma'],
    ['it', 'Avviso di parcella'],
    ['nl', 'Proformafactuur'],
    ['pl', 'Faktura pro forma'],
    ['tr', 'Proforma Fatura'],
  ])('is set aside in %s under the title “%s”', (language, title) => {
    expect(extract([drawn(language, title)])).toMatchObject({ invoices: [], others: [{ kind: 'pro-forma' }] });
  });

  it('is set aside where its title leads its number', () => {
    const { others } = extract([
      page`
        Linde & Co                                  Zálohová faktura č. 25001
        Datum vystavení: 14.03.2025                 Datum splatnosti: 28.03.2025

        Regál dubový                  2          400,00              800,00
                                            Celkem k úhradě          800,00 Kč`,
    ]);
    expect(said(others)).toMatchObject([
      {
        pages: [1],
        kind: 'pro-forma',
        reason:
          'It is titled “Zálohová faktura”: a pro forma or a request for payment. Book the invoice that follows it.',
      },
    ]);
  });

  it('is parted from the invoice that follows it', () => {
    const { invoices, others } = extract(
      numbered([drawn('de', 'Proformarechnung'), drawn('de', 'Rechnung', '', '2025-077')]),
    );
    expect([others.map(({ pages }) => pages), invoices.map(({ pages }) => pages)]).toEqual([[[1]], [[2]]]);
  });

  it('is read as an invoice where a person says so', () => {
    const reading = extract([drawn('fr', 'Facture pro forma')]);
    const invoice = overruled(documentsOf(reading)[0]!, reading.pages) as Invoice;
    expect(values(invoice)).toMatchObject({ documentType: 'invoice', invoiceNumber: '2025-041', total: '1200.00' });
  });
});

describe('an e-invoice whose type is a pro forma', () => {
  const stated = (xml: string) => toStatement('xml', invoicesInXml(Buffer.from(xml))[0]!);
  const typeset = { pages: [1], language: 'en' } as const;

  it.each([
    ['CII', facturX().replace('>380<', '>325<')],
    ['UBL', E_INVOICES.UBL.replace('<IssueDate>', '<InvoiceTypeCode>325</InvoiceTypeCode>$&')],
    ['ISDOC', E_INVOICES.ISDOC.replace('<DocumentType>1<', '<DocumentType>4<')],
  ])('is set aside in %s, and keeps its stated values for a person who overrules that', (_, xml) => {
    const reading = extract([page(['Pro forma'])], [{ ...stated(xml), typeset }]);
    expect(reading).toMatchObject({ invoices: [], others: [{ pages: [1], kind: 'pro-forma' }] });
    const invoice = overruled(documentsOf(reading)[0]!, reading.pages) as Invoice;
    expect(invoice.fields.total).toMatchObject({ value: '120.00', source: 'xml' });
  });

  it('is set aside with the page that carries it', () => {
    const xml = facturX('2025-041').replace('>380<', '>325<');
    const reading = extract([drawn('en', '')], [stated(xml)]);
    expect(said(reading.others.map(({ reason }) => reason))).toEqual([
      'Its Factur-X XML says that it is a pro forma. Book the invoice that follows it.',
    ]);
    expect(values(overruled(documentsOf(reading)[0]!, reading.pages) as Invoice)['buyer.name']).toBe('Birch Cafe Ltd');
  });
});

describe('a bill', () => {
  it.each<[Language, string, string]>([
    ['de', 'Anzahlungsrechnung', ''],
    ['pl', 'Faktura zaliczkowa', ''],
    ['fr', "Facture d'acompte", ''],
    ['cs', 'Zálohová faktura - daňový doklad', ''],
    ['en', 'Invoice', 'Proforma no: PF-118'],
    ['en', 'Invoice', 'Payment method:     Proforma'],
    ['en', 'Invoice for proforma PF-118', ''],
    ['en', '', 'Proforma invoice     PF-118'],
    ['de', 'Rechnung', 'Bereits bezahlt laut unserer Proformarechnung vom 01.03.2025'],
    ['cs', 'Faktura - daňový doklad', 'Zálohová faktura č. 25001'],
    ['it', 'Fattura', 'Rif. avviso di parcella n. 12'],
  ])('stays one in %s under the title “%s”, with the note “%s”', (language, title, note) => {
    const { invoices } = extract([drawn(language, title, note)]);
    expect(invoices.map((invoice) => [values(invoice).invoiceNumber, warnings(invoice)])).toEqual([['2025-041', []]]);
  });

  it.each<[Language, string, string]>([
    ['en', 'Invoice', 'This is not a tax invoice.'],
    ['cs', 'Faktura', 'Tento doklad není daňový doklad.'],
    ['it', 'Fattura', 'Documento non valido ai fini fiscali'],
    ['de', 'Rechnung', 'Dieser Beleg berechtigt nicht zum Vorsteuerabzug.'],
    ['fr', 'Facture', 'Ce document ne vaut pas facture.'],
    ['es', 'Factura', 'Documento sin validez fiscal'],
    ['nl', 'Factuur', 'Dit is geen btw-factuur.'],
    ['pl', 'Faktura', 'Dokument nie stanowi podstawy do odliczenia VAT.'],
    ['tr', 'Fatura', 'Mali değeri yoktur.'],
  ])('in %s titled “%s” has a warning where it says “%s”', (language, title, note) => {
    expect(extract([drawn(language, title, note)]).invoices.map(warnings)).toEqual([['no-tax-document']]);
  });

  it('that charges no tax has no warning for being no tax document', () => {
    const { invoices } = extract([
      page`
        Invoice no: 2041                                   Date: 14 March 2025

        Hosting for February                1        80.00            80.00
                                                     Subtotal         80.00
                                                     VAT               0.00
                                                     Total          $ 80.00
        This is not a VAT invoice.`,
    ]);
    expect(invoices.map(warnings)).toEqual([[]]);
  });

  it.each([
    ['PRO FORMA', 'It is marked “PRO FORMA”, so it may be no bill to book.'],
    [
      'Ne vaut pas facture',
      'It says “Ne vaut pas facture”, so you may need another document to book it or to claim its tax.',
    ],
  ])('on a till roll is only warned of where it says “%s”', (mark, message) => {
    const { invoices } = extract([
      page([
        `
   Le Petit Zinc
${mark}
14/03/2025 19:12

1 Soupe          6,00
1 Tarte          5,00

Total TTC       11,00
Total HT        10,00
TVA 10%          1,00

Merci de votre visite`,
      ]),
    ]);
    expect(said(invoices.map((invoice) => invoice.warnings))).toEqual([
      [{ code: 'no-tax-document', fields: [], message }],
    ]);
  });
});
