import { expect, it } from 'vitest';
import { lineValues, page, values } from '../../testing/drawn-page';
import { read } from '../../testing/traps';

it('reads a Swedish invoice that is rounded to the krona', async () => {
  const invoice = await read(page`
    Norrsken Måleri AB                          Faktura

    Fakturanr      20418                        Fakturaadress
    Fakturadatum   2025-03-04                   Lindqvist Fastigheter AB
    Kundnr         1187                         Storgatan 14
    Förfallodatum  2025-04-03                   903 26 Umeå
    OCR            2041873

    Artnr   Benämning            Lev ant   Enhet    À-pris      Summa
    110     Målning av trapphus    12,00   tim      545,00   6 540,00
    214     Väggfärg vit            3,00   st       412,50   1 237,50

                                    Exkl. moms               7 777,50
                                    Moms 25%                 1 944,38
                                    Öresavrundning               0,12
                                    Att betala            9 722,00 kr

    Norrsken Måleri AB        Org.nr 556677-8899        Godkänd för F-skatt
    Industrivägen 3           Momsreg.nr SE556677889901
    901 30 Umeå               Bankgiro 5050-1055`);
  expect(values(invoice)).toMatchObject({
    invoiceNumber: '20418',
    customerNumber: '1187',
    issueDate: '2025-03-04',
    dueDate: '2025-04-03',
    paymentReference: '2041873',
    currency: 'SEK',
    subtotal: '7777.50',
    taxTotal: '1944.38',
    amountDue: '9722.00',
    'seller.name': 'Norrsken Måleri AB',
    'buyer.name': 'Lindqvist Fastigheter AB',
  });
  expect(lineValues(invoice)).toHaveLength(2);
});

it('reads a Danish invoice', async () => {
  const invoice = await read(page`
    Havnens Trykkeri ApS
    Søndergade 21
    8000 Aarhus C
    CVR-nr. 13585628

    Faktureres til                              FAKTURA
    Bøgely Ejendomme A/S                        Fakturanr.      7731
    Skovvej 4                                   Fakturadato     6. marts 2025
    8600 Silkeborg                              Sidste rettidige betalingsdag  20. marts 2025

    Varenr.   Beskrivelse         Antal   Enhedspris       Beløb
    B-12      Brochurer             500         4,20    2.100,00
    V-03      Visitkort             200         1,50      300,00

                                  I alt ekskl. moms     2.400,00
                                  25% moms                600,00
                                  I alt inkl. moms  kr. 3.000,00`);
  expect(values(invoice)).toMatchObject({
    invoiceNumber: '7731',
    issueDate: '2025-03-06',
    dueDate: '2025-03-20',
    currency: 'DKK',
    subtotal: '2400.00',
    taxTotal: '600.00',
    total: '3000.00',
    'seller.name': 'Havnens Trykkeri ApS',
    'buyer.name': 'Bøgely Ejendomme A/S',
  });
});

it('reads a Norwegian invoice in Nynorsk', async () => {
  const invoice = await read(page`
    Fjordlys Elektro AS                         FAKTURA
    Strandvegen 8
    6856 Sogndal                                Fakturanr.:     10452
    Org.nr. 974 760 673 MVA                     Fakturadato:    02.12.2024
                                                Kundenr.:       3071
    Kjøpar                                      Betalingsfrist: 16.12.2024
    Lia Bakeri AS                               KID:            30710104529
    Kyrkjegata 2
    6800 Førde

    Skildring              Mengd   Eining   Einingspris        Beløp
    Montering av lys           4   timar         890,00     3 560,00
    Takarmatur                 2   stk           720,00     1 440,00

                                    Sum utan mva            5 000,00
                                    Meirverdiavgift 25 %    1 250,00
                                    Å betale             kr 6 250,00`);
  expect(values(invoice)).toMatchObject({
    invoiceNumber: '10452',
    issueDate: '2024-12-02',
    dueDate: '2024-12-16',
    paymentReference: '30710104529',
    currency: 'NOK',
    subtotal: '5000.00',
    taxTotal: '1250.00',
    amountDue: '6250.00',
    'seller.name': 'Fjordlys Elektro AS',
    'buyer.name': 'Lia Bakeri AS',
  });
});

it('takes an Icelandic due date, not the last day before interest', async () => {
  const invoice = await read(page`
    Jökulsá verkstæði ehf.                      REIKNINGUR
    Smiðjuvegur 12
    200 Kópavogur                               Reikningur nr.   004512
    VSK-nr. 104512                              Dagsetning       3. júní 2025
                                                Gjalddagi        17. júní 2025
    Greiðandi                                   Eindagi          30. júní 2025
    Norðurljós hf.
    Hafnarstræti 5
    600 Akureyri

    Vörunr.   Lýsing            Magn    Einingaverð      Upphæð
    V10       Viðgerð              3         15.000      45.000
    V22       Olíusía              2          2.500       5.000

                                  Samtals án vsk.        50.000
                                  VSK 24%                12.000
                                  Samtals með vsk.   62.000 kr.`);
  expect(values(invoice)).toMatchObject({
    invoiceNumber: '004512',
    issueDate: '2025-06-03',
    dueDate: '2025-06-17',
    currency: 'ISK',
    'seller.name': 'Jökulsá verkstæði ehf.',
    'buyer.name': 'Norðurljós hf.',
  });
  expect(Number(values(invoice).total)).toBe(62000);
});

