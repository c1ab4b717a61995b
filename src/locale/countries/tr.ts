import type { Country } from '../country';

/** Turkey. */
export const TR: Country = {
  languages: ['tr'],
  currencies: [{ code: 'TRY', signs: '₺, TL' }],
  decimalMark: ',',
  dateOrder: 'day-first',
  taxNames: 'KDV, ÖTV',
  taxRates: [20, 10, 1, 18, 8],
  numbers: [
    { field: 'vatId', names: 'VKN', shape: /[1-9]\d{9}/, check: 'TR.vkn', unnamed: 'ending a line' },
    { field: 'vatId', names: 'VKN', shape: /\d{3} ?\d{3} ?\d\d ?\d\d/, check: 'TR.vkn' },
    { field: 'vatId', names: 'TCKN', shape: /[1-9]\d{10}/, check: 'TR.tckimlik' },
    { field: 'companyId', names: 'MERSİS', shape: /0\d{15}/ },
  ],
  legalForms: 'A.Ş., Ltd. Şti.',
  invoiceNumber: /[A-Z][A-Z\d]{2}20\d{11}/,
  postcode: /\d{5}/,
  phone: '90',
  domains: '~tr',
  landmarks: 'İstanbul, Ankara, İzmir, Bursa, Antalya, ETTN',
};
