import type { Country } from '../country';

/** Bulgaria. */
export const BG: Country = {
  languages: ['bg'],
  currencies: [
    { code: 'EUR', signs: '€, евро' },
    { code: 'BGN', signs: 'лв, лева, ~lv, leva', until: 2025 },
  ],
  decimalMark: ',',
  dateOrder: 'day-first',
  taxNames: 'ДДС',
  taxRates: [20, 9],
  vat: { prefixes: ['BG'], shape: /\d{9,10}/, check: 'BG.vat' },
  numbers: [{ field: 'companyId', names: 'ЕИК, Булстат, EIK, UIC, Bulstat', shape: /\d{9}/, check: 'BG.vat' }],
  legalForms: 'ЕООД, ООД, ЕАД, АД, EOOD, OOD',
  leadingForms: 'ЕТ',
  postcode: /[1-9]\d{3}/,
  phone: '359',
  domains: 'bg',
  landmarks: 'София, Sofia, Пловдив, Plovdiv, Варна, Varna, Бургас',
};
