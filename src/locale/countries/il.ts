import type { Country } from '../country';

/** Israel. */
export const IL: Country = {
  languages: ['he', 'en'],
  currencies: [{ code: 'ILS', signs: '₪' }],
  rounding: '0.1',
  decimalMark: '.',
  dateOrder: 'day-first',
  taxNames: 'VAT',
  taxRates: [18, 17],
  phone: '972',
  domains: '~il',
  landmarks: 'Tel Aviv, Jerusalem, Haifa',
};
