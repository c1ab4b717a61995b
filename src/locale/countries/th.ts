import type { Country } from '../country';

/** Thailand. */
export const TH: Country = {
  languages: ['th', 'en'],
  currencies: [{ code: 'THB', signs: '฿, baht' }],
  rounding: '0.25',
  decimalMark: '.',
  dateOrder: 'day-first',
  taxNames: 'VAT',
  taxRates: [7],
  phone: '66',
  domains: '~th',
  landmarks: 'Bangkok, Phuket, Chiang Mai',
};
