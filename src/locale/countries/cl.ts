import type { Country } from '../country';

/** Chile. */
export const CL: Country = {
  languages: ['es'],
  currencies: [{ code: 'CLP', signs: '$, CL$, pesos' }],
  rounding: '10',
  decimals: 0,
  decimalMark: ',',
  dateOrder: 'day-first',
  taxNames: 'IVA',
  taxRates: [19],
  numbers: [
    { field: 'vatId', names: 'RUT', shape: /\d\d?\.\d{3}\.\d{3} ?- ?[\dKk]/, check: 'CL.rut', unnamed: 'anywhere' },
    { field: 'vatId', names: 'RUT', shape: /\d{7,8}-[\dKk]/, check: 'CL.rut', unnamed: 'at home' },
  ],
  legalForms: 'SpA, Ltda, Limitada, EIRL',
  phone: '56',
  domains: '~cl',
  landmarks: 'Las Condes, Providencia, Valparaíso, Viña del Mar, SII, Comuna, Timbre Electrónico',
};
