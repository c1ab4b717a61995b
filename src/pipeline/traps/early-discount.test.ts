import { describe, expect, it } from 'vitest';
import { invoicesInXml } from '../../intake/e-invoice/statements';
import { typeset } from '../../intake/e-invoice/typeset';
import { toStatement } from '../../intake/stated';
import { page, said, statuses, taxValues, values, warnings } from '../../testing/drawn-page';
import { facturX } from '../../testing/e-invoices';
import { read } from '../../testing/traps';
import { extract } from '../extract';

/** The words of an invoice of 2 March 2025 over 1,000.00 and 19% tax, and a sentence that shows its language. */
const WORDS = {
  en: 'Invoice no|Invoice date|Description|Quantity|Price|Amount|Subtotal|VAT|Total|Thank you for your order',
  de: 'Rechnung Nr|Rechnungsdatum|Bezeichnung|Menge|Preis|Betrag|Nettobetrag|MwSt|Gesamtbetrag|Vielen Dank für Ihren Auftrag',
  fr: 'Facture n°|Date de facture|Désignation|Quantité|Prix|Montant|Total HT|TVA|Total TTC|Merci de votre confiance',
  cs: 'Faktura č|Datum vystavení|Popis|Množství|Cena|Celkem|Základ daně|DPH|Celkem k úhradě|Děkujeme za objednávku',
  sk: 'Faktúra č|Dátum vystavenia|Popis|Množstvo|Cena|Spolu|Základ dane|DPH|Spolu s DPH|Ďakujeme za objednávku',
  es: 'Factura nº|Fecha de factura|Descripción|Cantidad|Precio|Importe|Base imponible|IVA|Total factura|Gracias por su compra',
  it: 'Fattura n|Data fattura|Descrizione|Quantità|Prezzo|Importo|Imponibile|IVA|Totale fattura|Grazie per la fiducia',
  nl: 'Factuurnummer|Factuurdatum|Omschrijving|Aantal|Prijs|Bedrag|Subtotaal|BTW|Totaal|Bedankt voor uw bestelling',
  pl: 'Faktura nr|Data wystawienia|Nazwa|Ilość|Cena|Wartość|Razem netto|VAT|Razem brutto|Dziękujemy za zakupy',
  tr: 'Fatura No|Fatura Tarihi|Açıklama|Miktar|Fiyat|Tutar|Ara Toplam|KDV|Genel Toplam|Siparişiniz için teşekkür ederiz',
};
type Language = keyof typeof WORDS;

function invoiceWith(language: Language, terms: string) {
  const [number, date, item, quantity, price, amount, net, tax, total, thanks] = WORDS[language].split('|');
  const money = (text: string) =>
    language === 'en' ? text.replace(/[.,]/g, (mark) => (mark === '.' ? ',' : '.')) : text;
  const sum = (caption = '', figure: string) => `${' '.repeat(40)}${caption.padEnd(22)}${money(figure).padStart(8)} €`;
  return read(
    page([
      `
${number}: 2025-041
${date}: ${language === 'en' ? '2 March 2025' : '02.03.2025'}

${item!.padEnd(30)}${quantity!.padEnd(14)}${price!.padEnd(19)}${amount}
Regal                            2          ${money('400,00              800,00')}
Panel                            4          ${money(' 50,00              200,00')}

${sum(net, '1.000,00')}
${sum(`${tax} 19%`, '190,00')}
${sum(total, '1.190,00')}

${terms}


${thanks}.`,
    ]),
  );
}

async function offerIn(language: Language, terms: string) {
  const invoice = await invoiceWith(language, terms);
  const { earlyDiscountRate, earlyDiscount, earlyDiscountDate, dueDate, amountDue, ...rest } = values(invoice);
  expect(rest).toMatchObject({ issueDate: '2025-03-02', subtotal: '1000.00', taxTotal: '190.00', total: '1190.00' });
  expect([rest.discount, amountDue ?? '1190.00', warnings(invoice)]).toEqual([undefined, '1190.00', []]);
  expect([invoice.lines.length, taxValues(invoice).filter(({ rate }) => rate !== '19')]).toEqual([2, []]);
  return [earlyDiscountRate, earlyDiscount, earlyDiscountDate, dueDate].map((value) => value ?? '-').join(' ');
}

