import { paddedMod97 } from '../check-sums';
import type { Country } from '../country';

/** Montenegro. */
export const ME: Country = {
  languages: ['sr', 'bs'],
  currencies: [{ code: 'EUR', signs: '€' }],
  decimalMark: ',',
  dateOrder: 'day-first',
  taxNames: 'PDV',
  taxRates: [21, 7, 15, 19],
  numbers: [
    { field: 'vatId', names: 'PIB', shape: /\d{8}/, check: 'ME.pib' },
    {
      field: 'accountNumber',
      names: 'žiro račun',
      shape: /5\d\d-\d{1,13}-\d\d/,
      check: paddedMod97,
      unnamed: 'at home',
    },
  ],
  legalForms: 'd.o.o., a.d.',
  postcode: /8\d{4}/,
  phone: '382',
  domains: '~co.me',
  landmarks: 'Podgorica, Nikšić, Budva, Kotor, Crna Gora',
};
