import type { Country } from '../country';

/** Romania. */
export const RO: Country = {
  languages: ['ro'],
  currencies: [
    { code: 'RON', signs: 'lei, leu' },
    { code: 'ROL', until: 2005 },
  ],
  decimalMark: ',',
  dateOrder: 'day-first',
  taxNames: 'TVA',
  taxRates: [21, 11, 19, 9, 5, 24, 20],
  vat: { prefixes: ['RO'], shape: /\d{6,10}/, check: 'RO.cif' },
  numbers: [
    { field: 'vatId', names: 'CUI, CIF, cod fiscal', shape: /[1-9]\d{5,8}/, check: 'RO.cif' },
    {
      field: 'companyId',
      names: 'Reg. Com., ONRC',
      shape: /[JFC] ?\d\d? ?\/ ?\d{1,6} ?\/ ?(?:\d\d\.\d\d\.)?(?:19|20)\d\d/,
      unnamed: 'at home',
    },
    { field: 'companyId', names: 'Reg. Com., ONRC', shape: /J20\d{11}/, unnamed: 'at home' },
  ],
  legalForms: 'S.R.L., PFA',
  leadingForms: 'SC',
  postcode: /\d{6}/,
  phone: '40',
  domains: 'ro',
  landmarks: 'București, Bucharest, Cluj-Napoca, Timișoara, Iași, Brașov, Constanța, Județ',
};
