import type { Country } from '../country';

/** Austria. */
export const AT: Country = {
  languages: ['de'],
  currencies: [
    { code: 'EUR', signs: '€' },
    { code: 'ATS', signs: 'öS, Schilling', until: 2001 },
  ],
  decimalMark: ',',
  dateOrder: 'day-first',
  taxNames: 'USt, MwSt',
  taxRates: [20, 10, 13, 19, 5, 4.9],
  vat: { prefixes: ['AT'], shape: /U\d{8}/, check: 'AT.uid' },
  numbers: [{ field: 'companyId', names: 'FN, Firmenbuchnummer, Firmenbuch', shape: /\d{4,6} ?[a-z]/ }],
  legalForms: 'GmbH, GesmbH, OG, KG',
  postcode: /\d{4}/,
  address: /\bA(?:T-| ?- ?)\d{4} \p{Lu}/u,
  phone: '43',
  domains: 'at',
  landmarks: 'Wien, Vienna, Graz, Linz, Salzburg, Innsbruck, Klagenfurt, Firmenbuch, Firmenbuchgericht, Landesgericht',
};
