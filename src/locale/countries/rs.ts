import { paddedMod97 } from '../check-sums';
import type { Country } from '../country';

/** Serbia. */
export const RS: Country = {
  languages: ['sr'],
  currencies: [{ code: 'RSD', signs: '~din, дин, dinara, динара, dinar, dinars, ~RSD' }],
  rounding: '1',
  decimalMark: ',',
  dateOrder: 'day-first',
  taxNames: 'PDV, ПДВ',
  taxRates: [20, 10, 18, 8],
  numbers: [
    { field: 'vatId', names: 'PIB, ПИБ', shape: /1\d{8}/, check: 'RS.pib', unnamed: 'ending a line' },
    { field: 'companyId', names: 'MB, МБ, matični broj, матични број', shape: /\d{8}/ },
    {
      field: 'accountNumber',
      names: 'tekući račun, текући рачун',
      shape: /[1-38]\d\d-\d{1,13}-\d\d/,
      check: paddedMod97,
      unnamed: 'at home',
    },
    { field: 'paymentReference', names: 'poziv na broj, позив на број', shape: /(?:97 )?\d{1,12}(?:-\d{1,12}){0,3}/ },
  ],
  legalForms: 'd.o.o., a.d., д.о.о.',
  postcode: /[1-3]\d ?\d{3}/,
  phone: '381',
  domains: '~rs',
  landmarks: 'Beograd, Belgrade, Београд, Novi Sad, Нови Сад, Niš, Kragujevac, PFR, ПФР, ESIR, ЕСИР',
};
