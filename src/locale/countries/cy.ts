import type { Country } from '../country';

/** Cyprus. */
export const CY: Country = {
  languages: ['el', 'en'],
  currencies: [
    { code: 'EUR', signs: '€' },
    { code: 'CYP', until: 2007 },
  ],
  decimalMark: ',',
  dateOrder: 'day-first',
  taxNames: 'ΦΠΑ, VAT',
  taxRates: [19, 9, 5, 3],
  vat: { prefixes: ['CY'], shape: /\d{8}[A-Z]/, check: 'CY.vat' },
  numbers: [{ field: 'vatId', names: 'ΦΠΑ, VAT', shape: /\d{8} ?[A-Z]/, check: 'CY.vat' }],
  legalForms: 'ΛΤΔ',
  postcode: /[1-9]\d{3}/,
  phone: '357',
  domains: '~cy',
  landmarks: 'Nicosia, Limassol, Larnaca, Paphos, Λευκωσία, Λεμεσός, Λάρνακα',
};
