import type { Country } from '../country';

/** France. */
export const FR: Country = {
  languages: ['fr'],
  currencies: [
    { code: 'EUR', signs: '€' },
    { code: 'FRF', signs: '~FF, ~Frs', until: 2001 },
  ],
  decimalMark: ',',
  dateOrder: 'day-first',
  taxNames: 'TVA',
  taxRates: [20, 10, 5.5, 2.1, 8.5, 19.6, 7],
  vat: { prefixes: ['FR'], shape: /[A-Z\d]{2}\d{9}/, check: 'FR.tva' },
  numbers: [
    { field: 'companyId', names: 'SIRET, RCS', shape: /\d{3}[ .]?\d{3}[ .]?\d{3}[ .]?\d{3} ?\d\d/, check: 'FR.siret' },
    { field: 'companyId', names: 'SIREN, RCS, RM', shape: /\d{3}[ .]?\d{3}[ .]?\d{3}/, check: 'FR.siren' },
  ],
  legalForms: 'SARL, SAS, SASU, EURL, SCI, SELARL',
  leadingForms: 'SARL, SAS, SASU, EURL, EIRL, SCI, SNC, SCOP, SELARL, GIE, Cie',
  postcode: /\d\d ?\d{3}/,
  phone: '33',
  domains: 'fr',
  landmarks: 'Paris, Lyon, Marseille, Toulouse, Bordeaux, Lille, Nantes, Strasbourg, Cedex, NAF, APE',
};