// Each expects the rate, the amount, the last day and the due date.
describe('a discount for paying early', () => {
  it.each<[Language, string, string]>([
    ['de', '2% Skonto bei Zahlung bis 12.03.2025', '2 - 2025-03-12 -'],
    [
      'de',
      'Zahlbar bis 12.03.2025 mit 2 % Skonto (23,80 €), ohne Abzug bis 01.04.2025.',
      '2 23.80 2025-03-12 2025-04-01',
    ],
    [
      'de',
      'Zahlbar innerhalb 30 Tagen netto bis 01.04.2025, 3% Skonto innerhalb 10 Tagen bis\n12.03.2025',
      '3 - 2025-03-12 2025-04-01',
    ],
    [
      'de',
      'Bei Zahlung innerhalb von 10 Tagen gewähren wir Ihnen\n2,5 % Skonto. Zahlbetrag mit Skonto: 1.160,25 €',
      '2.5 - 2025-03-12 -',
    ],
    ['de', '10 Tage 3% Skonto, 20 Tage 2%, 30 Tage netto', '3 - 2025-03-12 -'],
    ['de', '10 Tage 2% Skonto 30 Tage netto', '2 - 2025-03-12 -'],
    ['de', 'Zahlungsbedingungen: 10 Tage 2%, 30 Tage netto', '2 - 2025-03-12 -'],
    ['de', 'Fällig am: 01.04.2025     2% Skonto innerhalb 10 Tagen', '2 - 2025-03-12 2025-04-01'],
    ['de', 'Skonto: 2%\nSkontobetrag: 23,80 €\nSkonto bis: 12.03.2025\nZahlbetrag: 1.166,20 €', '2 23.80 2025-03-12 -'],
    ['en', 'Terms: 2/10 net 30', '2 - 2025-03-12 -'],
    ['en', 'Terms: 1.5% 10, n/30', '1.5 - 2025-03-12 -'],
    ['en', 'If paid by March 12, 2025, deduct € 23.80. Due date: April 1, 2025', '- 23.80 2025-03-12 2025-04-01'],
    [
      'en',
      '2% discount if paid within 10 days     23.80\nAmount due with discount            1,166.20',
      '2 23.80 2025-03-12 -',
    ],
    ['fr', 'Escompte de 2 % sous 10 jours. Pénalités de retard : 10 %.', '2 - 2025-03-12 -'],
    ['fr', 'Escompte de 2 % pour paiement avant le 12/03/2025, soit 23,80 €', '2 23.80 2025-03-12 -'],
    ['cs', 'Při úhradě do 12.03.2025 poskytujeme skonto 2 % (23,80 €).', '2 23.80 2025-03-12 -'],
    ['cs', 'Sleva 2 % při platbě do 10 dnů', '2 - 2025-03-12 -'],
    ['sk', 'Pri úhrade do 10 dní zľava 2 %', '2 - 2025-03-12 -'],
    ['es', 'Descuento por pronto pago del 2% si paga antes del 12/03/2025: 23,80 €', '2 23.80 2025-03-12 -'],
    ['it', 'Sconto 2% per pagamento entro 10 giorni', '2 - 2025-03-12 -'],
    ['nl', 'Bij betaling binnen 10 dagen mag u 2% betalingskorting (€ 20,00) aftrekken.', '2 20.00 2025-03-12 -'],
    ['pl', 'Skonto 2% przy płatności do 12.03.2025', '2 - 2025-03-12 -'],
    ['tr', '10 gün içinde ödemede %2 iskonto uygulanır.', '2 - 2025-03-12 -'],
  ])('is read in %s from “%s”', async (language, terms, expected) => {
    expect(await offerIn(language, terms)).toBe(expected);
  });

  it.each<[Language, string, string]>([
    [
      'de',
      `Skonto bis     Skonto %     Skontobetrag     Zahlbetrag
12.03.2025         2,00            23,80       1.166,20`,
      '2.00 23.80 2025-03-12 -',
    ],
    [
      'de',
      `Zahlbar bis     Skonto     Abzug     Zahlbetrag
12.03.2025          2%     23,80       1.166,20
01.04.2025                             1.190,00`,
      '2 23.80 2025-03-12 2025-04-01',
    ],
    [
      'de',
      `Zahlbar ohne Abzug bis         01.04.2025     1.190,00
Zahlbar mit 2% Skonto bis      12.03.2025     1.166,20`,
      '2 - 2025-03-12 2025-04-01',
    ],
    [
      'en',
      `Discount date      Discount amount     Due date
12 March 2025                23.80     1 April 2025`,
      '- 23.80 2025-03-12 2025-04-01',
    ],
  ])('is read in %s from the table\n%s', async (language, terms, expected) => {
    expect(await offerIn(language, terms)).toBe(expected);
  });

  it.each<[Language, string]>([
    ['en', 'No discount for early payment. Late payments bear 8% interest after 30 days.'],
    ['en', 'Net 30 days, 1.5% per month after 45 days'],
    ['en', '5% discount on your next order within 30 days'],
    ['fr', 'Aucun escompte pour paiement anticipé, pénalités de 10 % après 30 jours, indemnité de 40 €'],
    ['fr', 'Escompte : néant     Taux des pénalités : 10 %'],
    ['fr', 'Escompte 0 % sous 10 jours'],
    ['de', 'Zahlbar innerhalb 14 Tagen ohne Skonto'],
  ])('is not found in %s in “%s”', async (language, terms) => {
    expect(await offerIn(language, terms)).toBe('- - - -');
  });

  it('has its rate and amount proven by the total, and a day that is worked out never', async () => {
    const invoice = await invoiceWith('de', '2% Skonto (23,80 €) innerhalb 10 Tagen');
    expect(statuses(invoice)).toMatchObject({
      earlyDiscountRate: 'verified',
      earlyDiscount: 'verified',
      earlyDiscountDate: 'likely',
    });
    expect(said(invoice.fields.earlyDiscountDate!.reason)).toContain('worked out as 10 days after the issue date');
  });

  it('is no offer where the totals have taken it off', async () => {
    const invoice = await read(page`
      Invoice no: 2041                    Date: 2 March 2025

      Description          Quantity      Price        Amount
      Oak shelf                   2     500.00      1,000.00

      Early payment discount (2%, 10 days)            -20.00
      Subtotal                                        980.00
      VAT 20%                                         196.00
      Total                                       £ 1,176.00`);
    expect([values(invoice).earlyDiscountRate, statuses(invoice).total, warnings(invoice)]).toEqual([
      undefined,
      'verified',
      [],
    ]);
  });
});

