import type { Country } from '../country';

/** Luxembourg. */
export const LU: Country = {
  languages: ['fr', 'de'],
  currencies: [
    { code: 'EUR', signs: '€' },
    { code: 'LUF', until: 2001 },
  ],
  decimalMark: ',',
  dateOrder: 'day-first',
  taxNames: 'TVA',
  taxRates: [17, 14, 8, 3, 16, 13, 7],
  vat: { prefixes: ['LU'], shape: /\d{8}/, check: 'LU.tva' },
  numbers: [{ field: 'companyId', names: 'RCS, RCSL', shape: /B ?\d{2,3}[ .]?\d{3}/ }],
  legalForms: 'S.à r.l., SCSp',
  postcode: /(?:L-)?\d{4}/,
  address: /\bL ?- ?\d{4} \p{Lu}/u,
  phone: '352',
  domains: '~lu',
  landmarks: 'Esch-sur-Alzette, Differdange',
};
