import type { Country } from '../country';

/** Nepal. */
export const NP: Country = {
  languages: ['en', 'ne'],
  currencies: [{ code: 'NPR', signs: '₨, Rs, NRs, rupee, rupees' }],
  rounding: '1',
  decimalMark: '.',
  dateOrder: 'day-first',
  taxNames: 'VAT',
  taxRates: [13],
  phone: '977',
  domains: '~np',
  landmarks: 'Kathmandu, Lalitpur, Pokhara',
};
