import type { Country } from '../country';

/** Australia. */
export const AU: Country = {
  languages: ['en'],
  currencies: [{ code: 'AUD', signs: '$, A$, AU$, $A, $AU, dollars' }],
  rounding: '0.05',
  decimalMark: '.',
  dateOrder: 'day-first',
  taxNames: 'GST',
  taxRates: [10],
  numbers: [
    { field: 'vatId', names: 'ABN', shape: /\d\d ?\d{3} ?\d{3} ?\d{3}/, check: 'AU.abn' },
    { field: 'companyId', names: 'ACN', shape: /\d{3} ?\d{3} ?\d{3}/, check: 'AU.acn' },
  ],
  bankCode: /\d{3}[ -]\d{3}/,
  legalForms: 'Pty Ltd, Pty Limited',
  postcode: /(?!19|20)\d{4}/,
  isTownFirst: true,
  address: /\b(?:NSW|VIC|QLD|WA|SA|TAS|ACT|NT),? \d{4}\b(?![-/ ]\d)/,
  phone: '61',
  domains: '~au',
  landmarks: 'Sydney, Melbourne, Brisbane, Adelaide, Canberra, Queensland, New South Wales, BPAY, BSB',
};
