import type { Country } from '../country';

/** Germany. */
export const DE: Country = {
  languages: ['de'],
  currencies: [
    { code: 'EUR', signs: '€' },
    { code: 'DEM', signs: '~DM', until: 2001 },
  ],
  decimalMark: ',',
  dateOrder: 'day-first',
  taxNames: 'MwSt, USt',
  taxRates: [19, 7, 16, 5],
  vat: { prefixes: ['DE'], shape: /\d{9}/, check: 'DE.vat' },
  bankCode: /\d{3}[ -]\d{3} \d\d/,
  legalForms: 'GmbH, AG, UG, GbR, OHG, e.K.',
  postcode: /\d{5}/,
  address: /\bD(?:E-| ?- ?)\d{5} \p{Lu}/u,
  phone: '49',
  domains: 'de',
  landmarks: `Berlin, München, Munich, Hamburg, Köln, Frankfurt, Stuttgart, Düsseldorf, Leipzig, Amtsgericht, HRB,
    HRA, Sparkasse`,
};
