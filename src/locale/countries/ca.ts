import { startsWithLuhn } from '../check-sums';
import type { Country } from '../country';

/** Canada. */
export const CA: Country = {
  languages: ['en', 'fr'],
  currencies: [{ code: 'CAD', signs: '$, C$, CA$, CAN$, CDN$, $CA, $ CA, $ CAN, dollars' }],
  rounding: '0.05',
  decimalMark: '.',
  dateOrder: 'either',
  taxNames: 'GST, HST, PST, QST, TPS, TVQ, TVH',
  taxRates: [5, 13, 15, 14, 12, 7, 6, 9.975, 14.975, 9.5],
  numbers: [
    { field: 'vatId', shape: /\d{5} ?\d{4} ?-?RT ?-?\d{3,4}/, check: startsWithLuhn(9), unnamed: 'anywhere' },
    { field: 'vatId', shape: /\d{3} \d{3} \d{3} ?RT ?\d{4}/, check: startsWithLuhn(9), unnamed: 'anywhere' },
    { field: 'vatId', names: 'GST, HST, TPS, TVH', shape: /\d{5} ?\d{4}/, check: 'CA.bn' },
    { field: 'companyId', names: 'NEQ', shape: /[1238]\d{9}/ },
  ],
  legalForms: 'Ltée, ULC',
  address: /\b[A-Z]\d[A-Z] ?\d[A-Z]\d\b/,
  phone: `1204, 1226, 1236, 1249, 1250, 1289, 1306, 1343, 1365, 1367, 1403, 1416, 1418, 1431, 1437, 1438, 1450,
    1506, 1514, 1519, 1548, 1579, 1581, 1587, 1604, 1613, 1639, 1647, 1672, 1705, 1709, 1778, 1780, 1782,
    1807, 1819, 1825, 1867, 1873, 1902, 1905, 1800, 1833, 1844, 1855, 1866, 1877, 1888`,
  domains: 'ca',
  landmarks: `Toronto, Montréal, Vancouver, Ottawa, Calgary, Edmonton, Winnipeg, Québec, Ontario, Alberta,
    British Columbia, Manitoba, Saskatchewan, Nova Scotia, QC, Interac`,
};
