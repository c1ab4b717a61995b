import type { Words } from './en';

export const de: Words = {
  rate: 'Wechselkurs|Umrechnungskurs|Kurs|Devisenkurs',
  converted: 'Beträge in {home}|Gegenwert in {home}|Nur für Steuerzwecke in {home}|In Hauswährung ({home})',
  homeTax: '{tax} in {home}: {amount} (Kurs {rate})|Die Steuer beträgt umgerechnet {amount}, Umrechnungskurs {rate}.',
  homeTotal: 'Das entspricht {amount} zum Kurs von {rate}.|Rechnungsbetrag in {home}: {amount}, Wechselkurs {rate}',
  homeSummary: 'Steuerausweis in {home}|{tax}-Aufstellung ({home})|Steuerübersicht in Landeswährung {home}',
  correction: 'Rechnungskorrektur|Korrekturrechnung|Berichtigung der Rechnung',
  before: 'Vor Korrektur|Ursprünglich berechnet|Bisher|Alt',
  after: 'Nach Korrektur|Berichtigt|Richtig|Neu',
  difference: 'Differenz|Korrekturbetrag|Unterschied|Änderung',
  cited: 'Ursprungsrechnung|Zu Rechnung Nr.|Bezug Rechnung|Originalrechnung|Rechnungsnummer',
  citedDate: 'Datum der Ursprungsrechnung|Datum Originalrechnung|Rechnungsdatum',
  cites:
    'Zu unserer Rechnung {number} vom {date} schreiben wir Ihnen gut:|Betrifft: Rechnung Nr. {number} vom {date}|Dieser Beleg berichtigt die am {date} gestellte Rechnung {number}.',
  final: 'Schlussrechnung|Endrechnung|Rechnung',
  deposit: 'Anzahlungsrechnung|1. Abschlagsrechnung|Teilrechnung',
  depositRow: 'Anzahlung {rate} auf Ihren Auftrag|Erster Abschlag, {rate} der Auftragssumme',
  orderValue: 'Auftragswert gesamt|Auftragssumme|Gesamtwert der Bestellung',
  deducted:
    'abzgl. Anzahlungsrechnung {number} vom {date}|Erhaltener Abschlag, Rechnung {number} ({date})|./. Teilrechnung {number}',
  deposits: 'Bereits berechnet und bezahlt|Erhaltene Anzahlungen|Abzüglich Abschlagsrechnungen',
  remainder: 'Restforderung|Verbleibender Betrag|Noch zu zahlen',
  yearly: 'Jahresabrechnung|Ihre Jahresrechnung Strom|Jahresverbrauchsabrechnung',
  energy: 'Stromverbrauch|Grundgebühr|Messstellenbetrieb',
  instalments: 'abzüglich geleisteter Abschläge|Ihre Zahlungen|Gezahlte Teilbeträge',
  credit: 'Ihr Guthaben|Guthaben|Erstattungsbetrag|Überzahlung',
  nextInstalment: 'Neuer monatlicher Abschlag|Ihr Abschlag im nächsten Jahr|Künftiger Teilbetrag',
  instalmentNote:
    'Ab dem {date} beträgt Ihr Abschlag {amount} im Monat.|Der nächste Abschlag von {amount} ist am {date} fällig.',
  folio: 'Hotelrechnung|Rechnung|Gastrechnung',
  stay: 'Übernachtung|Frühstück|Tiefgarage|Minibar|Restaurant Abendessen',
  stayInfo: 'Anreise|Abreise|Zimmer-Nr.',
  charges: 'Belastung|Soll|Leistungen',
  payments: 'Zahlung|Haben|Entlastung',
  balance: 'Saldo|Offener Saldo|Restbetrag',
  soldBy: 'Verkauft von|Verkäufer|Verkauf und Versand durch|Ihr Vertragspartner',
  platform:
    '{name} erstellt diese Rechnung im Namen des Verkäufers.|{name} betreibt den Marktplatz und ist nicht Verkäufer der Ware.',
  selfBilled: 'Gutschrift|Abrechnungsgutschrift|Gutschrift (Self-Billing)',
  selfBilling:
    'Als Leistungsempfänger rechnen wir Ihre Lieferungen im Gutschriftsverfahren ab.|Abrechnung durch den Leistungsempfänger über die von Ihnen erbrachten Leistungen.',
  supplier: 'Lieferant|Leistender Unternehmer',
  recipient: 'Leistungsempfänger|Abnehmer',
  payout:
    'Den Betrag überweisen wir auf Ihr Konto {account}.|Die Auszahlung erfolgt auf Ihre Bankverbindung {account}.',
  assigned:
    'Die Forderung ist an {name} abgetreten. Zahlen Sie bitte nur auf {account}.|Zahlungen mit schuldbefreiender Wirkung sind ausschließlich an {name}, {account}, möglich.|Wir nehmen am Factoring teil. Bitte überweisen Sie an {name}: {account}.',
  debited:
    'Der Betrag wird am {date} per Lastschrift von Ihrem Konto {account} eingezogen.|Bitte nicht überweisen: Wir buchen zum {date} von {account} ab.',
  debitAccount: 'Belastetes Konto|Ihre Bankverbindung|Abbuchung von',
  debit: 'Lastschrift|SEPA-Basislastschrift|Bankeinzug',
  mandate: 'Mandatsreferenz|Mandats-Nr.',
  groupId: 'USt-IdNr. der Organschaft|{tax}-Nr. der Gruppe|UID des Organträgers',
  group: 'Wir gehören zu einer umsatzsteuerlichen Organschaft. Für diese Leistung gilt deren Nummer {id}.',
  guide: 'So lesen Sie Ihre Rechnung|Ihre Rechnung einfach erklärt|Erläuterungen zur Rechnung',
  example:
    'Das folgende Beispiel dient nur der Veranschaulichung.|Dies ist eine Musterrechnung mit frei gewählten Werten.',
  continued: 'Fortsetzung auf der nächsten Seite|Bitte wenden|Fortsetzung folgt',
  proForma: 'Proforma-Rechnung|Proformarechnung|Pro-forma-Rechnung|Zahlungsaufforderung|Vorauszahlungsanforderung',
  noBill:
    'Dies ist keine Rechnung im Sinne des Umsatzsteuerrechts.|Die Rechnung erhalten Sie nach Zahlungseingang.|Berechtigt nicht zum Vorsteuerabzug.',
  net: '{days} Tage netto',
  early:
    'Bei Zahlung bis {date} gewähren wir {rate} Skonto ({amount}).|Zahlbar bis {date} mit {rate} Skonto: {rest}.|{rate} Skonto innerhalb von {days} Tagen.|Bis zum {date} dürfen Sie {amount} Skonto abziehen und zahlen {rest}.',
  earlyDiscount: 'Skonto|Skontoabzug|Skontobetrag',
  until: 'Bei Zahlung bis|Zahlbar bis',
  atRate: 'Waren zu {rate}|Umsätze mit {rate}|Steuersatz {rate}',
  fee: 'Servicegebühr|Bearbeitungsgebühr|Buchungsentgelt|Kartenzuschlag|Vermittlungsgebühr',
  slip: 'Kundenbeleg|Kartenzahlung|Zahlungsbeleg',
  slipNumber: 'Beleg-Nr.|Trace-Nr.|TA-Nr.|Belegnummer',
  slipLines: 'Terminal-ID|Genehmigungs-Nr.|Zahlung erfolgt',
  cashBack: 'Barauszahlung',
  longName:
    '{brand} Gesellschaft für {trade} und {trade} {city}|{surname}, {surname} & {surname} Vereinigte {trade} Verwaltungs- und Betriebs',
  expiry: 'Erlaubnis gültig bis|Ablauf der Genehmigung|Freistellung gültig bis|Zertifikat gültig bis',
  permit:
    'Freistellungsbescheinigung Nr. {number}, gültig bis {date}|Die Genehmigung {number} läuft am {date} ab.|Umtausch möglich bis {date}.',
};
