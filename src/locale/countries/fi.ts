import { weights731 } from '../check-sums';
import type { Country } from '../country';

/** Finland. */
export const FI: Country = {
  languages: ['fi', 'sv'],
  currencies: [
    { code: 'EUR', signs: '€' },
    { code: 'FIM', signs: '~mk', until: 2001 },
  ],
  rounding: '0.05',
  decimalMark: ',',
  dateOrder: 'day-first',
  taxNames: 'ALV',
  taxRates: [25.5, 24, 14, 13.5, 10, 23, 22],
  vat: { prefixes: ['FI'], shape: /\d{8}/, check: 'FI.alv' },
  numbers: [
    {
      field: 'companyId',
      names: 'Y-tunnus, FO-nummer, Business ID',
      shape: /\d{7}-\d/,
      check: 'FI.ytunnus',
      unnamed: 'at home',
    },
    {
      field: 'paymentReference',
      names: 'viitenumero, viite, viitenro',
      shape: /\d{1,5}(?: ?\d{3,5}){1,4}/,
      check: weights731,
    },
  ],
  legalForms: 'Oy, Oyj, Ky, Tmi',
  leadingForms: 'Oy, Tmi',
  postcode: /\d{5}/,
  address: /\bFIN? ?- ?\d{5} \p{Lu}/u,
  phone: '358',
  domains: 'fi',
  landmarks: 'Helsinki, Helsingfors, Espoo, Tampere, Vantaa, Turku, Oulu, Jyväskylä',
};
