import { expect, it } from 'vitest';
import { lineValues, page, statuses, values, warnings } from '../../testing/drawn-page';
import { read } from '../../testing/traps';

it('reads a Turkish e-Arşiv invoice', async () => {
  const invoice = await read(page`
    YILDIZ ELEKTRİK MALZEMELERİ İNŞAAT TAAHHÜT
    SANAYİ VE TİCARET LİMİTED ŞİRKETİ
    Karaman Mah. Gazi Cad.  No:14/B
    58040 Merkez/ Sivas                               e-Arşiv Fatura
    Tel: 0346 221 14 52 Fax: 0346 221 14 53
    Web Sitesi: www.yildizelektrik.com.tr
    E-Posta: muhasebe@yildizelektrik.com.tr
    Vergi Dairesi: KALE VERGİ DAİRESİ MÜD.
    VKN: 4540536920
    Mersis No: 0454053692000015

    SAYIN
    DEMİRTAŞ GIDA PAZARLAMA A.Ş.                       Özelleştirme No:   TR1.2
    ORGANİZE SANAYİ BÖLGESİ 3. CADDE  No:7             Senaryo:           EARSIVFATURA
    Kapı No:2                                          Fatura Tipi:       SATIS
    Melikgazi/ Kayseri / Türkiye                       Fatura No:         YLD2024000000311
    Web Sitesi:                                        Fatura Tarihi:     05-03-2024 14:22
    E-Posta:                                           İrsaliye No:       IRS2024000000102
    Tel: Fax:                                          İrsaliye Tarihi:   04-03-2024
    Vergi Dairesi: ERCİYES
    VKN: 2920045678

    ETTN: 3f2a9c10-7b4e-4d21-9a55-0c6e1d2b8f47

    Sıra  Mal Hizmet       Miktar    Birim Fiyat  İskonto  İskonto   KDV     KDV Tutarı  Diğer     Mal Hizmet
    No                                            Oranı    Tutarı    Oranı               Vergiler  Tutarı
    1     NYA Kablo 2,5    100 M     12,5 TL      %0,00    0,00 TL   %20,00  250,00 TL             1.250,00 TL
    2     Sigorta 16A      10 Adet   85 TL        %10,00   85,00 TL  %20,00  153,00 TL             765,00 TL

                                                            Mal Hizmet Toplam Tutarı        2.100,00 TL
                                                            Toplam İskonto                     85,00 TL
                                                            Hesaplanan KDV(%20)               403,00 TL
                                                            Vergiler Dahil Toplam Tutar     2.418,00 TL
                                                            Ödenecek Tutar                  2.418,00 TL
    Not: YALNIZ İKİBİNDÖRTYÜZONSEKİZ TÜRK LİRASI
    Ziraat Bankası TL IBAN: TR33 0006 1005 1978 6457 8413 26`);
  expect(values(invoice)).toMatchObject({
    invoiceNumber: 'YLD2024000000311',
    uuid: '3f2a9c10-7b4e-4d21-9a55-0c6e1d2b8f47',
    issueDate: '2024-03-05',
    currency: 'TRY',
    discount: '85.00',
    taxTotal: '403.00',
    total: '2418.00',
    'seller.name': 'YILDIZ ELEKTRİK MALZEMELERİ İNŞAAT TAAHHÜT SANAYİ VE TİCARET LİMİTED ŞİRKETİ',
    'seller.address': 'Karaman Mah. Gazi Cad., No:14/B, 58040 Merkez/ Sivas',
    'seller.vatId': '4540536920',
    'buyer.name': 'DEMİRTAŞ GIDA PAZARLAMA A.Ş.',
    'buyer.vatId': '2920045678',
  });
  // The subtotal is printed before the discount only.
  expect(statuses(invoice)).toMatchObject({ subtotal: 'likely', total: 'verified' });
  expect(lineValues(invoice)[1]).toMatchObject({
    quantity: '10',
    discount: '10.00',
    taxAmount: '153.00',
    amount: '765.00',
  });
  expect(warnings(invoice)).toEqual([]);
});

