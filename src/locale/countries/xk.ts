import type { Country } from '../country';

/** Kosovo. */
export const XK: Country = {
  languages: ['sq', 'sr'],
  currencies: [{ code: 'EUR', signs: '€' }],
  decimalMark: ',',
  dateOrder: 'day-first',
  taxNames: 'TVSH',
  taxRates: [18, 8],
  numbers: [{ field: 'companyId', names: 'NUI', shape: /8\d{8}/ }],
  legalForms: 'SHPK',
  postcode: /[1-7]\d{4}/,
  phone: '383',
  landmarks: 'Prishtinë, Pristina, Prizren',
};