it('reads a Finnish invoice', async () => {
  const invoice = await read(page`
    Kuusikon Kuljetus Oy                        LASKU
    Satamatie 9
    33100 Tampere                               Laskun numero    5509
    Y-tunnus 0112038-9                          Laskun päivä     4. marraskuuta 2025
                                                Eräpäivä         18.11.2025
    Laskutusosoite                              Viitenumero      55097
    Rantalan Leipomo Ky                         Maksuehto        14 pv netto
    Koulukatu 3                                 Huomautusaika    7 pv
    20100 Turku                                 Viivästyskorko   9,5 %

    Nimike            Määrä   Yks.   À-hinta   Alv %    Veroton
    Kuljetus              5   h        80,00    25,5     400,00
    Lavavuokra           10   kpl      20,00    25,5     200,00

                               Veroton yhteensä          600,00
                               Arvonlisävero yhteensä    153,00
                               Maksettava yhteensä     753,00 €`);
  expect(values(invoice)).toMatchObject({
    invoiceNumber: '5509',
    issueDate: '2025-11-04',
    dueDate: '2025-11-18',
    paymentReference: '55097',
    subtotal: '600.00',
    taxTotal: '153.00',
    amountDue: '753.00',
    'seller.name': 'Kuusikon Kuljetus Oy',
    'buyer.name': 'Rantalan Leipomo Ky',
  });
});

it('takes KM for the tax in Estonian', async () => {
  const invoice = await read(page`
    Arve nr 250114                              Kuupäev:       14.01.2025
                                                Maksetähtaeg:  28.01.2025
                                                Viitenumber:   2501147
    Müüja                                       Ostja
    Põhjatäht Ehitus OÜ                         Mereranna Kohvik OÜ
    Pärnu mnt 102                               Ranna pst 6
    11312 Tallinn                               80010 Pärnu
    KMKR nr EE100931558

    Nimetus            Kogus   Ühik      Hind      Summa
    Põranda paigaldus     20   m2       18,00     360,00
    Liistud               10   tk        4,00      40,00

                                 Summa km-ta      400,00
                                 KM 22%            88,00
                                 Arve kokku (EUR) 488,00`);
  expect(values(invoice)).toMatchObject({
    invoiceNumber: '250114',
    issueDate: '2025-01-14',
    dueDate: '2025-01-28',
    currency: 'EUR',
    subtotal: '400.00',
    taxTotal: '88.00',
    total: '488.00',
    'seller.name': 'Põhjatäht Ehitus OÜ',
    'buyer.name': 'Mereranna Kohvik OÜ',
  });
});

it('reads Latvian dates, which start with the year, and names that start with the legal form', async () => {
  const invoice = await read(page`
    Rēķins Nr. DZ-0318
    Rēķina datums: 2025. gada 7. maijs
    Apmaksas termiņš: 2025. gada 21. maijs

    Piegādātājs                                 Maksātājs
    SIA "Dzintara Koks"                         AS "Ziemeļu Osta"
    Brīvības iela 88                            Ostas iela 4
    Rīga, LV-1001                               Ventspils, LV-3601
    PVN reģ. Nr. LV40003521600

    Nosaukums        Daudzums   Mērv.     Cena     Summa
    Ozola dēļi             10   gab.     25,00    250,00
    Slīpēšana               2   st.      25,00     50,00

                                Kopā bez PVN      300,00
                                PVN 21%            63,00
                                Summa apmaksai    363,00 EUR`);
  expect(values(invoice)).toMatchObject({
    invoiceNumber: 'DZ-0318',
    issueDate: '2025-05-07',
    dueDate: '2025-05-21',
    subtotal: '300.00',
    taxTotal: '63.00',
    amountDue: '363.00',
    'seller.name': 'SIA "Dzintara Koks"',
    'buyer.name': 'AS "Ziemeļu Osta"',
  });
});

it('reads a Lithuanian number with its series', async () => {
  const invoice = await read(page`
                      PVM SĄSKAITA FAKTŪRA
                      Serija GIR Nr. 000482
                      2025 m. rugsėjo 9 d.

    Pardavėjas                                  Pirkėjas
    UAB "Girios baldai"                         MB "Saulės kepykla"
    Savanorių pr. 174                           Vilniaus g. 22
    LT-03153 Vilnius                            LT-44280 Kaunas
    PVM mokėtojo kodas LT119511515

    Pavadinimas      Mato vnt.   Kiekis   Kaina be PVM   Suma be PVM
    Stalas           vnt.             2         150,00        300,00
    Kėdė             vnt.             4          50,00        200,00

                                     Iš viso be PVM           500,00
                                     PVM 21%                  105,00
                                     Iš viso su PVM       605,00 Eur
    Apmokėti iki 2025-09-23`);
  expect(values(invoice)).toMatchObject({
    invoiceNumber: 'GIR 000482',
    issueDate: '2025-09-09',
    dueDate: '2025-09-23',
    currency: 'EUR',
    subtotal: '500.00',
    taxTotal: '105.00',
    total: '605.00',
    'seller.name': 'UAB "Girios baldai"',
    'buyer.name': 'MB "Saulės kepykla"',
  });
});

it.each([
  ['PVM sąskaita faktūra serija GIR Nr. 000482', 'GIR 000482'],
  ['Serija: GIR25 Nr.: 0482', 'GIR25 0482'],
  ['Serija ir Nr. GIR-000482', 'GIR-000482'],
  ['Serija GIR 000482', 'GIR 000482'],
])('takes the whole number from "%s"', async (heading, number) => {
  const invoice = await read(
    page([
      `
    ${heading}
    Sąskaitos data: 2025-09-09

    Pardavėjas: UAB "Girios baldai"
    Iš viso su PVM       605,00 Eur`,
    ]),
  );
  expect(values(invoice).invoiceNumber).toBe(number);
});
