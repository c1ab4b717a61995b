import type { Country } from '../country';

/** North Macedonia. */
export const MK: Country = {
  languages: ['mk'],
  currencies: [{ code: 'MKD', signs: 'ден, денари, ~den' }],
  rounding: '1',
  decimalMark: ',',
  dateOrder: 'day-first',
  taxNames: 'ДДВ',
  taxRates: [18, 5, 10],
  vat: { prefixes: ['MK'], shape: /\d{13}/, check: 'MK.edb' },
  numbers: [
    { field: 'vatId', names: 'ЕДБ, EDB', shape: /\d{13}/, check: 'MK.edb' },
    { field: 'companyId', names: 'ЕМБС', shape: /\d{7}/ },
  ],
  legalForms: 'ДООЕЛ, ДОО, DOOEL',
  postcode: /[1-7]\d{3}/,
  phone: '389',
  domains: '~mk',
  landmarks: 'Скопје, Skopje, Битола',
};
