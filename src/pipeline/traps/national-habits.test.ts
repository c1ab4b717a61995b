import { expect, it } from 'vitest';
import { numbered, page, statuses, values, warnings } from '../../testing/drawn-page';
import { read } from '../../testing/traps';
import { extract } from '../extract';

it('reads parties whose headings wrap beside them, and a tax number that is joined to another code', async () => {
  const invoice = await read(page`
    Счет на оплату № 52 от 12 февраля 2026 г.

    Поставщик         ООО "Северный Кедр", ИНН/КПП 7707083893/770701001, 115230, г. Москва,
    (Исполнитель):    ул. Лесная, д. 17

    Покупатель        ООО "Тёплый Дом", ИНН 5036571208, 142100, г. Подольск,
    (Заказчик):       ул. Садовая, д. 46

    Товар              Кол-во       Цена        Сумма
    Доска обрезная         10     500,00     5 000,00
                            Всего к оплате:  5 000,00`);
  expect(values(invoice)).toMatchObject({
    'seller.name': 'ООО "Северный Кедр"',
    'seller.vatId': '7707083893',
    'buyer.name': 'ООО "Тёплый Дом"',
    'buyer.address': '142100, г. Подольск, ул. Садовая, д. 46',
  });
});

it('takes the country’s currency where none is printed, and never as verified', async () => {
  const invoice = await read(page`
    Fjällgården Måleri AB                 FAKTURA
    Storgatan 12                          Fakturanummer     Fakturadatum     Förfallodag
    411 38 Göteborg                       88310             251121           251211
    Tel +46 31 12 34 56

    Målning av trapphus                   4 000,00
    Moms 25%                              1 000,00
    Att betala                            5 000,00`);
  expect(values(invoice)).toMatchObject({ currency: 'SEK', issueDate: '2025-11-21', dueDate: '2025-12-11' });
  expect(statuses(invoice)).toMatchObject({ currency: 'likely', issueDate: 'likely' });
});

it('reads thousands where a day and a month, or a dash for decimals, look like a decimal point', async () => {
  const invoice = await read(page`
    Hótel Fjarðarsýn ehf.                 REIKNINGUR nr. 2041
    Strandgötu 4, 600 Akureyri

    06.10   Gisting          3    27.900         83.700
    08.10   Kvöldverður      2     6.890         13.780
                             Samtals kr.       97.480,-`);
  expect(Number(values(invoice).total)).toBe(97480);
});

it.each([
  ['Fatura FT FA.2025/1847', 'FT FA.2025/1847'],
  ['Fatura / Factura 7710492', '7710492'],
])('reads the number in “%s”', async (title, number) => {
  const invoice = await read(
    page([`\n${title}\n\nData de emissão 14-10-2025   Vencimento 13-11-2025\nTotal a pagar   120,00 €`]),
  );
  expect(values(invoice).invoiceNumber).toBe(number);
});

it('takes no currency from a firm’s name, nor from an article’s code without a flag', async () => {
  const invoice = await read(page`
    NOK Ložiská s.r.o.                   FAKTÚRA č. 2026014
    Hlavná 4, 040 01 Košice              Dátum vystavenia: 12.01.2026
    IČ DPH: SK2020273893

    Ložisko 6310 2RS        6 ks     21,45      128,70
                            Spolu na úhradu     128,70`);
  expect(values(invoice).currency === 'EUR' || statuses(invoice).currency === 'check').toBe(true);
  expect(values(invoice).currency).not.toBe('NOK');
});

it('reads a bill in a language that it lacks by its figures, and says so', () => {
  const bill = page`
    შპს მთის წყარო                              ანგარიშფაქტურა 2026-118
    რუსთაველის გამზირი 24, თბილისი              თარიღი:   14.03.2026
    მყიდველი: შპს ძველი სახლი

    დასახელება              რაოდენობა   ფასი        თანხა
    მინერალური წყალი        40          2.50        100.00
    ლიმონათი                25          3.20        80.00

                            ჯამი                    180.00
                            დღგ 18%                 32.40
                            სულ გადასახდელი         212.40
    გმადლობთ თანამშრომლობისთვის`;
  const { invoices, others } = extract(numbered([bill]));
  expect(others).toEqual([]);
  expect(values(invoices[0])).toMatchObject({ issueDate: '2026-03-14', taxTotal: '32.40', total: '212.40' });
  expect(warnings(invoices[0])).toContain('language');
});
