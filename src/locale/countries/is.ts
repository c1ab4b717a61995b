import type { Country } from '../country';

/** Iceland. */
export const IS: Country = {
  languages: ['is'],
  currencies: [{ code: 'ISK', signs: 'kr, krónur, Íkr' }],
  rounding: '1',
  decimals: 0,
  decimalMark: ',',
  dateOrder: 'day-first',
  taxNames: 'VSK',
  taxRates: [24, 11, 25.5, 7],
  numbers: [
    { field: 'companyId', names: 'kennitala, kt.', shape: /[0-7]\d[01]\d{3}[ -]?\d{3}[890]/, check: 'IS.kennitala' },
    { field: 'vatId', names: 'VSK-nr, VSK-númer', shape: /\d{5,6}/ },
    { field: 'accountNumber', shape: /\d{3,4}-\d\d-\d{4,6}/, unnamed: 'at home' },
  ],
  legalForms: 'ehf., hf., slf., ohf.',
  postcode: /[1-9]\d\d/,
  phone: '354',
  domains: '~is',
  landmarks: 'Reykjavík, Kópavogur, Hafnarfjörður, Akureyri',
};
