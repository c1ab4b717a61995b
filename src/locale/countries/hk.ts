import type { Country } from '../country';

/** Hong Kong. */
export const HK: Country = {
  languages: ['en', 'zh'],
  currencies: [{ code: 'HKD', signs: '$, HK$, dollars' }],
  rounding: '0.1',
  decimalMark: '.',
  dateOrder: 'day-first',
  phone: '852',
  domains: '~hk',
  landmarks: 'Hong Kong, Kowloon, Wan Chai, New Territories',
};
