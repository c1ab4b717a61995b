import type { Country } from '../country';

/** Sri Lanka. */
export const LK: Country = {
  languages: ['en'],
  currencies: [{ code: 'LKR', signs: '₨, Rs, rupee, rupees' }],
  rounding: '1',
  decimalMark: '.',
  dateOrder: 'day-first',
  taxNames: 'VAT, SSCL',
  taxRates: [18, 15, 12, 8],
  phone: '94',
  domains: '~lk',
  landmarks: 'Colombo, Kandy',
};
