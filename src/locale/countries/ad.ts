import type { Country } from '../country';

/** Andorra. */
export const AD: Country = {
  languages: ['ca', 'es', 'fr'],
  currencies: [{ code: 'EUR', signs: '€' }],
  decimalMark: ',',
  dateOrder: 'day-first',
  taxNames: 'IGI',
  taxRates: [4.5, 1, 2.5, 9.5],
  numbers: [{ field: 'vatId', names: 'NRT', shape: /[ACDEFGLOPU][ -]?\d{6}[ -]?[A-Z]/ }],
  legalForms: 'SLU, SAU',
  postcode: /AD ?[1-7]00/,
  address: /\bAD ?[1-7]00\b/,
  phone: '376',
  domains: '~ad',
  landmarks: 'Andorra la Vella, Escaldes, Encamp',
};
