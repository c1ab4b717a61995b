import type { Country } from '../country';

/** Uruguay. */
export const UY: Country = {
  languages: ['es'],
  currencies: [{ code: 'UYU', signs: '$, $U, pesos' }],
  rounding: '1',
  decimalMark: ',',
  dateOrder: 'day-first',
  taxNames: 'IVA',
  taxRates: [22, 10],
  numbers: [{ field: 'vatId', names: 'RUT', shape: /[012]\d{7}001\d/, check: 'UY.rut' }],
  phone: '598',
  domains: '~uy',
  landmarks: 'Montevideo, Punta del Este',
};
