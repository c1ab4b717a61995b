import { expect, it } from 'vitest';
import { page, values } from '../../testing/drawn-page';
import { read } from '../../testing/traps';

it('tells the Hungarian number of the invoice from that of the bank account', async () => {
  const invoice = await read(page`
    SZÁMLA                                      Számlaszám: KV-2025-118

    Eladó                                       Vevő
    Kővirág Nyomda Kft.                         Tiszapart Pékség Bt.
    1138 Budapest, Váci út 140.                 6720 Szeged, Kárász utca 5.
    Adószám: 12892312-2-41
    Bankszámlaszám: 11773016-11111018-00000000

    Fizetési mód    Teljesítés kelte    Számla kelte       Fizetési határidő
    átutalás        2025.02.10.         2025. február 12.  2025.02.20.

    Megnevezés     Mennyiség   Egységár   Nettó ár   Áfa   Áfaérték   Bruttó ár
    Szórólap          500 db         40     20 000   27%      5 400      25 400
    Plakát             20 db        500     10 000   27%      2 700      12 700

                                          Nettó összesen             30 000 Ft
                                          Áfa összesen                8 100 Ft
                                          Bruttó összesen            38 100 Ft`);
  expect(values(invoice)).toMatchObject({
    invoiceNumber: 'KV-2025-118',
    issueDate: '2025-02-12',
    deliveryDate: '2025-02-10',
    dueDate: '2025-02-20',
    currency: 'HUF',
    'seller.name': 'Kővirág Nyomda Kft.',
    'buyer.name': 'Tiszapart Pékség Bt.',
  });
  expect(Number(values(invoice).total)).toBe(38100);
});

it('reads a Portuguese invoice', async () => {
  const invoice = await read(page`
    Ribeira Azul Informática, Lda.              Fatura FT 2025A/317
    Rua das Flores, 58                          Original
    4050-262 Porto
    Contribuinte N.º 501964843                  Exmo.(s) Sr.(s)
                                                Padaria Estrela Unipessoal Lda
    Data de emissão: 3 de outubro de 2025       Avenida da Liberdade, 12
    Vencimento: 02-11-2025                      4710-251 Braga

    Artigo   Descrição         Qtd.   Pr. Unitário   IVA      Valor
    A10      Assistência       3,00          40,00   23%     120,00
    A22      Teclado           2,00          40,00   23%      80,00

                                       Total ilíquido        200,00
                                       Total de IVA           46,00
                                       Total do documento  246,00 €
    ATCUD: JF3K9T2B-317`);
  expect(values(invoice)).toMatchObject({
    invoiceNumber: 'FT 2025A/317',
    issueDate: '2025-10-03',
    dueDate: '2025-11-02',
    subtotal: '200.00',
    taxTotal: '46.00',
    total: '246.00',
    'seller.name': 'Ribeira Azul Informática, Lda.',
    'buyer.name': 'Padaria Estrela Unipessoal Lda',
  });
});

it('reads a Brazilian invoice for services', async () => {
  const invoice = await read(page`
    NOTA FISCAL DE SERVIÇOS ELETRÔNICA - NFS-e          Número da Nota: 00004127
                                                        Data e Hora de Emissão: 08/04/2025 10:32:11
    PRESTADOR DE SERVIÇOS
    Nome/Razão Social: Ipê Amarelo Sistemas Ltda
    CPF/CNPJ: 11.222.333/0001-81
    Endereço: Rua Augusta, 900 - CEP 01304-001

    TOMADOR DE SERVIÇOS
    Nome/Razão Social: Mercado Boa Safra Ltda
    Endereço: Avenida Brasil, 45 - CEP 13070-178

    DISCRIMINAÇÃO DOS SERVIÇOS
    Suporte mensal

    VALOR TOTAL DA NOTA = R$ 1.800,00`);
  expect(values(invoice)).toMatchObject({
    invoiceNumber: '00004127',
    issueDate: '2025-04-08',
    currency: 'BRL',
    total: '1800.00',
    'seller.name': 'Ipê Amarelo Sistemas Ltda',
    'buyer.name': 'Mercado Boa Safra Ltda',
  });
});

it('reads a Catalan invoice', async () => {
  const invoice = await read(page`
    Fusteria Montseny, S.L.                     FACTURA
    Carrer Major, 17                            Núm. de factura: 25/0091
    08500 Vic                                   Data d’emissió: 4 d’agost de 2025
                                                Venciment: 03/09/2025
    Dades del client
    Forn Sant Jordi, S.C.P.
    Plaça del Mercat, 2
    17001 Girona

    Concepte             Quantitat      Preu      Import
    Prestatges de roure          4     75,00      300,00
    Muntatge                     2     50,00      100,00

                               Base imposable     400,00
                               IVA 21%             84,00
                               Total factura    484,00 €`);
  expect(values(invoice)).toMatchObject({
    invoiceNumber: '25/0091',
    issueDate: '2025-08-04',
    dueDate: '2025-09-03',
    subtotal: '400.00',
    taxTotal: '84.00',
    total: '484.00',
    'seller.name': 'Fusteria Montseny, S.L.',
    'buyer.name': 'Forn Sant Jordi, S.C.P.',
  });
});

it('does not take the expiry of an Argentine authorisation for the due date', async () => {
  const invoice = await read(page`
    Ferretería del Sur S.R.L.                   FACTURA
    Avenida Mitre 1450                          Comp. Nro: 00000412
    1870 Avellaneda                             Fecha de Emisión: 05/05/2025
    Inicio de Actividades: 01/03/2011           Fecha de Vto. para el pago: 20/05/2025

                                    Importe Neto Gravado:     1000,00
                                    IVA 21%:                   210,00
                                    Importe Total:            1210,00
    Fecha de Vto. de CAE: 15/05/2025`);
  expect(values(invoice)).toMatchObject({
    invoiceNumber: '00000412',
    issueDate: '2025-05-05',
    dueDate: '2025-05-20',
    subtotal: '1000.00',
    total: '1210.00',
  });
});
