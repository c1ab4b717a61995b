import type { Country } from '../country';

/** Singapore. */
export const SG: Country = {
  languages: ['en'],
  currencies: [{ code: 'SGD', signs: '$, S$, SG$, dollars' }],
  rounding: '0.05',
  decimalMark: '.',
  dateOrder: 'day-first',
  taxNames: 'GST',
  taxRates: [9, 8, 7],
  numbers: [{ field: 'companyId', names: 'UEN', shape: /(?:19|20)\d{7}[A-Z]/, check: 'SG.uen' }],
  legalForms: 'Pte Ltd',
  address: /\bS(?:ingapore|INGAPORE),? \(?\d{6}\b/,
  phone: '65',
  domains: '~sg',
  landmarks: 'PayNow',
};
