import type { Country } from '../country';

/** Vietnam. */
export const VN: Country = {
  languages: ['vi'],
  currencies: [{ code: 'VND', signs: '₫' }],
  rounding: '1',
  decimalMark: ',',
  dateOrder: 'day-first',
  taxNames: 'VAT',
  taxRates: [10, 8, 5],
  phone: '84',
  domains: '~vn',
  landmarks: 'Hanoi, Ho Chi Minh',
};
