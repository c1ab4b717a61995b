import { mod97 } from '../check-sums';
import type { Country } from '../country';

/** Tunisia. */
export const TN: Country = {
  languages: ['fr'],
  currencies: [{ code: 'TND', signs: 'DT, dinar, dinars, millimes' }],
  decimals: 3,
  decimalMark: ',',
  dateOrder: 'day-first',
  taxNames: 'TVA, FODEC',
  taxRates: [19, 13, 7, 18, 12, 6],
  numbers: [
    {
      field: 'vatId',
      names: 'MF, matricule fiscal',
      shape: /\d{6,7}[ /]{0,3}[A-Z][ /]{0,3}[ABDFNP][ /]{0,3}[CEMNP][ /]{0,3}\d{3}/,
      unnamed: 'anywhere',
    },
    { field: 'accountNumber', names: 'RIB', shape: /\d\d ?\d{3} ?\d{13} ?\d\d/, check: mod97(0) },
  ],
  legalForms: 'SARL, SUARL',
  leadingForms: 'SARL, SUARL',
  postcode: /[1-9]\d{3}/,
  phone: '216',
  domains: 'tn',
  landmarks: 'Tunis, Sfax, Sousse, Ariana, Ben Arous',
};
