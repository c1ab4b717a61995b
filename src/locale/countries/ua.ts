import type { Country } from '../country';

/** Ukraine. */
export const UA: Country = {
  languages: ['uk', 'ru'],
  currencies: [{ code: 'UAH', signs: '₴, грн, гривень, гривні' }],
  rounding: '0.1',
  decimalMark: ',',
  dateOrder: 'day-first',
  taxNames: 'ПДВ',
  taxRates: [20, 7, 14],
  numbers: [
    { field: 'companyId', names: 'ЄДРПОУ, ЕГРПОУ, EDRPOU', shape: /\d{8}/, check: 'UA.edrpou' },
    { field: 'vatId', names: 'ІПН', shape: /\d{12}/ },
    { field: 'vatId', names: 'РНОКПП, ІПН, ДРФО', shape: /\d{10}/, check: 'UA.rntrc' },
  ],
  legalForms: 'ТОВ, ПрАТ, ПАТ, ФОП',
  leadingForms: 'ТОВ, ТзОВ, ПрАТ, ПАТ, ФОП, ПП, АТ',
  postcode: /\d{5}/,
  phone: '380',
  domains: 'ua',
  landmarks: 'Київ, Kyiv, Киев, Львів, Харків, Одеса, Дніпро, МФО',
};
