import type { Country } from '../country';

/** The Philippines. */
export const PH: Country = {
  languages: ['en'],
  currencies: [{ code: 'PHP', signs: '₱, ~PHP' }],
  decimalMark: '.',
  dateOrder: 'month-first',
  taxNames: 'VAT',
  taxRates: [12],
  phone: '63',
  domains: '~ph',
  landmarks: 'Manila, Makati, Quezon City, Cebu',
};
