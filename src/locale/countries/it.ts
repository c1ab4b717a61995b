import type { Country } from '../country';

/** Italy. */
export const IT: Country = {
  languages: ['it'],
  currencies: [
    { code: 'EUR', signs: '€' },
    { code: 'ITL', signs: '~Lit, ~lire', until: 2001 },
  ],
  rounding: '0.05',
  decimalMark: ',',
  dateOrder: 'day-first',
  taxNames: 'IVA',
  taxRates: [22, 10, 5, 4, 21, 20],
  vat: { prefixes: ['IT'], shape: /\d{11}/, check: 'IT.iva' },
  numbers: [
    { field: 'vatId', names: 'P.IVA, Partita IVA, P.I.', shape: /\d{11}/, check: 'IT.iva' },
    {
      field: 'companyId',
      names: 'Codice Fiscale, Cod. Fisc.',
      shape: /[A-Z]{6}\d\d[A-EHLMPRST][0-6]\d[A-Z]\d{3}[A-Z]/,
      check: 'IT.codicefiscale',
    },
  ],
  legalForms: 'S.r.l., S.p.A., S.n.c., S.a.s., S.r.l.s.',
  postcode: /\d{5}/,
  phone: '39',
  domains: 'it',
  landmarks: 'Roma, Milano, Torino, Napoli, Bologna, Firenze, REA',
};
