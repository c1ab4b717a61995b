import { mod97 } from '../check-sums';
import type { Country } from '../country';

/** Morocco. */
export const MA: Country = {
  languages: ['fr'],
  currencies: [{ code: 'MAD', signs: '~Dh, Dhs, dirham, dirhams' }],
  decimalMark: ',',
  dateOrder: 'day-first',
  taxNames: 'TVA',
  taxRates: [20, 14, 10, 7],
  numbers: [
    { field: 'companyId', names: 'ICE', shape: /00\d{13}/, check: mod97(0) },
    { field: 'vatId', names: '~IF, Identifiant Fiscal', shape: /\d{7,8}/ },
    { field: 'accountNumber', names: 'RIB', shape: /\d{3} ?\d{3} ?\d{16} ?\d\d/, check: mod97(0) },
  ],
  legalForms: 'SARL, SARL AU',
  leadingForms: 'SARL, SARLAU',
  postcode: /\d{5}/,
  phone: '212',
  domains: '~ma',
  landmarks: 'Casablanca, Rabat, Marrakech, Tanger, Agadir, Fès, Patente, CNSS',
};
