import type { Country } from '../country';

/** Liechtenstein. */
export const LI: Country = {
  languages: ['de'],
  currencies: [{ code: 'CHF', signs: '~Fr, Franken' }],
  rounding: '0.05',
  decimalMark: '.',
  dateOrder: 'day-first',
  taxNames: 'MWST',
  taxRates: [8.1, 2.6, 3.8, 7.7],
  numbers: [
    { field: 'companyId', names: 'HR-Nr, Handelsregister', shape: /FL-\d{4}\.\d{3}\.\d{3}-\d/, unnamed: 'at home' },
  ],
  legalForms: 'Anstalt',
  postcode: /94[89]\d/,
  address: /\b(?:FL|LI) ?- ?94[89]\d \p{Lu}/u,
  phone: '423',
  domains: '~li',
  landmarks: 'Vaduz, Schaan, Triesen, Balzers',
};
