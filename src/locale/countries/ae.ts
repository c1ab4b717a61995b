import type { Country } from '../country';

/** The United Arab Emirates. */
export const AE: Country = {
  languages: ['en'],
  currencies: [{ code: 'AED', signs: '~Dh, Dhs, dirham, dirhams' }],
  decimalMark: '.',
  dateOrder: 'day-first',
  taxNames: 'VAT',
  taxRates: [5],
  numbers: [{ field: 'vatId', names: 'TRN', shape: /100\d{12}/ }],
  legalForms: 'FZE, FZCO, FZ-LLC, DMCC',
  phone: '971',
  domains: '~ae',
  landmarks: 'Dubai, Abu Dhabi, Sharjah',
};