it('reads a Czech invoice with rounding, and shipping as an item', async () => {
  const invoice = await read(page`
    Kovo Dvořák s.r.o.                                   FAKTURA - DAŇOVÝ DOKLAD č. 240100057

    Dodavatel:                                      Variabilní symbol:                  240100057
            Kovo Dvořák s.r.o.                      Konstantní symbol:                       0308
            Průmyslová 1472/11                      Objednávka č.:  OBJ-118     ze dne: 02.02.2024
            586 01 Jihlava
                                                    Odběratel:          IČ:              25596641
            IČ: 26168685                                                DIČ:           CZ25596641
            DIČ: CZ26168685
            Telefon: +420 567 112 112                   Stavby Vysočina a.s.
            E-mail: info@kovodvorak.cz                  Ing. Petr Malý
                                                        Na Příkopech 8
    Banka:          Komerční banka a.s.                 674 01 Třebíč
    SWIFT:          KOMBCZPPXXX
    IBAN:           CZ65 0800 0000 1920 0014 5399
    Číslo účtu:     19-2000145399    Kód banky: 0800

    Datum vystavení:                  09.02.2024    Konečný příjemce:
    Datum splatnosti:                 23.02.2024
    Datum uskutečnění plnění:         09.02.2024
    Forma úhrady:                       Příkazem

    Označení dodávky           Množství     J.cena   Sleva       Cena  %DPH        DPH    Kč Celkem
    Fakturujeme Vám zboží dle Vaší objednávky:
    Ocelový nosník I120            4 ks   1 850,00            7 400,00   21%   1 554,00     8 954,00
    Doprava                        1        600,50              600,50   21%     126,11       726,61

    Součet položek                                            8 000,50         1 680,11     9 680,61
    Zaokrouhlení                                                                                0,39
    CELKEM K ÚHRADĚ                                                                         9 681,00

    Vystavil: Jana Dvořáková
    Firma je zapsána v obchodním rejstříku vedeném Krajským soudem v Brně, oddíl C, vložka 41233.

    Rekapitulace DPH v Kč:       Základ v Kč     Sazba     DPH v Kč     Celkem s DPH v Kč
                                        0,39        0%
                                        0,00       12%         0,00                  0,00
                                    8 000,50       21%     1 680,11              9 680,61`);
  expect(values(invoice)).toMatchObject({
    invoiceNumber: '240100057',
    paymentReference: '240100057',
    deliveryDate: '2024-02-09',
    subtotal: '8000.50',
    rounding: '0.39',
    total: '9681.00',
    'seller.companyId': '26168685',
    'buyer.name': 'Stavby Vysočina a.s.',
    'buyer.vatId': 'CZ25596641',
  });
  expect([values(invoice).shipping, lineValues(invoice).map(({ description }) => description)]).toEqual([
    undefined,
    ['Ocelový nosník I120', 'Doprava'],
  ]);
  expect(warnings(invoice)).toEqual([]);
});

it('reads a Tunisian invoice with stamp duty and a holdback', async () => {
  const invoice = await read(page`
    SOCIETE MEDITERRANEENNE DE FOURNITURES INDUSTRIELLES
    Route de Gabès Km 3 - 3003 Sfax
    Tél : 74 450 120 - Fax : 74 450 121
    M.F : 0745123 B/A/M/000    R.C : B0812342005

    FACTURE N° 006712                              Client : COMPAGNIE MINIERE DU SUD
    Date : 12/08/2023                              Adresse : Cité Bayech 2100 Gafsa
    BC N° : 4500123 du 01/08/2023                  Code TVA : 0002345 K/P/M/000

    Réf      Désignation              Qté        P.U.H.T     TVA      Montant H.T
    R-22     Roulement 6205            20         18,500      19          370,000
    C-07     Courroie trapézoïdale    120         42,250      19        5 070,000

    Taux     Base          Montant TVA              Total H.T           5 440,000
    19%      5 440,000     1 033,600                Total TVA           1 033,600
                                                    Timbre Fiscal           1,000
                                                    Total T.T.C         6 474,600
                                                    Retenue de garantie 10%   647,460
                                                    Net à payer         5 827,140
    Arrêtée la présente facture à la somme de : Cinq mille huit cent vingt sept dinars 140 millimes
    RIB : 08 807 0001234567890 45  BIAT Sfax`);
  expect(values(invoice)).toMatchObject({
    invoiceNumber: '006712',
    orderNumber: '4500123',
    issueDate: '2023-08-12',
    currency: 'TND',
    total: '6474.600',
    stampDuty: '1.000',
    withholding: '647.460',
    amountDue: '5827.140',
    'seller.vatId': '0745123B/A/M/000',
    'buyer.vatId': '0002345K/P/M/000',
  });
  expect(warnings(invoice)).toEqual([]);
});

it('reads totals that stand in a band under their captions', async () => {
  const invoice = await read(page`
    Ets BEN SALAH & FILS                                        Tunis, le 03/02/2022
    12, Avenue 14 Janvier 1001 Tunis
    MF: 1234567/M/A/000

    Facture N° 45/2022

    Doit : STE DELTA SERVICES SARL
           Z.I Charguia II 2035 Ariana

    Désignation                   Quantité      Prix Unitaire      Total HT
    Maintenance mensuelle                1            800.000       800.000

        Total HT      FODEC 1%      TVA 19%      Timbre      Net à Payer
         800.000         8.000      153.520       0.600          962.120`);
  expect(values(invoice)).toMatchObject({
    issueDate: '2022-02-03',
    subtotal: '800.000',
    stampDuty: '0.600',
    total: '962.120',
    'buyer.address': 'Z.I Charguia II 2035 Ariana',
  });
  expect(lineValues(invoice)).toHaveLength(1);
  expect(warnings(invoice)).toEqual([]);
});

it('reads an American utility bill, which has no title or number', async () => {
  const invoice = await read(page`
    Northfield Water District                                   Account Number    Bill Date     Due Date
    PO Box 4410                                                 20-114-7781       03/04/2024    03/25/2024
    Northfield, MN 55057
    (507) 555-0142                                              Amount Due        $212.40

    JANET OKAFOR
    418 MAPLE CT APT 2
    NORTHFIELD MN 55057-2210

    Previous Balance                 $98.10
    Payment - Thank You             -$98.10
    Water Usage 6,200 gal           $142.60
    Sewer                            $69.80
    Current Charges                 $212.40
    Total Amount Due                $212.40
    Amount due after 03/25/2024     $233.64`);
  expect(values(invoice)).toMatchObject({
    customerNumber: '20-114-7781',
    issueDate: '2024-03-04',
    dueDate: '2024-03-25',
    total: '212.40',
    amountDue: '212.40',
    'seller.name': 'Northfield Water District',
    'buyer.name': 'JANET OKAFOR',
  });
  expect(warnings(invoice)).toEqual([]);
});
