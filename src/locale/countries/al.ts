import type { Country } from '../country';

/** Albania. */
export const AL: Country = {
  languages: ['sq'],
  currencies: [{ code: 'ALL', signs: 'Lekë, Leke, Lek, ~L, ~ALL' }],
  rounding: '1',
  decimalMark: ',',
  dateOrder: 'day-first',
  taxNames: 'TVSH',
  taxRates: [20, 6, 10],
  numbers: [{ field: 'vatId', names: 'NIPT, NUIS', shape: /[J-M]\d{8}[A-Z]/ }],
  legalForms: 'SHPK, ~SHA',
  postcode: /\d{4}/,
  phone: '355',
  domains: '~al',
  landmarks: 'Tiranë, Tirana, Durrës',
};
