import type { Country } from '../country';

/** Monaco. */
export const MC: Country = {
  languages: ['fr'],
  currencies: [{ code: 'EUR', signs: '€' }],
  decimalMark: ',',
  dateOrder: 'day-first',
  taxNames: 'TVA',
  taxRates: [20, 10, 5.5, 2.1],
  numbers: [{ field: 'companyId', names: 'RCI', shape: /\d\d ?[SP] ?\d{5}/ }],
  legalForms: 'S.A.M.',
  postcode: /980\d\d/,
  address: /\b980\d\d M(?:onaco|ONACO)/,
  phone: '377',
  domains: '~mc',
  landmarks: 'Monte-Carlo, Fontvieille',
};
