import type { Country } from '../country';

/** The Faroe Islands. */
export const FO: Country = {
  languages: ['fo', 'da'],
  currencies: [{ code: 'DKK', signs: 'kr, krónur' }],
  rounding: '0.5',
  decimalMark: ',',
  dateOrder: 'day-first',
  taxNames: 'MVG',
  taxRates: [25],
  numbers: [{ field: 'vatId', names: 'V-tal', shape: /\d{6}/ }],
  legalForms: 'Sp/f, P/F',
  leadingForms: 'Sp/f, P/F',
  postcode: /(?:FO-)?[1-9]\d\d/,
  phone: '298',
  domains: '~fo',
  landmarks: 'Tórshavn, Klaksvík',
};
