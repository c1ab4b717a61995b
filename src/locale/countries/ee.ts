import { weights731 } from '../check-sums';
import type { Country } from '../country';

/** Estonia. */
export const EE: Country = {
  languages: ['et'],
  currencies: [
    { code: 'EUR', signs: '€' },
    { code: 'EEK', signs: '~kr, krooni', until: 2010 },
  ],
  rounding: '0.05',
  decimalMark: ',',
  dateOrder: 'day-first',
  taxNames: 'käibemaks, ~KM',
  taxRates: [24, 22, 20, 9, 13, 5],
  vat: { prefixes: ['EE'], shape: /\d{9}/, check: 'EE.kmkr' },
  numbers: [
    {
      field: 'companyId',
      names: 'registrikood, reg. kood, rg-kood, reg. nr',
      shape: /[1789]\d{7}/,
      check: 'EE.registrikood',
    },
    { field: 'paymentReference', names: 'viitenumber', shape: /\d{2,20}/, check: weights731 },
  ],
  legalForms: 'OÜ, AS, MTÜ, FIE',
  leadingForms: 'OÜ, AS, MTÜ, FIE',
  postcode: /\d{5}/,
  phone: '372',
  domains: 'ee',
  landmarks: 'Tallinn, Tartu, Pärnu, Narva, Harjumaa, KMKR',
};
