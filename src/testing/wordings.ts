// What a test's page says in each language. A list has one entry for each, in the order of `LANGUAGES`.

const LANGUAGES = ['en', 'de', 'fr', 'cs', 'pl', 'es', 'it', 'nl', 'tr'] as const;

const COMMON = {
  invoice: 'Invoice | Rechnung | Facture | Faktura | Faktura | Factura | Fattura | Factuur | Fatura',
  number: `Invoice number | Rechnungsnummer | Numéro de facture | Číslo faktury | Numer faktury | Número de factura |
    Numero fattura | Factuurnummer | Fatura No`,
  date: `Date of issue | Ausstellungsdatum | Date d’émission | Datum vystavení | Data wystawienia | Fecha de emisión |
    Data di emissione | Factuurdatum | Düzenleme Tarihi`,
  net: 'Subtotal | Nettobetrag | Total HT | Celkem bez DPH | Wartość netto | Base imponible | Imponibile | Subtotaal | Ara Toplam',
  tax: 'VAT | MwSt | TVA | DPH | VAT | IVA | IVA | BTW | KDV',
  total:
    'Total | Gesamtbetrag | Total TTC | Celkem s DPH | Wartość brutto | Total factura | Totale fattura | Totaal | Genel Toplam',
  due: 'Balance due | Zu zahlen | Reste à payer | Zbývá uhradit | Pozostało do zapłaty | Total a pagar | Netto a pagare | Te betalen | Ödenecek Tutar',
};

/** A drawing in each language. Every `{name}` in it is replaced, and padded so that the columns stay in line. */
export function inEachLanguage(drawing: string, own: Record<string, string> = {}): [string, string][] {
  const phrases: Record<string, string> = { ...COMMON, ...own };
  return LANGUAGES.map((language, at) => [
    language,
    drawing.replace(/\{(\w+)\}(.*?)(?: {2,}|$)/gm, (whole, name: string, rest: string) => {
      const phrase = phrases[name]?.split('|')[at]?.trim();
      if (!phrase) throw new Error(`No ${language} wording for "${name}".`);
      return `${phrase}${rest}${whole.endsWith('  ') ? '  ' : ''}`.padEnd(whole.length);
    }),
  ]);
}
