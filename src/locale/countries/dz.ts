import type { Country } from '../country';

/** Algeria. */
export const DZ: Country = {
  languages: ['fr'],
  currencies: [{ code: 'DZD', signs: '~DA, dinar, dinars' }],
  decimalMark: ',',
  dateOrder: 'day-first',
  taxNames: 'TVA',
  taxRates: [19, 9, 17, 7],
  numbers: [
    { field: 'vatId', names: 'NIF', shape: /\d{15}(?:\d{5})?/ },
    { field: 'companyId', names: 'RC', shape: /\d\d(?:\/\d\d)?[ -]?(?:\d{7} ?[AB] ?\d\d|[AB] ?\d{7})/ },
    { field: 'accountNumber', names: 'RIB, RIP', shape: /\d{3} ?\d{5} ?\d{10} ?\d\d/ },
  ],
  legalForms: 'SARL, EURL, SPA',
  leadingForms: 'SARL, EURL, SPA',
  postcode: /\d{5}/,
  phone: '213',
  domains: '~dz',
  landmarks: 'Alger, Oran, Constantine, Annaba, Sétif, Blida, Wilaya, NIS',
};
