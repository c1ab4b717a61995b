import { mod97 } from '../check-sums';
import type { Country } from '../country';

/** Portugal. */
export const PT: Country = {
  languages: ['pt'],
  currencies: [
    { code: 'EUR', signs: '€' },
    { code: 'PTE', signs: '~Esc, escudos', until: 2001 },
  ],
  decimalMark: ',',
  dateOrder: 'day-first',
  taxNames: 'IVA',
  taxRates: [23, 13, 6, 22, 12, 5, 16, 9, 4],
  vat: { prefixes: ['PT'], shape: /\d{9}/, check: 'PT.nif' },
  numbers: [
    { field: 'vatId', names: 'NIF, NIPC, contribuinte', shape: /[1-9]\d\d ?\d{3} ?\d{3}/, check: 'PT.nif' },
    {
      field: 'accountNumber',
      names: 'NIB',
      shape: /\d{4}[ .]?\d{4}[ .]?\d{4} ?\d{4} ?\d{3}[ .]?\d ?\d/,
      check: mod97(1),
    },
    { field: 'paymentReference', names: '~referência, ref. Multibanco, ref. MB', shape: /\d{3} \d{3} \d{3}/ },
  ],
  legalForms: 'Lda, Unipessoal Lda',
  postcode: /[1-9]\d{3} ?- ?\d{3}/,
  address: /(?:^|[ ,])[1-9]\d{3}-\d{3},? \p{Lu}\p{L}/u,
  phone: '351',
  domains: 'pt',
  landmarks: 'Lisboa, Lisbon, Coimbra, Braga, ATCUD, Multibanco, MB WAY',
};
