import { mod97 } from '../check-sums';
import type { Country } from '../country';

/** Bosnia and Herzegovina. */
export const BA: Country = {
  languages: ['bs', 'hr', 'sr'],
  currencies: [{ code: 'BAM', signs: '~KM, ~КМ, ~BAM' }],
  decimalMark: ',',
  dateOrder: 'day-first',
  taxNames: 'PDV, ПДВ',
  taxRates: [17],
  numbers: [
    { field: 'companyId', names: 'JIB, ЈИБ, ID broj, IDB', shape: /4\d{12}/ },
    { field: 'vatId', names: 'PIB, PDV broj', shape: /\d{12}/ },
    {
      field: 'accountNumber',
      names: 'žiro račun, transakcijski račun',
      shape: /\d{3}-?\d{3}-?\d{8}-?\d\d/,
      check: mod97(1),
      unnamed: 'at home',
    },
  ],
  legalForms: 'd.o.o., d.d.',
  postcode: /[78]\d ?\d{3}/,
  phone: '387',
  domains: '~ba',
  landmarks: 'Sarajevo, Banja Luka, Mostar, Tuzla, Zenica, BiH',
};
