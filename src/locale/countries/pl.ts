import type { Country } from '../country';

/** Poland. */
export const PL: Country = {
  languages: ['pl'],
  currencies: [{ code: 'PLN', signs: 'zł, ~zl, złotych' }],
  decimalMark: ',',
  dateOrder: 'day-first',
  taxNames: 'VAT, PTU',
  taxRates: [23, 8, 5, 22, 7],
  vat: { prefixes: ['PL'], shape: /\d{10}/, check: 'PL.nip' },
  numbers: [
    {
      field: 'vatId',
      names: 'NIP',
      shape: /\d{3}[ -]?(?:\d{3}[ -]?\d\d[ -]?\d\d|\d\d[ -]?\d\d[ -]?\d{3})/,
      check: 'PL.nip',
    },
    { field: 'companyId', names: 'REGON', shape: /\d{9}(?:\d{5})?/, check: 'PL.regon' },
    { field: 'iban', shape: /\d\d(?:[ -]?\d{4}){6}/, unnamed: 'anywhere' },
  ],
  legalForms: 'sp. z o.o., sp. j., sp. k.',
  address: /(?:^|[ ,])\d\d-\d{3} \p{Lu}\p{L}/u,
  phone: '48',
  domains: 'pl',
  landmarks: 'Warszawa, Warsaw, Kraków, Wrocław, Poznań, Gdańsk, Łódź, KRS',
};
