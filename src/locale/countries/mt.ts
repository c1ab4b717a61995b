import type { Country } from '../country';

/** Malta. */
export const MT: Country = {
  languages: ['en', 'mt'],
  currencies: [
    { code: 'EUR', signs: '€' },
    { code: 'MTL', signs: '~Lm', until: 2007 },
  ],
  decimalMark: '.',
  dateOrder: 'day-first',
  taxNames: 'VAT',
  taxRates: [18, 7, 5, 12],
  vat: { prefixes: ['MT'], shape: /\d{8}/, check: 'MT.vat' },
  postcode: /[A-Z]{3} ?\d{4}/,
  isTownFirst: true,
  phone: '356',
  domains: '~mt',
  landmarks: 'Valletta, Sliema, Birkirkara, Gozo, Msida',
};
