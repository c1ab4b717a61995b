import type { Country } from '../country';

/** Spain. */
export const ES: Country = {
  languages: ['es', 'ca'],
  currencies: [
    { code: 'EUR', signs: '€' },
    { code: 'ESP', signs: 'Ptas, ~Pts, pesetas', until: 2001 },
  ],
  decimalMark: ',',
  dateOrder: 'day-first',
  taxNames: 'IVA, IGIC, IRPF, IPSI',
  taxRates: [21, 10, 4, 5, 2, 7, 3, 7.5, 18, 16, 8],
  vat: { prefixes: ['ES'], shape: /[A-Z\d]\d{7}[A-Z\d]/, check: 'ES.nif' },
  numbers: [
    {
      field: 'vatId',
      names: 'CIF, NIF',
      shape: /[A-HJNP-SUVW][ .-]?\d\d[ .-]?\d{3}\.?\d\d[ -]?[\dA-J]/,
      check: 'ES.nif',
      unnamed: 'at home',
    },
    {
      field: 'vatId',
      names: 'NIF, DNI, NIE',
      shape: /(?:\d\d|[XYZ][ -]?\d)\.?\d{3}\.?\d{3}[ -]?[A-Z]/,
      check: 'ES.nif',
      unnamed: 'at home',
    },
  ],
  legalForms: 'S.L., S.L.U., S.L.L., S.A.U., S.Coop.',
  postcode: /[0-5]\d{4}/,
  phone: '34',
  domains: 'es',
  landmarks: 'Madrid, Barcelona, Valencia, Sevilla, Zaragoza, Málaga, Bilbao, Registro Mercantil, AEAT',
};
