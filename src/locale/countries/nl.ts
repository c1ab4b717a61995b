import type { Country } from '../country';

/** The Netherlands. */
export const NL: Country = {
  languages: ['nl'],
  currencies: [
    { code: 'EUR', signs: '€' },
    { code: 'NLG', signs: '~fl, Hfl', until: 2001 },
  ],
  rounding: '0.05',
  decimalMark: ',',
  dateOrder: 'day-first',
  taxNames: 'BTW',
  taxRates: [21, 9, 6, 19],
  vat: { prefixes: ['NL'], shape: /\d{9}B\d\d/, check: 'NL.btw' },
  numbers: [{ field: 'companyId', names: 'KvK', shape: /\d{8}/ }],
  legalForms: 'B.V., N.V., V.O.F.',
  address: /(?:^|[ ,])[1-9]\d{3} ?[A-Z]{2},? +['’\p{Lu}]\p{L}/u,
  phone: '31',
  domains: 'nl',
  landmarks: 'Amsterdam, Rotterdam, Den Haag, Utrecht, Eindhoven, ABN AMRO, Rabobank',
};
