import type { Country } from '../country';

/** Pakistan. */
export const PK: Country = {
  languages: ['en'],
  currencies: [{ code: 'PKR', signs: '₨, Rs, rupee, rupees' }],
  rounding: '1',
  decimalMark: '.',
  dateOrder: 'day-first',
  taxNames: 'GST',
  taxRates: [18, 17, 16],
  phone: '92',
  domains: '~pk',
  landmarks: 'Karachi, Lahore, Islamabad, NTN',
};
