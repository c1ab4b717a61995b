import type { Country } from '../country';

/** New Zealand. */
export const NZ: Country = {
  languages: ['en'],
  currencies: [{ code: 'NZD', signs: '$, NZ$, $NZ, dollars' }],
  rounding: '0.1',
  decimalMark: '.',
  dateOrder: 'day-first',
  taxNames: 'GST',
  taxRates: [15, 12.5],
  numbers: [
    { field: 'vatId', names: 'GST, IRD', shape: /\d{2,3}[ -]?\d{3}[ -]?\d{3}/, check: 'NZ.ird' },
    { field: 'companyId', names: 'NZBN', shape: /94\d{11}/ },
    { field: 'accountNumber', shape: /[0-3]\d-\d{4}-\d{7}-\d{2,3}/, unnamed: 'anywhere' },
  ],
  postcode: /(?!19|20)\d{4}/,
  isTownFirst: true,
  phone: '64',
  domains: '~nz',
  landmarks: 'Auckland, Wellington, Christchurch, Dunedin, Tauranga',
};