it.each([
  ['Zahlbar innerhalb 30 Tagen netto, 3% Skonto innerhalb 10 Tagen', '3', '2025-03-24'],
  ['Bei Zahlung bis 21.03.2025 gewähren wir 2,5 % Skonto.', '2.5', '2025-03-21'],
  ['Escompte de 2 % pour paiement sous 10 jours', '2', '2025-03-24'],
  ['2/10 net 30', '2', '2025-03-24'],
  ['Net 30 days', undefined, undefined],
])('reads a lone e-invoice’s terms “%s”', (words, rate, date) => {
  const terms = `<SpecifiedTradePaymentTerms><Description>${words}</Description></SpecifiedTradePaymentTerms>`;
  const [raw] = invoicesInXml(Buffer.from(facturX().replace('<ApplicableTradeTax>', `${terms}$&`)));
  const statement = toStatement('xml', raw!);
  const pages = typeset(statement, (text, { size }) => (text.length * size) / 2, 1);
  const [invoice] = extract(pages, [{ ...statement, typeset: { pages: [1], language: 'de' } }]).invoices;
  const { earlyDiscountRate, earlyDiscountDate, total } = values(invoice!);
  expect([earlyDiscountRate, earlyDiscountDate, total]).toEqual([rate, date, '120.00']);
});
