import type { Country } from '../country';

/** Colombia. */
export const CO: Country = {
  languages: ['es'],
  currencies: [{ code: 'COP', signs: '$, COL$, pesos' }],
  rounding: '50',
  decimals: 0,
  decimalMark: ',',
  dateOrder: 'day-first',
  taxNames: 'IVA, ReteICA, ReteIVA, Retefuente',
  taxRates: [19, 5, 8, 16],
  numbers: [
    { field: 'vatId', names: 'NIT', shape: /\d{3}\.\d{3}\.\d{3} ?- ?\d/, check: 'CO.nit', unnamed: 'at home' },
    { field: 'vatId', names: 'NIT', shape: /\d{8,10}(?: ?- ?\d)?/, check: 'CO.nit' },
  ],
  legalForms: 'SAS, Ltda',
  phone: '57',
  domains: '~com.co',
  landmarks: 'Bogotá, Medellín, Barranquilla, Bucaramanga, DIAN, CUFE',
};
