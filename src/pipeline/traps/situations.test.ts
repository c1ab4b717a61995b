import { describe, expect, it } from 'vitest';
import { lineValues, page, statuses, values, warnings } from '../../testing/drawn-page';
import { read } from '../../testing/traps';
import { inEachLanguage } from '../../testing/wordings';

const HEAD = `
{invoice}

{number}:                             2291
{date}:                               17.03.2025
`;
const ROWS = `
1   Falzbogen A3      4    125,00       500,00
2   Heftdraht         2    150,00       300,00
`;
const TOTALS = `${ROWS}
{net}                                   800,00 EUR
{tax} 21%                               168,00 EUR
{total}                                 968,00 EUR
`;
const OWN = { invoiceNumber: '2291', issueDate: '2025-03-17', subtotal: '800.00', taxTotal: '168.00', total: '968.00' };

/** Reads the drawing in each language, and expects these values with no warning. */
function situation(name, drawing, wording, expected, more = () => undefined) {
  describe(name, () =>
    it.each(inEachLanguage(drawing, wording))('in %s', async (_, text) => {
      const invoice = await read(page([text]));
      const found = values(invoice);
      expect(Object.fromEntries(Object.keys(expected).map((field) => [field, found[field]]))).toEqual(expected);
      expect(warnings(invoice)).toEqual([]);
      more(invoice);
    }),
  );
}

const rate = `Exchange rate | Umrechnungskurs | Taux de change | Kurz | Kurs waluty | Tipo de cambio | Tasso di cambio |
  Wisselkoers | Döviz kuru`;
const CONVERTED = { ...OWN, currency: 'EUR', exchangeRate: '25.125', homeCurrency: 'CZK' };

situation(
  'totals that are repeated in a second currency',
  `${HEAD}${TOTALS}
{rate}: 25,125
{net}                                20 100,00 CZK
{tax} 21%                             4 221,00 CZK
{total}                              24 321,00 CZK`,
  { rate },
  { ...CONVERTED, homeSubtotal: '20100.00', homeTaxTotal: '4221.00', homeTotal: '24321.00' },
  (invoice) => expect(statuses(invoice)).toMatchObject({ total: 'verified', homeTotal: 'verified' }),
);

situation(
  'a tax that is printed only in the home currency',
  `${HEAD}${ROWS}
{total}                                 968,00 EUR

{rate}: 25,125
{net}                                20 100,00 CZK
{tax} 21%                             4 221,00 CZK
{total}                              24 321,00 CZK`,
  { rate },
  { ...CONVERTED, homeTaxTotal: '4221.00' },
  (invoice) => expect(statuses(invoice).taxTotal).toBe('likely'),
);

situation(
  'a correction with the state before and after',
  `${HEAD}
{before}
{net}                                 1 000,00
{tax} 21%                               210,00
{total}                               1 210,00

{after}
{net}                                   700,00
{tax} 21%                               147,00
{total}                                 847,00`,
  {
    before: `Before correction | Vor der Korrektur | Avant correction | Před opravou | Przed korektą |
      Antes de la rectificación | Prima della rettifica | Voor correctie | Düzeltme öncesi`,
    after: `After correction | Nach der Korrektur | Après correction | Po opravě | Po korekcie |
      Después de la rectificación | Dopo la rettifica | Na correctie | Düzeltme sonrası`,
  },
  { documentType: 'credit-note', subtotal: '-300.00', taxTotal: '-63.00', total: '-363.00' },
  (invoice) => expect(statuses(invoice).total).not.toBe('verified'),
);

situation(
  'a credit note that cites an invoice',
  `
{note}

{cites}: 1874 (20.02.2025)
{own}:                                2291
{date}:                               17.03.2025
${TOTALS}`,
  {
    note: `Credit note | Rechnungskorrektur | Avoir | Dobropis | Faktura korygująca | Factura rectificativa |
      Nota di credito | Creditnota | İade Faturası`,
    cites: `Original invoice | Ursprungsrechnung | Facture d’origine | Původní faktura | Dotyczy faktury |
      Factura rectificada | Fattura di riferimento | Oorspronkelijke factuur | İadeye konu fatura`,
    own: `Credit note no. | Belegnummer | Numéro d’avoir | Číslo dokladu | Numer dokumentu | Número | Numero documento |
      Creditnotanummer | Belge No`,
  },
  { ...OWN, documentType: 'credit-note', citedInvoiceNumber: '1874', citedInvoiceDate: '2025-02-20' },
);

situation(
  'a final invoice that takes off earlier ones',
  `${HEAD}${TOTALS}
{less}
1710   14.01.2025     200,00    42,00    242,00
1933   18.02.2025     300,00    63,00    363,00
{due}                                   363,00 EUR`,
  {
    less: `Less previous invoices | Abzüglich Abschlagsrechnungen | Acomptes déjà facturés | Odpočet záloh |
      Rozliczenie zaliczek | Anticipos facturados | Acconti già fatturati | Reeds gefactureerd | Avans mahsubu`,
  },
  { ...OWN, amountPaid: '605.00', amountDue: '363.00', discount: undefined },
);

situation(
  'a yearly statement that ends in a credit',
  `${HEAD}${TOTALS}{paid}                                1 080,00 EUR
{credit}                                112,00 EUR

{next}                                   85,00 EUR`,
  {
    paid: `Instalments paid | Geleistete Abschläge | Mensualités prélevées | Zaplacené zálohy | Wpłacone zaliczki |
      Cuotas pagadas | Acconti versati | Betaalde voorschotten | Ödenen avanslar`,
    credit: `Credit balance | Ihr Guthaben | Solde en votre faveur | Přeplatek | Nadpłata | Saldo a su favor |
      Saldo a suo credito | Te ontvangen | Fazla ödeme`,
    next: `New monthly instalment | Neuer Abschlag | Nouvelle mensualité | Nová záloha | Nowa zaliczka | Nueva cuota |
      Nuova rata | Nieuw termijnbedrag | Yeni taksit`,
  },
  { ...OWN, amountPaid: '1080.00', amountDue: '-112.00' },
);

