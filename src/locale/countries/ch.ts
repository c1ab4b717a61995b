import { recursiveMod10 } from '../check-sums';
import type { Country } from '../country';

/** Switzerland. */
export const CH: Country = {
  languages: ['de', 'fr', 'it'],
  currencies: [{ code: 'CHF', signs: '~Fr, SFr, Franken' }],
  rounding: '0.05',
  decimalMark: '.',
  dateOrder: 'day-first',
  taxNames: 'MWST, TVA, IVA',
  taxRates: [8.1, 2.6, 3.8, 7.7, 2.5, 3.7, 8, 7.6],
  vat: { prefixes: ['CH'], shape: /E\d{9}/, check: 'CH.uid' },
  numbers: [
    { field: 'accountNumber', names: 'PC-Konto, Postkonto, CCP', shape: /\d\d-\d{1,6}-\d/ },
    { field: 'paymentReference', shape: /\d\d(?: ?\d{5}){5}/, check: recursiveMod10, unnamed: 'anywhere' },
  ],
  legalForms: 'AG, GmbH, Sàrl, Sagl',
  postcode: /[1-9]\d{3}/,
  address: /\bCH ?- ?[1-9]\d{3} \p{Lu}/u,
  phone: '41',
  domains: 'ch',
  landmarks: 'Zürich, Zurich, Genève, Geneva, Basel, Bern, Lausanne, Luzern, Lugano, Winterthur, TWINT',
};
