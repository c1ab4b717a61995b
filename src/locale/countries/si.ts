import type { Country } from '../country';

/** Slovenia. */
export const SI: Country = {
  languages: ['sl'],
  currencies: [
    { code: 'EUR', signs: '€' },
    { code: 'SIT', signs: 'tolarjev', until: 2006 },
  ],
  decimalMark: ',',
  dateOrder: 'day-first',
  taxNames: 'DDV',
  taxRates: [22, 9.5, 5, 20, 8.5],
  vat: { prefixes: ['SI'], shape: /\d{8}/, check: 'SI.ddv' },
  numbers: [
    { field: 'vatId', names: 'davčna številka, ID za DDV', shape: /[1-9]\d{7}/, check: 'SI.ddv' },
    { field: 'companyId', names: 'matična številka, matična št.', shape: /\d{7}(?:\d{3})?/ },
    {
      field: 'paymentReference',
      names: 'sklic, referenca',
      shape: /SI ?[01]\d \d{1,13}(?:-\d{1,12}){0,2}/,
      unnamed: 'at home',
    },
  ],
  legalForms: 'd.o.o., d.d., s.p.',
  postcode: /[1-9]\d{3}/,
  address: /\bSI ?- ?[1-9]\d{3} \p{Lu}/u,
  phone: '386',
  domains: '~si',
  landmarks: 'Ljubljana, Maribor, Celje, Kranj, Koper',
};
