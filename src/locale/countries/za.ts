import type { Country } from '../country';

/** South Africa. */
export const ZA: Country = {
  languages: ['en'],
  currencies: [{ code: 'ZAR', signs: '~R, rand' }],
  rounding: '0.1',
  decimalMark: '.',
  dateOrder: 'day-first',
  taxNames: 'VAT',
  taxRates: [15, 14],
  numbers: [
    { field: 'vatId', names: 'VAT', shape: /4\d{9}/ },
    { field: 'companyId', shape: /(?:19|20)\d\d ?\/ ?\d{6} ?\/ ?[012]\d/, unnamed: 'anywhere' },
  ],
  legalForms: '(Pty) Ltd',
  phone: '27',
  domains: '~za',
  landmarks:
    'Johannesburg, Cape Town, Durban, Pretoria, Gauteng, Sandton, Western Cape, Branch Code, FNB, Absa, Nedbank',
};
