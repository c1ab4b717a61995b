import type { Country } from '../country';

/** Greece. */
export const GR: Country = {
  languages: ['el'],
  currencies: [
    { code: 'EUR', signs: '€, ευρώ' },
    { code: 'GRD', signs: 'δρχ', until: 2001 },
  ],
  decimalMark: ',',
  dateOrder: 'day-first',
  taxNames: 'ΦΠΑ',
  taxRates: [24, 13, 6, 17, 9, 4, 23],
  vat: { prefixes: ['EL', 'GR'], shape: /\d{9}/, check: 'GR.vat' },
  numbers: [
    { field: 'vatId', names: 'ΑΦΜ, AFM', shape: /\d{9}/, check: 'GR.vat' },
    { field: 'companyId', names: 'ΓΕΜΗ, GEMI', shape: /\d{9,12}/ },
  ],
  legalForms: 'Α.Ε., Ε.Π.Ε., Ι.Κ.Ε., Ο.Ε., Ε.Ε.',
  postcode: /[1-8]\d\d ?\d\d/,
  phone: '30',
  domains: '~gr',
  landmarks: 'Αθήνα, Athens, Θεσσαλονίκη, Thessaloniki, Πειραιάς, Πάτρα, ΔΟΥ, ΑΑΔΕ',
};
