import type { Country } from '../country';

/** Croatia. */
export const HR: Country = {
  languages: ['hr'],
  currencies: [
    { code: 'EUR', signs: '€' },
    { code: 'HRK', signs: 'kn, kuna, kune', until: 2022 },
  ],
  decimalMark: ',',
  dateOrder: 'day-first',
  taxNames: 'PDV',
  taxRates: [25, 13, 5, 23, 22, 10],
  vat: { prefixes: ['HR'], shape: /\d{11}/, check: 'HR.oib' },
  numbers: [
    { field: 'vatId', names: 'OIB', shape: /\d{11}/, check: 'HR.oib' },
    { field: 'companyId', names: 'MBS, MB', shape: /\d{7,9}/ },
    { field: 'accountNumber', names: 'žiro-račun', shape: /\d{7}-\d{10}/ },
    { field: 'paymentReference', names: 'poziv na broj', shape: /(?:HR ?\d\d )?\d{1,12}(?:-\d{1,12}){0,2}/ },
  ],
  legalForms: 'd.o.o., j.d.o.o., d.d.',
  postcode: /[1-5]\d ?\d{3}/,
  address: /\bHR ?- ?[1-5]\d ?\d{3} \p{Lu}/u,
  phone: '385',
  domains: 'hr',
  landmarks: 'Zagreb, Rijeka, Osijek, Zadar, Dubrovnik, JIR, ZKI',
};
