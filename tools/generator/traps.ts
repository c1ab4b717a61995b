import type { Format } from './content/format';
import type { Country, DocumentKind, LanguageCode } from './languages/language';
import type { Layout } from './layout/choices';
import type { Random } from './random';

interface Trap {
  /** How often it is drawn when no traps are asked for. Without a rate it is only written on request. */
  rate?: number;
  /** Drawn anew for each document; the others are a supplier's habit. */
  varies?: true;
  /** At most one trap of a group is drawn. */
  group?: 'number' | 'sign' | 'date' | 'extra' | 'balance' | 'tax' | 'seller' | 'identity' | 'overlay' | 'annex';
  language?: LanguageCode;
  /** It needs a language other than English. */
  foreign?: true;
  country?: Country;
  kind?: DocumentKind;
  rows?: number;
  format?: Partial<Format>;
  layout?: Partial<Layout>;
  /** The kind of file that it needs. */
  file?: 'pdf' | 'picture';
}

/** Enough rows for a second page in any layout. */
const TWO_PAGES = 60;

const DEFINITIONS = {
  'mixed-separators': { rate: 0.01, group: 'number' },
  'apostrophe-groups': { country: 'CH', language: 'de', format: { group: "'", point: ',' } },
  'space-groups': { format: { group: ' ', point: '.' } },
  'lakh-groups': { country: 'IN', format: { group: ',', point: '.', lakhs: true } },
  'dash-decimals': { rate: 0.05, group: 'number', country: 'DE', format: { group: '.', point: ',', whole: 'dash' } },
  'three-decimals': { country: 'TN', format: { group: ' ', point: ',' } },
  'three-decimal-quantity': { rate: 0.3, country: 'CZ', format: { group: ' ', point: ',', quantityDecimals: 3 } },
  'dotted-thousands': { rate: 0.08, group: 'number', country: 'TR', format: { group: '.', point: ',', whole: 'bare' } },
  'bare-integers': { rate: 0.02, group: 'number', format: { whole: 'bare' } },
  'trailing-minus': { rate: 0.03, group: 'sign', format: { negative: 'trailing' } },
  'bracket-negatives': { rate: 0.06, group: 'sign', language: 'en', format: { negative: 'brackets' } },
  'credit-suffix': { rate: 0.03, group: 'sign', language: 'en', format: { negative: 'credit' } },
  // A letter after a taxed amount: "20.50T".
  'tax-letter': { rate: 0.1, country: 'US' },
  // The two look like one spaced number.
  'quantity-beside-price': {
    format: { group: ' ', point: ',' },
    layout: {
      columns: ['description', 'quantity', 'unitPrice', 'amount'],
      table: 'bare',
      tight: true,
      currencyInRows: false,
    },
  },
  'second-currency': { rate: 0.03 },
  // Share capital, late fees and early-payment discounts.
  'decoy-amounts': { rate: 0.2 },
  'specimen-page': { rate: 0.005, group: 'annex' },

  discount: { rate: 0.1, varies: true },
  shipping: { rate: 0.1, kind: 'invoice', varies: true },
  rounding: { rate: 0.07, group: 'extra' },
  'stamp-duty': { rate: 0.2, country: 'IT', kind: 'invoice', group: 'extra' },
  withholding: { rate: 0.03, kind: 'invoice', group: 'extra' },
  'paid-in-full': { rate: 0.08, varies: true, group: 'balance', kind: 'invoice' },
  deposit: { rate: 0.07, varies: true, group: 'balance', kind: 'invoice' },
  'previous-balance': { rate: 0.04, varies: true, group: 'balance', kind: 'invoice' },
  // The subtotal holds the tax; "Brutto" stands before the tax; "Net amount" is the final figure.
  'gross-subtotal': { rate: 0.06, group: 'tax' },
  'gross-before-tax': { country: 'DE' },
  'net-as-final': { rate: 0.15, country: 'IN' },
  'tax-by-rate': { rate: 0.18, group: 'tax' },
  'split-gst': { rate: 0.7, group: 'tax', country: 'IN' },
  // The tax is rounded for each row, and so is not quite the rate of the net.
  'tax-per-row': { rate: 0.1, group: 'tax' },
  'no-tax': { rate: 0.07, group: 'tax' },
  'rounded-unit-price': { rate: 0.02, layout: { columns: ['description', 'quantity', 'unitPrice', 'amount'] } },
  'wrong-sum': {},
  'negative-credit-note': { rate: 0.5, kind: 'credit-note' },
  'positive-credit-note': { kind: 'credit-note' },

  'ordinal-date': { country: 'US', format: { date: 'MMMM Do, YYYY' } },
  'first-of-month': { country: 'FR', format: { date: 'Do MMMM YYYY' } },
  'spaced-date': { rate: 0.005, group: 'date', format: { date: 'DD- MM- YYYY' } },
  'year-first-date': { format: { date: 'YYYY/MM/DD' } },
  'ambiguous-date': { country: 'GB', format: { date: 'D/M/YYYY' } },
  'place-and-date': { rate: 0.07, group: 'date' },
  'bare-date': { rate: 0.03, group: 'date' },
  'number-with-date': { rate: 0.02, group: 'date', format: { date: 'DD.MM.YYYY' }, layout: { numberInTitle: false } },
  'rival-dates': { rate: 0.2 },
  'rival-numbers': { rate: 0.25 },
  'captions-above': { layout: { info: 'above' } },
  'empty-caption': { rate: 0.08, kind: 'invoice' },
  'values-in-sentences': { rate: 0.15, kind: 'invoice' },
  'two-languages': { rate: 0.05, foreign: true },

  'buyer-vat-only': { rate: 0.02, group: 'identity' },
  'buyer-iban': { rate: 0.03, group: 'identity', language: 'de' },
  'carrier-details': { rate: 0.02, group: 'identity' },
  // The buyer's tax number is 11111111111.
  'placeholder-id': { rate: 0.15, group: 'identity', country: 'TR' },
  'seller-in-footer': { rate: 0.08, group: 'seller', layout: { seller: 'footer', footer: 'centred' } },
  'seller-in-logo': { rate: 0.02, group: 'seller', layout: { seller: 'logo', logo: 'word' } },
  'seller-in-margin': { rate: 0.01, group: 'seller', layout: { seller: 'margin' } },
  // The logo is another company's.
  'resold-brand': { rate: 0.01, group: 'seller', layout: { logo: 'word' } },
  'no-headings': { layout: { sellerHeading: false, buyerHeading: false } },
  'captioned-parties': { rate: 0.06 },
  'wrapped-names': { rate: 0.05 },
  'delivery-address': { rate: 0.22 },

  'figures-on-first-line': { layout: { figures: 'top', details: 1 } },
  'figures-on-middle-line': { layout: { figures: 'middle', details: 1 } },
  'figures-on-last-line': { layout: { figures: 'bottom', details: 1 } },
  'page-break': { rows: TWO_PAGES, layout: { repeatHeader: true } },
  'header-not-repeated': { rows: TWO_PAGES, layout: { repeatHeader: false } },
  'straddling-row': { rows: TWO_PAGES, layout: { details: 1, figures: 'top' } },
  'carry-forward': { rows: TWO_PAGES, layout: { carryForward: true } },
  'section-totals': { rate: 0.04, varies: true },
  'totals-as-rows': { layout: { totals: 'rows' } },
  'no-header': { layout: { tableHeader: 'none' } },
  'detail-table': { rate: 0.02, group: 'annex' },
  'second-copy': { rate: 0.01, group: 'annex' },
  'terms-page': { rate: 0.03, group: 'annex' },
  'last-column-gross': {
    layout: { columns: ['description', 'quantity', 'unitPrice', 'netAmount', 'taxRate', 'grossAmount'] },
  },
  'last-column-tax': {
    layout: { columns: ['description', 'quantity', 'unitPrice', 'amount', 'taxRate', 'taxAmount'] },
  },
  watermark: { rate: 0.02, varies: true, group: 'overlay' },
  stamp: { rate: 0.05, varies: true, group: 'overlay' },
  'blank-page': {},
  'dark-title': { rate: 0.06 },
  'dark-header': { layout: { tableHeader: 'dark' } },
  'broken-rules': { layout: { table: 'ruled' } },
  'touching-tables': { rate: 0.06, layout: { table: 'ruled', totals: 'ruled', taxSummary: false } },
  'blank-rows': { rate: 0.04, layout: { table: 'ruled' } },

  // The rest are about the file, and never occur by chance. These three garble the text layer.
  'no-unicode-map': { file: 'pdf' },
  'null-characters': { file: 'pdf' },
  'lost-ligatures': { file: 'pdf', country: 'GB', layout: { font: 'carlito' } },
  'spaced-words': { file: 'pdf' },
  'doubled-text': { file: 'pdf' },
  'invisible-text': { file: 'pdf' },
  'poor-ocr-layer': { file: 'pdf' },
  'copier-stamp': { file: 'pdf' },
  'outlined-text': { file: 'pdf' },
  'form-fields': { file: 'pdf' },
  annotations: { file: 'pdf' },
  'picture-letterhead': { file: 'pdf', layout: { seller: 'block', footer: 'none', arrangement: 'banner' } },
  // Embedded Factur-X of another invoice.
  'foreign-xml': { file: 'pdf' },
  'totals-only-xml': { file: 'pdf' },
  'empty-password': { file: 'pdf' },
  'mixed-rotation': { file: 'pdf', rows: 2 * TWO_PAGES },
  'exif-orientation': { file: 'picture' },
  'sideways-picture': { file: 'picture' },
  'upside-down-picture': { file: 'picture' },
} satisfies Record<string, Trap>;

export type TrapName = keyof typeof DEFINITIONS;
export const TRAPS: Record<TrapName, Trap> = DEFINITIONS;
export const TRAP_NAMES = Object.keys(TRAPS) as TrapName[];

/** The traps that a document has by chance, among those that fit its region and kind. */
export function drawTraps(
  supplier: Random,
  content: Random,
  fits: { language: LanguageCode; country: Country; kind: DocumentKind },
): TrapName[] {
  const groups = new Set<string>();
  return TRAP_NAMES.filter((name) => {
    const { rate = 0, varies, group = name, language, foreign, country, kind } = TRAPS[name];
    const fitting =
      !(foreign && fits.language === 'en') &&
      (language ?? fits.language) === fits.language &&
      (country ?? fits.country) === fits.country &&
      (kind ?? fits.kind) === fits.kind;
    if (!fitting || groups.has(group) || !(varies ? content : supplier).fork(name).chance(rate)) return false;
    groups.add(group);
    return true;
  });
}
