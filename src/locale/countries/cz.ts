import { prefixedMod11 } from '../check-sums';
import type { Country } from '../country';

/** Czechia. */
export const CZ: Country = {
  languages: ['cs'],
  currencies: [{ code: 'CZK', signs: 'Kč, ~Kc' }],
  rounding: '1',
  decimalMark: ',',
  dateOrder: 'day-first',
  taxNames: 'DPH',
  taxRates: [21, 12, 15, 10, 20, 14, 19],
  vat: { prefixes: ['CZ'], shape: /\d{8,10}/, check: 'CZ.dic' },
  numbers: [
    { field: 'companyId', names: 'IČO, IČ', shape: /\d{3} ?\d\d ?\d{3}/, check: 'CZ.ico' },
    {
      field: 'accountNumber',
      shape: /(?:\d{1,6}-)?\d{6,10} ?\/ ?[0-8]\d{2}0/,
      check: prefixedMod11,
      unnamed: 'at home',
    },
    { field: 'paymentReference', names: 'variabilní symbol, var. symbol', shape: /\d{4,10}/ },
  ],
  legalForms: 's.r.o., a.s., v.o.s.',
  postcode: /[1-7]\d\d ?\d\d/,
  phone: '420',
  domains: 'cz',
  landmarks: 'Praha, Prague, Brno, Ostrava, Plzeň, Olomouc',
};
