import type { Country } from '../country';

/** China. */
export const CN: Country = {
  languages: ['zh'],
  currencies: [{ code: 'CNY', signs: '¥, CN¥, RMB' }],
  decimalMark: '.',
  dateOrder: 'year-first',
  taxNames: 'VAT',
  taxRates: [13, 9, 6, 3],
  phone: '86',
  domains: '~cn',
  landmarks: 'Shanghai, Beijing, Shenzhen, Guangzhou, Guangdong, Zhejiang',
};
