import type { Country } from '../country';

/** The United Kingdom. */
export const GB: Country = {
  languages: ['en'],
  currencies: [{ code: 'GBP', signs: '£' }],
  decimalMark: '.',
  dateOrder: 'day-first',
  taxNames: 'VAT',
  taxRates: [20, 5, 17.5, 15, 12.5],
  vat: { prefixes: ['GB', 'XI'], shape: /\d{9}/, check: 'GB.vat' },
  numbers: [{ field: 'vatId', names: 'VAT', shape: /\d{3} ?\d{4} ?\d\d/, check: 'GB.vat' }],
  bankCode: /\d\d[ –-]\d\d[ –-]\d\d/,
  legalForms: 'PLC, LLP, CIC',
  address: /\b[A-Z]{1,2}\d[A-Z\d]? \d[ABD-HJLNP-UW-Z]{2}\b/,
  phone: '44',
  domains: 'co.uk, ~uk',
  landmarks: 'London, Manchester, Birmingham, Glasgow, Edinburgh, Leeds, Bristol, England, Scotland, Sort Code, BACS',
};
