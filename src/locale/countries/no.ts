import { luhnOrMod11, startsWithMod11 } from '../check-sums';
import type { Country } from '../country';

/** Norway. */
export const NO: Country = {
  languages: ['no', 'nb', 'nn'],
  currencies: [{ code: 'NOK', signs: 'kr, kroner, Nkr' }],
  rounding: '1',
  decimalMark: ',',
  dateOrder: 'day-first',
  taxNames: 'MVA',
  taxRates: [25, 15, 12, 11.11, 10, 8, 6],
  vat: { prefixes: ['NO'], shape: /\d{9}(?:MVA)?/, check: 'NO.orgnr' },
  numbers: [
    { field: 'vatId', shape: /[89]\d\d ?\d{3} ?\d{3} ?MVA/, check: startsWithMod11, unnamed: 'anywhere' },
    {
      field: 'companyId',
      names: 'org.nr, organisasjonsnummer, org. no, Foretaksregisteret',
      shape: /[89]\d\d ?\d{3} ?\d{3}/,
      check: 'NO.orgnr',
    },
    {
      field: 'accountNumber',
      names: 'kontonummer, kontonr, bankkonto, bankgiro',
      shape: /\d{4}[. ]?\d\d[. ]?\d{5}/,
      check: 'NO.kontonr',
    },
    { field: 'accountNumber', shape: /\d{4}\.\d\d\.\d{5}/, check: 'NO.kontonr', unnamed: 'at home' },
    { field: 'paymentReference', names: 'KID', shape: /\d{4,25}/, check: luhnOrMod11 },
  ],
  legalForms: 'AS, ASA, ANS, ENK',
  postcode: /\d{4}/,
  address: /\bNO? ?- ?\d{4} \p{Lu}/u,
  phone: '47',
  domains: '~no',
  landmarks: 'Oslo, Trondheim, Stavanger, Tromsø, Drammen, Foretaksregisteret, Vipps',
};
