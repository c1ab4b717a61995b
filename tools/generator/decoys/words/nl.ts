import type { Words } from './en';

export const nl: Words = {
  rate: 'Wisselkoers|Koers|Omrekenkoers|Gehanteerde koers',
  converted: 'Bedragen in {home}|Tegenwaarde in {home}|Alleen voor de {tax}, in {home}|In eigen valuta ({home})',
  homeTax: '{tax} in {home}: {amount} (koers {rate})|De belasting bedraagt omgerekend {amount}, wisselkoers {rate}.',
  homeTotal:
    'Dit komt overeen met {amount} tegen een koers van {rate}.|Factuurtotaal in {home}: {amount}, wisselkoers {rate}',
  homeSummary: '{tax}-specificatie in {home}|{tax}-overzicht ({home})|Belasting uitgedrukt in {home}',
  correction: 'Correctiefactuur|Verbeterende factuur|Factuurcorrectie',
  before: 'Voor correctie|Oorspronkelijk gefactureerd|Was|Oud',
  after: 'Na correctie|Gecorrigeerd|Moet zijn|Nieuw',
  difference: 'Verschil|Correctie|Aanpassing|Mutatie',
  cited: 'Oorspronkelijke factuur|Op factuur nr.|Betreft factuur|Originele factuur|Factuurnummer',
  citedDate: 'Datum oorspronkelijke factuur|Datum originele factuur|Factuurdatum',
  cites:
    'Creditering van factuur {number} d.d. {date}.|Betreft: onze factuur nr. {number} van {date}|Dit document corrigeert factuur {number}, uitgereikt op {date}.',
  final: 'Eindfactuur|Slotfactuur|Factuur',
  deposit: 'Voorschotfactuur|Termijnfactuur|Aanbetalingsfactuur',
  depositRow: 'Aanbetaling van {rate} op uw order|Eerste termijn, {rate} van de aanneemsom',
  orderValue: 'Totale orderwaarde|Aanneemsom|Waarde van de opdracht',
  deducted:
    'Af: voorschotfactuur {number} van {date}|Reeds aanbetaald, factuur {number} ({date})|Minus termijnfactuur {number}',
  deposits: 'Reeds gefactureerd en betaald|Ontvangen aanbetalingen|Verrekende termijnen',
  remainder: 'Restant te betalen|Resterend bedrag|Nog te betalen',
  yearly: 'Jaarafrekening|Uw jaarnota|Jaarlijkse afrekeningsfactuur',
  energy: 'Stroomverbruik|Vaste leveringskosten|Meterhuur',
  instalments: 'Betaalde termijnbedragen|Uw betalingen|Af: voorschotten',
  credit: 'Uw tegoed|Terug te ontvangen|U krijgt terug|Te veel betaald',
  nextInstalment: 'Nieuw termijnbedrag|Uw maandbedrag volgend jaar|Nieuw voorschot per maand',
  instalmentNote:
    'Vanaf {date} is uw termijnbedrag {amount} per maand.|De volgende termijn van {amount} vervalt op {date}.',
  folio: 'Hotelfactuur|Factuur|Gastenrekening',
  stay: 'Overnachting|Ontbijt|Parkeren|Minibar|Diner restaurant',
  stayInfo: 'Aankomst|Vertrek|Kamernr.',
  charges: 'Debet|Kosten',
  payments: 'Credit|Betalingen',
  balance: 'Saldo|Openstaand saldo|Nog te voldoen',
  soldBy: 'Verkocht door|Verkoper|Verkoop en verzending door|Verkooppartner',
  platform: '{name} maakt deze factuur op namens de verkoper.|{name} beheert het platform en is niet de verkoper.',
  selfBilled: 'Factuur uitgereikt door afnemer|Selfbilling-factuur|Zelffactuur',
  selfBilling:
    'Factuur uitgereikt door afnemer: wij factureren als klant uw leveringen.|Opgemaakt door de koper in naam en voor rekening van de leverancier.',
  supplier: 'Leverancier|Verkoper',
  recipient: 'Afnemer|Koper',
  payout: 'Wij maken het bedrag over op uw rekening {account}.|Uitbetaling volgt op uw rekening {account}.',
  assigned:
    'Deze vordering is overgedragen aan {name}. Betaal uitsluitend op {account}.|Bevrijdend betalen kan alleen aan {name}, {account}.|Deze factuur valt onder factoring. Gelieve {name} te betalen op {account}.',
  debited:
    'Het bedrag wordt op {date} automatisch afgeschreven van uw rekening {account}.|U hoeft niets te doen: rond {date} incasseren wij van {account}.',
  debitAccount: 'Te debiteren rekening|Uw rekening|Incasso van',
  debit: 'Automatische incasso|Domiciliëring|SEPA-incasso',
  mandate: 'Machtigingskenmerk|Mandaatnummer',
  groupId: '{tax}-nr. fiscale eenheid|Nummer {tax}-eenheid|{tax}-nummer van de groep',
  group: 'Wij maken deel uit van een fiscale eenheid. Voor deze levering geldt haar {tax}-nummer {id}.',
  guide: 'Uitleg bij uw nota|Zo leest u uw factuur|Uw factuur toegelicht',
  example: 'Het voorbeeld hieronder dient alleen ter illustratie.|Dit is een voorbeeldfactuur met fictieve bedragen.',
  continued: 'Vervolg op de volgende pagina|Zie ommezijde|Wordt vervolgd',
  proForma: 'Pro-formafactuur|Proforma factuur|Pro forma|Betalingsverzoek|Verzoek tot vooruitbetaling',
  noBill:
    'Dit is geen factuur voor de {tax}.|De factuur volgt na ontvangst van uw betaling.|Geeft geen recht op aftrek van {tax}.',
  net: '{days} dagen netto',
  early:
    'Bij betaling voor {date} krijgt u {rate} betalingskorting ({amount}).|Betaalt u uiterlijk {date}, dan geldt {rate} korting en betaalt u {rest}.|{rate} korting contant bij betaling binnen {days} dagen.|Tot {date} mag u {amount} korting aftrekken en {rest} overmaken.',
  earlyDiscount: 'Betalingskorting|Korting contant|Korting snelle betaling',
  until: 'Bij betaling voor|Betalen uiterlijk',
  atRate: 'Artikelen tegen {rate}|Leveringen belast met {rate}|{tax}-tarief {rate}',
  fee: 'Servicekosten|Administratiekosten|Boekingskosten|Transactiekosten|Bemiddelingskosten',
  slip: 'Kopie kaarthouder|Pinbetaling|Klantenbon',
  slipNumber: 'Transactienr.|Bonnr.|Volgnr.|Referentie',
  slipLines: 'Terminal|Autorisatiecode|Akkoord',
  cashBack: 'Contant opgenomen',
  longName:
    '{brand} Maatschappij voor {trade} en {trade} {city} en Omstreken|{surname}, {surname} & {surname} Verenigde {trade} Noord',
  expiry: 'Vergunning geldig tot|Vervaldatum vergunning|Erkenning geldig t/m|Certificaat geldig tot',
  permit:
    'Fiscale vergunning nr. {number}, vervaldatum {date}|Vergunning {number} verloopt op {date}.|Ruilen kan tot {date}.',
};
