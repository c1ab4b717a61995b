import type { Country } from '../country';

/** Latvia. */
export const LV: Country = {
  languages: ['lv'],
  currencies: [
    { code: 'EUR', signs: '€' },
    { code: 'LVL', signs: '~Ls, lati', until: 2013 },
  ],
  decimalMark: ',',
  dateOrder: 'day-first',
  taxNames: 'PVN',
  taxRates: [21, 12, 5, 22],
  vat: { prefixes: ['LV'], shape: /\d{11}/, check: 'LV.pvn' },
  numbers: [
    {
      field: 'companyId',
      names: 'reģ. nr, reģistrācijas nr, reģistrācijas numurs',
      shape: /[45]\d{10}/,
      check: 'LV.pvn',
    },
  ],
  legalForms: 'SIA, AS, IK',
  leadingForms: 'SIA, AS, IK, VAS',
  postcode: /LV ?-? ?\d{4}/,
  isTownFirst: true,
  address: /\bLV ?- ?\d{4}(?!\d)/,
  phone: '371',
  domains: 'lv',
  landmarks: 'Rīga, Daugavpils, Liepāja, Jelgava',
};
