import type { Country } from '../country';

/** Denmark. */
export const DK: Country = {
  languages: ['da'],
  currencies: [{ code: 'DKK', signs: 'kr, kroner, Dkr' }],
  rounding: '0.5',
  decimalMark: ',',
  dateOrder: 'day-first',
  taxNames: 'moms',
  taxRates: [25],
  vat: { prefixes: ['DK'], shape: /\d{8}/, check: 'DK.cvr' },
  numbers: [
    { field: 'vatId', names: 'CVR, SE-nr', shape: /\d\d ?\d\d ?\d\d ?\d\d/, check: 'DK.cvr' },
    { field: 'paymentReference', shape: /\+7[135] ?< ?\d{15,16} ?\+ ?\d{8} ?<?/, unnamed: 'at home' },
  ],
  legalForms: 'ApS, A/S, I/S, IVS, P/S',
  postcode: /[1-9]\d{3}/,
  address: /\bDK ?- ?\d{4} \p{Lu}/u,
  phone: '45',
  domains: 'dk',
  landmarks: 'København, Copenhagen, Aarhus, Odense, Aalborg, Esbjerg, MobilePay',
};
