import type { Country } from '../country';

/** Lithuania. */
export const LT: Country = {
  languages: ['lt'],
  currencies: [
    { code: 'EUR', signs: '€' },
    { code: 'LTL', signs: '~Lt, litai, litų', until: 2014 },
  ],
  rounding: '0.05',
  decimalMark: ',',
  dateOrder: 'year-first',
  taxNames: 'PVM',
  taxRates: [21, 9, 5, 12],
  vat: { prefixes: ['LT'], shape: /\d{9}|\d{12}/, check: 'LT.pvm' },
  numbers: [{ field: 'companyId', names: 'įmonės kodas, įm. kodas, įm. k.', shape: /[123]\d{8}/ }],
  legalForms: 'UAB, VšĮ, MB, IĮ',
  leadingForms: 'UAB, AB, VšĮ, MB, IĮ',
  postcode: /(?:LT-?)?\d{5}/,
  address: /\bLT ?- ?\d{5}(?!\d)/,
  phone: '370',
  domains: '~lt',
  landmarks: 'Vilnius, Kaunas, Klaipėda, Šiauliai',
};
