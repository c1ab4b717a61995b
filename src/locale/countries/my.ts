import type { Country } from '../country';

/** Malaysia. */
export const MY: Country = {
  languages: ['en', 'ms'],
  currencies: [{ code: 'MYR', signs: 'RM, ringgit' }],
  rounding: '0.05',
  decimalMark: '.',
  dateOrder: 'day-first',
  taxNames: 'SST, GST',
  taxRates: [6, 8, 10, 5],
  legalForms: 'Sdn Bhd, Berhad, Bhd',
  phone: '60',
  domains: '~my',
  landmarks: 'Kuala Lumpur, Selangor, Johor, Penang, Petaling Jaya, Shah Alam, Jalan',
};
