import type { Country } from '../country';

/** South Korea. */
export const KR: Country = {
  languages: ['ko'],
  currencies: [{ code: 'KRW', signs: '₩' }],
  rounding: '1',
  decimalMark: '.',
  dateOrder: 'year-first',
  taxNames: 'VAT',
  taxRates: [10],
  phone: '82',
  domains: '~kr',
  landmarks: 'Seoul, Busan',
};
