import type { Country } from '../country';

/** India. */
export const IN: Country = {
  languages: ['en'],
  currencies: [{ code: 'INR', signs: '₹, ₨, Rs, rupee, rupees' }],
  claims: '₨, Rs, rupee, rupees',
  rounding: '1',
  decimalMark: '.',
  dateOrder: 'day-first',
  taxNames: 'GST, CGST, SGST, IGST, UTGST',
  taxRates: [18, 12, 5, 28, 9, 6, 2.5, 14, 3, 1.5, 40],
  numbers: [
    {
      field: 'vatId',
      names: 'GSTIN',
      shape: /\d\d[A-Z]{5}\d{4}[A-Z][A-Z\d]Z[A-Z\d]/,
      check: 'IN.gstin',
      unnamed: 'anywhere',
    },
    { field: 'companyId', names: 'CIN', shape: /[LU]\d{5}[A-Z]{2}\d{4}[A-Z]{3}\d{6}/, unnamed: 'at home' },
  ],
  bankCode: /[A-Z]{4}0[A-Z\d]{6}/,
  legalForms: 'Pvt Ltd, Private Limited',
  phone: '91',
  domains: 'in',
  landmarks: `Mumbai, Delhi, Bengaluru, Bangalore, Chennai, Kolkata, Hyderabad, Pune, Maharashtra, Karnataka, Gujarat,
    Tamil Nadu, Uttar Pradesh, Kerala, IFSC, HSN, UPI`,
};
