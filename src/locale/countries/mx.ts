import { weights371 } from '../check-sums';
import type { Country } from '../country';

/** Mexico. */
export const MX: Country = {
  languages: ['es'],
  currencies: [{ code: 'MXN', signs: '$, MX$, Mex$, pesos, M.N.' }],
  decimalMark: '.',
  dateOrder: 'day-first',
  taxNames: 'IVA, ISR, IEPS',
  taxRates: [16, 8],
  numbers: [
    {
      field: 'vatId',
      names: 'RFC',
      shape: /[A-ZÑ&]{3,4}[ -]?\d\d[01]\d[0-3]\d[ -]?[A-Z\d]{2}[\dA]/,
      check: 'MX.rfc',
      unnamed: 'at home',
    },
    { field: 'accountNumber', names: 'CLABE', shape: /\d{3} ?\d{3} ?\d{11} ?\d/, check: weights371 },
  ],
  legalForms: 'S.A. de C.V., S. de R.L., S. de R.L. de C.V., S.A.P.I. de C.V., S.A.B. de C.V.',
  postcode: /(?:C\.? ?P\.? ?)?\d{5}/,
  phone: '52',
  domains: '~mx',
  landmarks: 'CDMX, Ciudad de México, Guadalajara, Monterrey, Jalisco, Nuevo León, CFDI, Folio Fiscal',
};
