import { weights9731 } from '../check-sums';
import type { Country } from '../country';

/** Hungary. */
export const HU: Country = {
  languages: ['hu'],
  currencies: [{ code: 'HUF', signs: '~Ft, forint' }],
  rounding: '5',
  decimals: 0,
  decimalMark: ',',
  dateOrder: 'year-first',
  taxNames: 'ÁFA',
  taxRates: [27, 18, 5, 25],
  vat: { prefixes: ['HU'], shape: /\d{8}/, check: 'HU.anum' },
  numbers: [
    { field: 'vatId', names: 'adószám', shape: /\d{8} ?- ?[1-5] ?- ?\d\d/, check: weights9731(8), unnamed: 'anywhere' },
    { field: 'companyId', names: 'cégjegyzékszám, Cg.', shape: /[012]\d-[012]\d-\d{6}/, unnamed: 'at home' },
    {
      field: 'accountNumber',
      names: 'bankszámlaszám, bankszámla',
      shape: /\d{8}[- ]\d{8}(?:[- ]\d{8})?/,
      check: weights9731(),
      unnamed: 'at home',
    },
  ],
  legalForms: 'Kft., Zrt., Nyrt., Bt., Kkt.',
  postcode: /[1-9]\d{3}/,
  address: /\bH(?:U-| ?- ?)[1-9]\d{3} \p{Lu}/u,
  phone: '36',
  domains: 'hu',
  landmarks: 'Budapest, Debrecen, Szeged, Miskolc, Pécs, Győr',
};
