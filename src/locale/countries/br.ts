import type { Country } from '../country';

/** Brazil. */
export const BR: Country = {
  languages: ['pt'],
  currencies: [{ code: 'BRL', signs: 'R$, reais' }],
  decimalMark: ',',
  dateOrder: 'day-first',
  taxNames: 'ICMS, ISS, ISSQN, IPI, COFINS',
  taxRates: [18, 17, 12, 7, 4, 19, 20, 22, 5, 2, 3],
  numbers: [
    {
      field: 'vatId',
      names: 'CNPJ',
      shape: /\d\d\.[\dA-Z]{3}\.[\dA-Z]{3}\/[\dA-Z]{4}-\d\d/,
      check: 'BR.cnpj',
      unnamed: 'anywhere',
    },
    { field: 'vatId', names: 'CNPJ', shape: /\d{8}\/?\d{4}-?\d\d/, check: 'BR.cnpj' },
    { field: 'vatId', names: 'CPF', shape: /\d{3}\.\d{3}\.\d{3}-\d\d/, check: 'BR.cpf' },
    {
      field: 'paymentReference',
      names: 'linha digitável',
      shape: /\d{5}\.\d{5} \d{5}\.\d{6} \d{5}\.\d{6} \d \d{14}/,
      unnamed: 'at home',
    },
  ],
  legalForms: 'Ltda, EIRELI, EPP, MEI',
  postcode: /\d\d\.?\d{3}-\d{3}/,
  isTownFirst: true,
  address: /(?:^|CEP:? ?|[,–-] |\b[A-Z]{2} )\d\d\.?\d{3}-\d{3}(?![\d./-])/,
  phone: '55',
  domains: '~br',
  landmarks:
    'São Paulo, Rio de Janeiro, Belo Horizonte, Curitiba, Porto Alegre, Brasília, DANFE, CEP, Inscrição Estadual',
};
