import type { Country } from '../country';

/** Russia. */
export const RU: Country = {
  languages: ['ru'],
  currencies: [{ code: 'RUB', signs: '₽, руб, рублей, рубля, рубль, ~р' }],
  decimalMark: ',',
  dateOrder: 'day-first',
  taxNames: 'НДС',
  taxRates: [22, 20, 10, 18, 5, 7],
  numbers: [
    { field: 'vatId', names: 'ИНН, INN', shape: /\d{10}(?:\d\d)?/, check: 'RU.inn' },
    { field: 'companyId', names: 'ОГРН, ОГРНИП, OGRN', shape: /[135]\d{12}(?:\d\d)?/ },
    {
      field: 'accountNumber',
      names: 'р/с, р/сч, расчетный счет',
      shape: /40[5-8]\d\d ?(?:810|643) ?\d ?\d{4} ?\d{7}/,
      unnamed: 'at home',
    },
  ],
  legalForms: 'ООО, ПАО, ЗАО, ОАО, АО',
  leadingForms: 'ООО, ПАО, ЗАО, ОАО, АО, ИП',
  postcode: /[1-6]\d{5}/,
  phone: '7',
  domains: 'ru',
  landmarks: 'Москва, Moscow, Санкт-Петербург, Новосибирск, Екатеринбург, КПП, БИК',
};
