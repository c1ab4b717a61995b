import type { Country } from '../country';

/** Moldova. */
export const MD: Country = {
  languages: ['ro', 'ru'],
  currencies: [{ code: 'MDL', signs: 'lei, leu' }],
  decimalMark: ',',
  dateOrder: 'day-first',
  taxNames: 'TVA',
  taxRates: [20, 8, 12],
  numbers: [{ field: 'companyId', names: 'IDNO, cod fiscal, c/f', shape: /1\d{12}/, check: 'MD.idno' }],
  legalForms: 'S.R.L., Î.I.',
  leadingForms: 'SC, ÎI, ÎM, ÎCS',
  postcode: /(?:MD-?)?\d{4}/,
  address: /\bMD ?- ?\d{4}(?!\d)/,
  phone: '373',
  domains: '~md',
  landmarks: 'Chișinău, Bălți, Кишинев',
};
