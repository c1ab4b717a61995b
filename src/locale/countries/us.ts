import type { Country } from '../country';

/** The United States. */
export const US: Country = {
  languages: ['en', 'es'],
  currencies: [{ code: 'USD', signs: '$, US$, US $, U$S, $US, $ US, $ U.S., dollars' }],
  claims: '$, dollars',
  decimalMark: '.',
  dateOrder: 'month-first',
  taxNames: 'Sales Tax',
  numbers: [{ field: 'vatId', names: 'EIN, FEIN', shape: /\d\d-\d{7}/ }],
  legalForms: 'LLC, Inc, PLLC',
  address:
    /(?:^|\p{L}[,.]? )(?:A[KLRZ]|C[AOT]|D[CE]|FL|GA|HI|I[ADLN]|K[SY]|LA|M[ADEINOST]|N[CDEHJMVY]|O[HKR]|PA|RI|S[CD]|T[NX]|UT|V[AT]|W[AIVY])[,.]? \d{5}(?:-\d{4})?(?!\d)/u,
  phone: '1, 1800, 1833, 1844, 1855, 1866, 1877, 1888',
  localPhone: /(?:\([2-9]\d\d\) ?|\b[2-9]\d\d-)[2-9]\d\d-\d{4}\b/,
  domains: '~us',
  landmarks: `Alabama, Arizona, California, Colorado, Connecticut, Florida, Illinois, Indiana, Kentucky, Maryland,
    Massachusetts, Michigan, Minnesota, Missouri, New Jersey, New York, North Carolina, Ohio, Oregon,
    Pennsylvania, Tennessee, Texas, Virginia, Washington, Wisconsin, Chicago, Los Angeles, San Francisco,
    Boston, Seattle, Houston, Atlanta, ACH, Routing Number`,
};
