import { endsInRemainder } from '../check-sums';
import type { Country } from '../country';

/** Belgium. */
export const BE: Country = {
  languages: ['nl', 'fr', 'de'],
  currencies: [
    { code: 'EUR', signs: '€' },
    { code: 'BEF', signs: '~BF, ~FB', until: 2001 },
  ],
  rounding: '0.05',
  decimalMark: ',',
  dateOrder: 'day-first',
  taxNames: 'BTW, TVA',
  taxRates: [21, 6, 12],
  vat: { prefixes: ['BE'], shape: /[01]?\d{9}/, check: 'BE.vat' },
  numbers: [
    {
      field: 'companyId',
      names: 'BCE, KBO, ondernemingsnummer',
      shape: /[01]\d{3}[. ]?\d{3}[. ]?\d{3}/,
      check: 'BE.vat',
    },
    { field: 'accountNumber', shape: /\d{3}-\d{7}-\d\d/, check: endsInRemainder, unnamed: 'at home' },
    {
      field: 'paymentReference',
      shape: /[+*]{3} ?\d{3} ?\/ ?\d{4} ?\/ ?\d{5} ?[+*]{3}/,
      check: endsInRemainder,
      unnamed: 'anywhere',
    },
    { field: 'paymentReference', shape: /\d{3}\/\d{4}\/\d{5}/, check: endsInRemainder, unnamed: 'at home' },
  ],
  legalForms: 'BV, NV, BVBA, CVBA, VZW, SPRL, SCRL, ASBL',
  leadingForms: 'SPRL, SCRL, ASBL, BVBA',
  postcode: /[1-9]\d{3}/,
  address: /\bB(?:E-| ?- ?)[1-9]\d{3} \p{Lu}/u,
  phone: '32',
  domains: 'be',
  landmarks: 'Bruxelles, Brussel, Brussels, Antwerpen, Gent, Liège, Leuven, Charleroi, Namur, Brugge, RPR',
};
