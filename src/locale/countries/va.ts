import type { Country } from '../country';

/** Vatican City. */
export const VA: Country = {
  languages: ['it'],
  currencies: [{ code: 'EUR', signs: '€' }],
  decimalMark: ',',
  dateOrder: 'day-first',
  phone: '379',
  domains: '~va',
  landmarks: 'Città del Vaticano',
};
