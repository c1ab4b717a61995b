import type { Country } from '../country';

/** Japan. */
export const JP: Country = {
  languages: ['ja'],
  currencies: [{ code: 'JPY', signs: '¥, JP¥, yen' }],
  claims: '¥',
  rounding: '1',
  decimalMark: '.',
  dateOrder: 'year-first',
  taxRates: [10, 8],
  legalForms: 'K.K.',
  phone: '81',
  domains: '~jp',
  landmarks: 'Tokyo, Osaka, Kyoto, Yokohama',
};