situation(
  'a hotel’s folio',
  `${HEAD}
14.03.2025   {room}                      484,00
15.03.2025   {room}                      484,00
16.03.2025   Mastercard                 -968,00

{net}                                    800,00
{tax} 21%                                168,00
{due}                                      0,00`,
  {
    room: 'Lodging | Logis | Hébergement | Ubytování | Nocleg | Alojamiento | Pernottamento | Overnachting | Konaklama',
  },
  { ...OWN, amountDue: '0.00' },
  (invoice) => expect(lineValues(invoice).map(({ amount }) => amount)).not.toContain('-968.00'),
);

const BUYER = `
{buyer}:
Morgenrot Bäckerei GmbH
Lindenweg 4
04109 Leipzig
`;
const buyer = 'Bill to | Rechnungsadresse | Client | Odběratel | Nabywca | Cliente | Cliente | Factuuradres | Sayın';

situation(
  'a marketplace’s invoice',
  `
Basarhalle Online GmbH
Uferstraße 90
10115 Berlin
${HEAD}
{soldBy}:
Kupferkessel Handel GmbH
Am Anger 7
99084 Erfurt

${BUYER}${TOTALS}`,
  {
    buyer,
    soldBy: `Sold by | Verkauft von | Vendu par | Prodává | Sprzedawane przez | Vendido por | Venduto da |
      Verkocht door | Satıcı firma`,
  },
  { 'seller.name': 'Kupferkessel Handel GmbH', 'buyer.name': 'Morgenrot Bäckerei GmbH' },
);

situation(
  'an invoice that the buyer has written',
  `
Morgenrot Bäckerei GmbH
Lindenweg 4
04109 Leipzig
www.morgenrot-baeckerei.example




Kornmühle Anger GmbH
Am Anger 7
99084 Erfurt

${HEAD}
{selfBilled}
${TOTALS}`,
  {
    selfBilled: `Self-billing | Gutschriftsverfahren | Autofacturation | Vystaveno zákazníkem | Samofakturowanie |
      Facturación por el destinatario | Autofatturazione | Factuur uitgereikt door afnemer |
      Alıcı tarafından düzenlenmiştir`,
  },
  { documentType: 'invoice', 'seller.name': 'Kornmühle Anger GmbH', 'buyer.name': 'Morgenrot Bäckerei GmbH' },
);

const [OWN_IBAN, OTHER_IBAN] = ['DE02 1203 0000 0000 2020 51', 'DE02 5001 0517 0137 0750 30'];

situation(
  'a debt that is assigned to a factor',
  `
IBAN ${OWN_IBAN}


${HEAD}${TOTALS}
{assigned} Delkredere AG.
IBAN ${OTHER_IBAN}`,
  {
    assigned: `This debt has been assigned to | Die Forderung ist abgetreten an | Cette créance a été cédée à |
      Pohledávka byla postoupena na | Wierzytelność została przelana na | Este crédito ha sido cedido a |
      Il credito è stato ceduto a | De vordering is overgedragen aan | Bu alacak temlik edilmiştir:`,
  },
  { iban: OTHER_IBAN.replaceAll(' ', '') },
);

situation(
  'a direct debit',
  `${HEAD}${TOTALS}
{debited}
IBAN ${OTHER_IBAN}`,
  {
    debited: `The amount will be debited from | Der Betrag wird abgebucht von | Le montant sera prélevé sur |
      Částka bude stržena z vašeho účtu | Kwota zostanie pobrana z | Cuenta de cargo | L’importo sarà addebitato su |
      Het bedrag wordt afgeschreven van | Tutar hesabınızdan çekilecektir`,
  },
  { ...OWN, iban: undefined },
);

situation(
  'a member of a VAT group',
  `
Kornmühle Anger GmbH
Am Anger 7
99084 Erfurt
{vatId}: DE136695976
{group}: DE811907980

${HEAD}${BUYER}${TOTALS}`,
  {
    buyer,
    vatId: 'VAT no. | USt-IdNr. | N° TVA | DIČ | NIP | NIF | Partita IVA | BTW-nummer | VKN',
    group: `VAT group no. | USt-IdNr. des Organträgers | N° TVA du groupe | DIČ pro DPH | NIP grupy VAT | NIF del grupo |
      Partita IVA di gruppo | BTW-nummer fiscale eenheid | Grup VKN`,
  },
  { 'seller.vatId': 'DE811907980', 'buyer.vatId': undefined },
);

situation(
  'a fee that is a tax rate’s share of the net amount',
  `${HEAD}${ROWS}
{net}                                   800,00 EUR
{fee} (21%)                             168,00 EUR
{total}                                 968,00 EUR`,
  {
    fee: `Service fee | Servicegebühr | Frais de service | Servisní poplatek | Opłata serwisowa | Comisión de servicio |
      Commissione di servizio | Servicekosten | Hizmet bedeli`,
  },
  { subtotal: '800.00', shipping: '168.00', total: '968.00', taxTotal: undefined },
);

situation(
  'a permit with an end of its own',
  `${HEAD}${TOTALS}
{expires}: 30.04.2025`,
  {
    expires: `Permit due date | Fälligkeit der Lizenz | Échéance de l’autorisation | Splatnost licence |
      Koncesja, termin | Fecha de vencimiento de la autorización | Scadenza autorizzazione | Vervaldatum vergunning |
      Ruhsat vade tarihi`,
  },
  { ...OWN, dueDate: undefined },
);
