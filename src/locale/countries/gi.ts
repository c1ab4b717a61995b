import type { Country } from '../country';

/** Gibraltar. */
export const GI: Country = {
  languages: ['en'],
  currencies: [{ code: 'GIP' }],
  decimalMark: '.',
  dateOrder: 'day-first',
  phone: '350',
  domains: '~gi',
};
