import type { Country } from '../country';

/** Ireland. */
export const IE: Country = {
  languages: ['en'],
  currencies: [
    { code: 'EUR', signs: '€' },
    { code: 'IEP', signs: 'IR£', until: 2001 },
  ],
  rounding: '0.05',
  decimalMark: '.',
  dateOrder: 'day-first',
  taxNames: 'VAT',
  taxRates: [23, 13.5, 9, 4.8, 21],
  vat: { prefixes: ['IE'], shape: /\d[A-Z\d]\d{5}[A-Z]{1,2}/, check: 'IE.vat' },
  numbers: [
    { field: 'vatId', names: 'VAT', shape: /\d{7} ?[A-W][A-IW]?/, check: 'IE.vat' },
    { field: 'companyId', names: 'CRO', shape: /\d{5,6}/ },
  ],
  bankCode: /\d\d[ –-]\d\d[ –-]\d\d/,
  legalForms: 'DAC, CLG, Teoranta',
  address: /\b[AC-FHKNPRTV-Y]\d[\dW] [\dAC-FHKNPRTV-Y]{4}$/,
  phone: '353',
  domains: 'ie',
  landmarks: 'Dublin, Galway, Limerick, Eircode',
};
