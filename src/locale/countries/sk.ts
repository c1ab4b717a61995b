import type { Country } from '../country';

/** Slovakia. */
export const SK: Country = {
  languages: ['sk', 'cs'],
  currencies: [
    { code: 'EUR', signs: '€' },
    { code: 'SKK', signs: '~Sk', until: 2008 },
  ],
  rounding: '0.05',
  decimalMark: ',',
  dateOrder: 'day-first',
  taxNames: 'DPH',
  taxRates: [23, 19, 5, 20, 10],
  vat: { prefixes: ['SK'], shape: /\d{10}/, check: 'SK.dph' },
  numbers: [
    { field: 'vatId', names: 'DIČ', shape: /[12]\d{9}/, check: 'SK.dph' },
    { field: 'companyId', names: 'IČO', shape: /\d\d ?\d{3} ?\d{3}/, check: 'CZ.ico' },
    { field: 'paymentReference', names: 'variabilný symbol', shape: /\d{4,10}/ },
  ],
  legalForms: 's.r.o., a.s.',
  postcode: /[089]\d\d ?\d\d/,
  phone: '421',
  domains: 'sk',
  landmarks: 'Bratislava, Košice, Žilina, Prešov, Nitra, IČ DPH',
};
