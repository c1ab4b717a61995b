import type { Country } from '../country';

/** Peru. */
export const PE: Country = {
  languages: ['es'],
  currencies: [{ code: 'PEN', signs: 'S/, S/., soles, ~PEN' }],
  rounding: '0.1',
  decimalMark: '.',
  dateOrder: 'day-first',
  taxNames: 'IGV',
  taxRates: [18, 10],
  numbers: [
    { field: 'vatId', names: 'RUC', shape: /[12][057]\d{9}/, check: 'PE.ruc' },
    { field: 'accountNumber', names: 'CCI', shape: /\d{3}[ -]?\d{3}[ -]?\d{12}[ -]?\d\d/ },
  ],
  legalForms: 'S.A.C., E.I.R.L., S.A.A.',
  phone: '51',
  domains: '~pe',
  landmarks: 'Miraflores, Arequipa, Cusco, Callao, SUNAT',
};
