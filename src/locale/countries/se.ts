import { luhn } from '../check-sums';
import type { Country } from '../country';

/** Sweden. */
export const SE: Country = {
  languages: ['sv'],
  currencies: [{ code: 'SEK', signs: 'kr, kronor, Skr' }],
  rounding: '1',
  decimalMark: ',',
  dateOrder: 'year-first',
  taxNames: 'moms',
  taxRates: [25, 12, 6],
  vat: { prefixes: ['SE'], shape: /\d{12}/, check: 'SE.vat' },
  numbers: [
    {
      field: 'companyId',
      names: 'org.nr, organisationsnummer, org. nummer, org. no',
      shape: /[1-9]\d[2-9]\d{3} ?- ?\d{4}/,
      check: 'SE.orgnr',
      unnamed: 'at home',
    },
    {
      field: 'companyId',
      names: 'org.nr, organisationsnummer, org. nummer, org. no',
      shape: /\d{6}[ -]?\d{4}/,
      check: luhn,
    },
    { field: 'accountNumber', names: 'bankgiro, BG, bankgironr', shape: /\d{3,4}-\d{4}/, check: luhn },
    { field: 'accountNumber', names: 'plusgiro, PG, postgiro', shape: /\d{1,3}(?: ?\d\d){1,2}-\d/, check: luhn },
    { field: 'paymentReference', names: 'OCR, OCR-nummer, OCR-nr', shape: /\d{4,25}/, check: luhn },
  ],
  legalForms: 'AB, HB, KB, Aktiebolag',
  leadingForms: 'AB',
  postcode: /[1-9]\d\d ?\d\d/,
  address: /\bSE? ?- ?[1-9]\d\d ?\d\d \p{Lu}/u,
  phone: '46',
  domains: 'se',
  landmarks: 'Stockholm, Göteborg, Gothenburg, Malmö, Uppsala, Linköping, F-skatt, Swish',
};
