import { expect, it } from 'vitest';
import { lineValues, page, read, values } from '../testing/drawn-page';

/** Each bills two of a thing at 150 and one at 100. */
const INVOICES: [language: string, drawing: string, fields: Record<string, string>][] = [
  [
    'ru',
    `
  Образец заполнения платежного поручения
  Банк получателя: ПАО «Речной банк»            БИК     044525999
  Получатель: ООО «Ольха»                       Сч. №   40702810900000012345

  Счет на оплату № 218 от 14 марта 2025 г.

  Поставщик:   ООО «Ольха», ИНН 7701234560, КПП 770101001
               101000, г. Москва, ул. Лесная, д. 5

  Покупатель:  ООО «Берег», ИНН 7812345675, КПП 781201001
               190000, г. Санкт-Петербург, ул. Речная, д. 8

  №   Товары (работы, услуги)      Кол-во   Ед.      Цена      Сумма
  1   Полка дубовая                     2   шт     150,00     300,00
  2   Сборка мебели                     1   шт     100,00     100,00

                                    Итого:                    400,00
                                    Сумма НДС 20%:             80,00
                                    Всего к оплате:           480,00
  Всего наименований 2, на сумму 480,00 руб.
  Оплатить не позднее 28.03.2025`,
    {
      invoiceNumber: '218',
      total: '480.00',
      currency: 'RUB',
      'seller.name': 'ООО «Ольха»',
      'buyer.name': 'ООО «Берег»',
    },
  ],
  [
    'uk',
    `
  Рахунок на оплату № 218 від 14 березня 2025 р.

  Постачальник:  ТОВ «Вільха»
                 01001, м. Київ, вул. Лісова, буд. 5
                 код за ЄДРПОУ 32855961

  Покупець:      ТОВ «Берег»
                 79000, м. Львів, вул. Річкова, буд. 8

  №   Товари (роботи, послуги)    Кількість   Од.   Ціна без ПДВ   Сума без ПДВ
  1   Полиця дубова                       2   шт          150,00         300,00
  2   Збирання меблів                     1   шт          100,00         100,00

                                              Разом:                     400,00
                                              Сума ПДВ:                   80,00
                                              Усього з ПДВ:              480,00
  Всього найменувань 2, на суму 480,00 грн.
  Сплатити до 28.03.2025`,
    {
      invoiceNumber: '218',
      total: '480.00',
      currency: 'UAH',
      'seller.name': 'ТОВ «Вільха»',
      'buyer.name': 'ТОВ «Берег»',
    },
  ],
  [
    'bg',
    `
  ФАКТУРА                                  Номер: 0000000218
  Оригинал                                 Дата на издаване: 14.03.2025 г.
                                           Срок за плащане: 28.03.2025 г.

  Получател:                               Доставчик:
  Бряг ООД                                 Елша ЕООД
  ул. Речна 8                              ул. Горска 5
  4000 Пловдив                             1000 София

  №   Наименование на стоката     Мярка   Количество   Ед. цена   Стойност
  1   Дъбов рафт                  бр.              2     150,00     300,00
  2   Монтаж на мебели            бр.              1     100,00     100,00

                                       Данъчна основа:          400,00 лв.
                                       Начислен ДДС 20%:         80,00 лв.
                                       Сума за плащане:         480,00 лв.`,
    {
      invoiceNumber: '0000000218',
      total: '480.00',
      currency: 'BGN',
      'seller.name': 'Елша ЕООД',
      'buyer.name': 'Бряг ООД',
    },
  ],
  [
    'el',
    `
  ΣΚΛΗΘΡΟ Ι.Κ.Ε.                           ΤΙΜΟΛΟΓΙΟ ΠΩΛΗΣΗΣ
  Λεωφ. Δάσους 5                           Αρ. Παραστατικού: 218
  115 26 Αθήνα                             Ημ/νία Έκδοσης: 14 Μαρτίου 2025
                                           Πληρωτέο έως: 28/03/2025
  ΣΤΟΙΧΕΙΑ ΠΕΛΑΤΗ
  ΑΚΤΗ Α.Ε.
  Οδός Ποταμού 8
  546 24 Θεσσαλονίκη

  ΠΕΡΙΓΡΑΦΗ                 Μ.Μ.   ΠΟΣΟΤΗΤΑ   ΤΙΜΗ ΜΟΝΑΔΑΣ       ΑΞΙΑ
  Ράφι δρύινο               ΤΕΜ           2         150,00     300,00
  Συναρμολόγηση             ΤΕΜ           1         100,00     100,00

                                       ΚΑΘΑΡΗ ΑΞΙΑ           400,00 €
                                       Φ.Π.Α. 24%             96,00 €
                                       ΣΥΝΟΛΙΚΗ ΑΞΙΑ         496,00 €`,
    {
      invoiceNumber: '218',
      total: '496.00',
      currency: 'EUR',
      'seller.name': 'ΣΚΛΗΘΡΟ Ι.Κ.Ε.',
      'buyer.name': 'ΑΚΤΗ Α.Ε.',
    },
  ],
  [
    'sr',
    `
  Јова д.о.о.                              Рачун број: 218/2025
  Улица шумска 5                           Датум издавања: 14. марта 2025.
  11000 Београд                            Датум промета: 13.03.2025.
                                           Рок плаћања: 28.03.2025.
  Купац:
  Обала д.о.о.
  Булевар речни 8
  21000 Нови Сад

  Р.бр.   Назив                  Јед. мере   Количина      Цена   Вредност
  1       Храстова полица        ком                2    150,00     300,00
  2       Монтажа намештаја      ком                1    100,00     100,00

                                       Пореска основица:            400,00
                                       ПДВ 20%:                      80,00
                                       Укупно за уплату:       480,00 дин.`,
    {
      invoiceNumber: '218/2025',
      total: '480.00',
      currency: 'RSD',
      'seller.name': 'Јова д.о.о.',
      'buyer.name': 'Обала д.о.о.',
    },
  ],
  [
    'sr',
    `
  Jova d.o.o.                              Račun broj: 218/2025
  Ulica šumska 5                           Datum izdavanja: 14.03.2025.
  11000 Beograd                            Datum prometa: 13.03.2025.
                                           Datum dospeća: 28.03.2025.
  Kupac:
  Obala d.o.o.
  Bulevar rečni 8
  21000 Novi Sad

  R.br.   Naziv                  Jed. mere   Količina      Cena   Vrednost
  1       Hrastova polica        kom                2    150,00     300,00
  2       Montaža nameštaja      kom                1    100,00     100,00

                                       Poreska osnovica:            400,00
                                       PDV 20%:                      80,00
                                       Ukupno za uplatu:       480,00 din.`,
    {
      invoiceNumber: '218/2025',
      total: '480.00',
      currency: 'RSD',
      'seller.name': 'Jova d.o.o.',
      'buyer.name': 'Obala d.o.o.',
    },
  ],
  [
    'hr',
    `
  Joha j.d.o.o.                            Račun br. 218-1-1
  Šumska ulica 5                           Datum izdavanja: 14. ožujka 2025.
  10000 Zagreb                             Datum dospijeća: 28.03.2025.
  OIB: 12345678903

  Kupac:
  Obala d.o.o.
  Riječna cesta 8
  21000 Split

  R.br.   Naziv robe/usluge      JM    Količina    Cijena      Iznos
  1       Hrastova polica        kom          2    150,00     300,00
  2       Montaža namještaja     kom          1    100,00     100,00

                                       Osnovica:              400,00
                                       PDV 25%:               100,00
                                       Ukupno za platiti:   500,00 €
  Način plaćanja: transakcijski račun`,
    {
      invoiceNumber: '218-1-1',
      total: '500.00',
      currency: 'EUR',
      'seller.name': 'Joha j.d.o.o.',
      'buyer.name': 'Obala d.o.o.',
    },
  ],
  [
    'bs',
    `
  Joha d.o.o.                              Faktura br. 218/25
  Šumska ulica 5                           Datum fakture: 14.03.2025.
  71000 Sarajevo                           Rok plaćanja: 28.03.2025.
  ID broj: 4200000000005

  Kupac:
  Obala d.o.o.
  Riječna cesta 8
  88000 Mostar

  R.br.   Naziv artikla          JM    Količina    Cijena      Iznos
  1       Hrastova polica        kom          2    150,00     300,00
  2       Montaža namještaja     kom          1    100,00     100,00

                                       Ukupno bez PDV-a:     400,00 KM
                                       PDV 17%:               68,00 KM
                                       Ukupno sa PDV-om:     468,00 KM`,
    {
      invoiceNumber: '218/25',
      total: '468.00',
      currency: 'BAM',
      'seller.name': 'Joha d.o.o.',
      'buyer.name': 'Obala d.o.o.',
    },
  ],
  [
    'sl',
    `
  Jelša d.o.o.                             Račun št. 2025-218
  Gozdna ulica 5                           Datum izdaje: 14. marca 2025
  1000 Ljubljana                           Datum opravljene storitve: 13. 3. 2025
                                           Rok plačila: 28. 3. 2025
  Kupec:
  Obala d.o.o.
  Rečna cesta 8
  2000 Maribor

  Opis                      Količina   EM        Cena    Vrednost
  Hrastova polica                  2   kos     150,00      300,00
  Montaža pohištva                 1   kos     100,00      100,00

                                    Skupaj brez DDV:       400,00
                                    DDV 22 %:               88,00
                                    Za plačilo EUR:        488,00`,
    {
      invoiceNumber: '2025-218',
      total: '488.00',
      currency: 'EUR',
      'seller.name': 'Jelša d.o.o.',
      'buyer.name': 'Obala d.o.o.',
    },
  ],
  [
    'sk',
    `
  Faktúra č. 20250218

  Dodávateľ:                               Odberateľ:
  Jelša s.r.o.                             Breh a.s.
  Lesná 5                                  Riečna 8
  811 01 Bratislava                        040 01 Košice
  DIČ: 2020000002
  IČ DPH: SK2020000002

  Dátum vyhotovenia: 14. marca 2025
  Dátum splatnosti: 28.03.2025

  Názov položky             Množstvo   MJ    Jedn. cena      Spolu
  Dubová polica                    2   ks        150,00     300,00
  Montáž nábytku                   1   ks        100,00     100,00

                                    Základ dane:          400,00 €
                                    DPH 23 %:              92,00 €
                                    Spolu na úhradu:      492,00 €`,
    {
      invoiceNumber: '20250218',
      total: '492.00',
      'seller.vatId': 'SK2020000002',
      'seller.name': 'Jelša s.r.o.',
      'buyer.name': 'Breh a.s.',
    },
  ],
  [
    'ro',
    `
  FACTURĂ FISCALĂ
  Nr. facturii: 218
  Data emiterii: 14 martie 2025
  Data scadenței: 28.03.2025

  Furnizor:                                Cumpărător:
  Arin S.R.L.                              Malul S.A.
  Str. Pădurii nr. 5                       Bd. Râului nr. 8
  010011 București                         400001 Cluj-Napoca

  Nr. crt.   Denumirea produselor     U.M.   Cantitatea   Preț unitar   Valoarea
  1          Raft de stejar           buc             2        150,00     300,00
  2          Montaj mobilier          buc             1        100,00     100,00

                                             Total fără TVA:          400,00 lei
                                             TVA 19%:                  76,00 lei
                                             Total de plată:          476,00 lei`,
    {
      invoiceNumber: '218',
      total: '476.00',
      currency: 'RON',
      'seller.name': 'Arin S.R.L.',
      'buyer.name': 'Malul S.A.',
    },
  ],
];

it.each(INVOICES)('reads an invoice in %s', (language, drawing, fields) => {
  const invoice = read(page([drawing]));
  expect({ language: invoice.language, ...values(invoice) }).toMatchObject({
    language,
    documentType: 'invoice',
    issueDate: '2025-03-14',
    dueDate: '2025-03-28',
    subtotal: '400.00',
    ...fields,
  });
  expect(lineValues(invoice)).toMatchObject([
    { quantity: '2', unitPrice: '150.00' },
    { quantity: '1', unitPrice: '100.00' },
  ]);
});
