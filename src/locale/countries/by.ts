import type { Country } from '../country';

/** Belarus. */
export const BY: Country = {
  languages: ['ru', 'be'],
  currencies: [{ code: 'BYN', signs: 'руб, рублей, рубля, ~р, ~Br, бел. руб' }],
  decimalMark: ',',
  dateOrder: 'day-first',
  taxNames: 'НДС',
  taxRates: [20, 10, 25],
  numbers: [{ field: 'vatId', names: 'УНП, UNP', shape: /\d{9}/, check: 'BY.unp' }],
  legalForms: 'ООО, ОАО, ЗАО, ЧУП, ОДО',
  leadingForms: 'ООО, ОАО, ЗАО, ЧУП, ОДО, ИП',
  postcode: /2\d{5}/,
  phone: '375',
  domains: '~by',
  landmarks: 'Минск, Minsk, Гомель, Брест, Гродно',
};
