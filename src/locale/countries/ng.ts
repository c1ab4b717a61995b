import type { Country } from '../country';

/** Nigeria. */
export const NG: Country = {
  languages: ['en'],
  currencies: [{ code: 'NGN', signs: '₦' }],
  decimalMark: '.',
  dateOrder: 'day-first',
  taxNames: 'VAT',
  taxRates: [7.5, 5],
  phone: '234',
  domains: '~ng',
  landmarks: 'Lagos, Abuja',
};
