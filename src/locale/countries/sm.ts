import type { Country } from '../country';

/** San Marino. */
export const SM: Country = {
  languages: ['it'],
  currencies: [{ code: 'EUR', signs: '€' }],
  decimalMark: ',',
  dateOrder: 'day-first',
  taxNames: 'monofase',
  taxRates: [17],
  numbers: [{ field: 'vatId', names: 'COE', shape: /(?:SM ?)?\d{5}/ }],
  postcode: /4789\d/,
  phone: '378',
  domains: '~sm',
  landmarks: 'Serravalle, Borgo Maggiore, RSM',
};
