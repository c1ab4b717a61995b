import type { Country } from '../country';

/** Argentina. */
export const AR: Country = {
  languages: ['es'],
  currencies: [{ code: 'ARS', signs: '$, AR$, pesos' }],
  decimalMark: ',',
  dateOrder: 'day-first',
  taxNames: 'IVA, IIBB',
  taxRates: [21, 10.5, 27, 5, 2.5],
  numbers: [
    { field: 'vatId', names: 'CUIT, CUIL', shape: /[23][0347]-\d{8}-\d/, check: 'AR.cuit', unnamed: 'anywhere' },
    { field: 'vatId', names: 'CUIT, CUIL', shape: /[23][0347] ?\d{8} ?\d/, check: 'AR.cuit' },
    { field: 'accountNumber', names: 'CBU, CVU', shape: /\d{8} ?\d{14}/, check: 'AR.cbu', unnamed: 'at home' },
  ],
  legalForms: 'SRL, SAS, SACIF, SAIC',
  postcode: /[A-Z]?\d{4}(?:[A-Z]{3})?/,
  address: /\b[A-HJ-NP-Z]\d{4}[A-Z]{3}\)?,? (?:- )?\p{Lu}\p{L}|\p{Ll},? \(?[A-HJ-NP-Z]\d{4}[A-Z]{3}\b/u,
  phone: '54',
  domains: '~ar',
  landmarks: `Buenos Aires, CABA, Capital Federal, Rosario, Mendoza, AFIP, Ingresos Brutos, Responsable Inscripto,
    Monotributo`,
};
