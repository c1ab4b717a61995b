import type { Vocabulary } from '../vocabulary';

/** German, Austrian and Swiss usage. */
export const de: Vocabulary = {
  code: 'de',
  decimalMark: ',',
  numberWords: 'nr, nummer, no, s nr, s nummer',
  titles: {
    invoice:
      '(|handels|schluss|abschlags|teil|anzahlungs|honorar|jahres|sammel|kosten|ihre|e)rechnung, faktura, honorarnote, ~abrechnung',
    'credit-note': `gutschrift, (storno|korrektur)rechnung, rechnungskorrektur, stornobeleg, rechnungs korrektur`,
    receipt: 'quittung, kassenbon, kassenbeleg, kassenzettel, kaufbeleg, bewirtungsbeleg, ~beleg, ~bon',
    other:
      'angebot, offerte, kostenvoranschlag, auftragsbestätigung, bestellung, lieferschein, kontoauszug, mahnung, zahlungserinnerung, gehaltsabrechnung, preisliste',
  },
  captions: {
    invoiceNumber: '(re|rg|rech|rechn|beleg|dokument|dokumenten) (nr|nummer), ~nr, ~nummer',
    orderNumber:
      '(|ihre) (bestell|bestellung|best) (nr|nummer), ihre bestellung, ihr auftrag, ihre auftrags (nr|nummer), ~(auftrags|auftrag) (nr|nummer), ~bestellung, ~auftrag, ~ihre referenz',
    customerNumber: `(|ihre) (kunden|kd|knd|debitoren|debitor|mitglieds|mandanten) (nr|nummer), kunden (id|konto), ~kunde, ~debitor`,
    issueDate: `(rechnungs|beleg|ausstellungs|gutschrifts|gutschrift|re|rg|dokument|rechn) datum, (rechnung|gutschrift) vom, (ausgestellt|erstellt) am, datum der rechnung, rechnungs (|und) (liefer|leistungs) datum, ~datum, ~datum (|und) (uhrzeit|zeit)`,
    dueDate:
      'fälligkeit, fälligkeits (datum|tag), fällig (|am|bis|zum|bis zum), (zahlbar|zahlung|zu zahlen|ohne abzug|netto|zahlbar ohne abzug) bis (|zum|spätestens), zahlungstermin, ~zahlungsziel',
    deliveryDate:
      '(liefer|leistungs|versand) (datum|termin|tag), liefer (|und) leistungsdatum, geliefert am, lieferung (am|vom)',
    paymentDate: 'zahlungsdatum, bezahlt am',
    servicePeriod: '(leistungs|abrechnungs|liefer|rechnungs) (zeitraum|periode), ~zeitraum',
    currency: '(|rechnungs)währung, (|alle) (beträge|preise) in',
    subtotal: `zwischen (summe|total) (|netto), netto (betrag|summe|wert|gesamt|warenwert|umsatz), (summe|gesamt|total|betrag|gesamtbetrag|gesamtsumme|rechnungsbetrag|rechnungssumme|gesamtpreis) netto,
      (bemessungs|steuer) (grundlage|basis), basisbetrag, ~warenwert, ~positionssumme, ~summe (|der|aller) positionen, ~netto, positionen netto`,
    taxTotal:
      '(|summe|gesamt|enthaltene|zzgl|davon|betrag|total) (mwst|ust|mehrwertsteuer|umsatzsteuer|steuer|steuern) (|betrag|gesamt|summe)',
    total: `(gesamt|rechnungs|end|brutto|gutschrifts|gutschrift|total) (betrag|summe), (gesamt|end) preis, (summe|gesamt|total|betrag|gesamtbetrag|gesamtsumme|rechnungsbetrag|rechnungssumme) brutto,
      rechnungstotal, gesamttotal, gesamt, total, summe, ~brutto, ~betrag`,
    amountDue:
      '(zahl|zahlungs|rest|überweisungs) betrag, (offener|fälliger|zu zahlender|verbleibender) betrag, (|noch) zu (zahlen|bezahlen), restforderung, ~offen',
    amountPaid: `(|bereits) (bezahlt|gezahlt), (|erhaltene|geleistete) (anzahlung|anzahlungen), (bezahlter|gezahlter) betrag, vorauszahlung, akonto, ~abschlag, erhaltene zahlungen, geleistete abschläge`,
    discount: '(|gesamt|sonder|summe) (rabatt|nachlass|rabatte), abschläge, gutschein',
    shipping: `(versand|fracht|liefer|transport) (kosten|pauschale), porto, versand, fracht, verpackung und versand, ~zuschläge, porto und verpackung`,
    rounding: 'rundung, rundungs (differenz|betrag)',
    withholding: '(|sicherheits)einbehalt, quellensteuer, bauabzugsteuer',
    previousBalance: '(alter|vorheriger) saldo, saldovortrag',
    otherAmount:
      'skonto (|betrag), rückgeld, wechselgeld, zurück, gegeben, ~bar, stammkapital, mahngebühr, (mwst|ust|steuer) satz, gesamt (gewicht|menge), trinkgeld',
    including: 'inkl, inklusive, einschl, einschließlich, mit (mwst|ust), brutto',
    excluding: 'exkl, exklusive, ohne (mwst|ust|steuer|umsatzsteuer|mehrwertsteuer), vor steuern, netto',
    carryForward: 'übertrag, vortrag, seitensumme',
    iban: 'iban (|nr)',
    bic: '(bic|swift|swift bic) (|code)',
    accountNumber: '(konto|kto) (nr|nummer), ~konto, ~kto',
    paymentReference: 'verwendungszweck, zahlungsreferenz, ~referenz (|nr|nummer)',
    paymentMethod: '(zahlungs|zahl|bezahl) (art|weise|methode|mittel), (bezahlt|zahlung) (per|mit)',
    paymentTerms: 'zahlungs (bedingungen|bedingung|konditionen|ziel|frist), konditionen',
    seller:
      'verkäufer, lieferant, rechnungssteller, aussteller, absender, leistungserbringer, auftragnehmer, verkauft von, ~von, ~zahlbar an',
    buyer:
      'käufer, kunde, (rechnungs|leistungs)empfänger, ~empfänger, auftraggeber, besteller, rechnungs (adresse|anschrift), rechnung an, ~an, ~zahlbar durch',
    delivery: '(liefer|versand) (adresse|anschrift), warenempfänger, lieferung an, lieferort',
    name: 'name, firma, firmenname',
    address: 'adresse, anschrift, sitz (|der gesellschaft), ~straße (|hausnummer), ~plz (|ort), ~ort, ~land',
    vatId: `(|unsere) (ust|umsatzsteuer|mwst|u st) (id|id nr|id nummer|ident nr|identnummer|identifikationsnummer|identifikations nr|nr|nummer), uid (|nr|nummer), ~mwst`,
    buyerVatId:
      '(ihre|kunden) (ust id|ust id nr|uid|uid nr|uid nummer|umsatzsteuer id), (ust id|ust id nr|uid) (|des) (kunde|kunden|empfänger|empfängers|käufers)',
    companyId: `(firmenbuch|handelsregister|register) (nr|nummer), ~hrb, ~hra, ~fn, firmenbuch, handelsregister`,
    registry: 'amtsgericht, registergericht, landesgericht, handelsgericht, firmenbuchgericht, finanzamt',
    contact:
      '(|ihr|ihre) (ansprechpartner|ansprechpartnerin|kontakt), (sach|)bearbeiter, kontaktperson, z hd, zu händen',
    email: 'e mail (|adresse)',
    phone: 'tel, telefon (|nr|nummer), fon, mobil',
    fax: '(|tele)fax',
    website: 'internet, web, webseite, homepage',
    accountHolder: '(konto|kto) (inhaber|inh), zahlungsempfänger, begünstigter, zugunsten',
    bank: `bank (|verbindung|name|daten), blz, bankleitzahl, kreditinstitut, zahlungsinformationen`,
    directDebit:
      '(von ihrem|vom) konto, ihre (iban|bankverbindung), ihrem konto, abgebucht, eingezogen, mandatsreferenz',
    carrier: 'spedition, frachtführer',
    page: 'seite, blatt',
    other: `(bestell|auftrags|druck|geburts|lieferschein|angebots) datum, (lieferschein|angebots|vertrags|projekt|serien|artikel|steuer|st|lieferanten|zähler|kassen|tisch|transaktions|sendungs|weee reg) (nr|nummer),
      (geschäftsführer|geschäftsführung|inhaber|vorstand|aufsichtsrat|betreff|bemerkung|hinweis|uhrzeit|kasse|leitweg id|gläubiger id|bezeichnung), zur rechnung (|nr), gültig bis, (ursprungs|referenz) (beleg|rechnung|rechnungs) (nr|nummer), gln, anreise, abreise, vertragsbeginn, unser zeichen`,
  },
  columns: {
    position: 'pos, position, nr, lfd nr',
    date: 'datum, zeitraum',
    code: '(art|artikel|produkt|bestell|material) (nr|nummer), code',
    gtin: 'ean, gtin',
    description:
      '(|artikel|leistungs|produkt) (bezeichnung|beschreibung), artikel, leistung, leistungen, produkt, text, tätigkeit',
    quantity: 'menge, anzahl, anz, stück, stk, stunden, std',
    unit: 'einheit, einh, me, eh',
    unitPrice:
      '(einzel|e|stück|netto|einheits|brutto|listen) preis (|netto|brutto), preis (|einheit|pro einheit|je einheit|stück), ep, (stunden|an)satz, einzel',
    discount: 'rabatt, nachlass, rab',
    taxRate: '(mwst|ust|steuer) satz, ~mwst, ~ust, ~steuer, ~st',
    taxAmount: '(mwst|ust|steuer) betrag',
    netAmount: 'netto (|betrag|summe|wert), (gesamt|betrag|summe|gesamtpreis) netto',
    amount: `(gesamt|g) (preis|betrag), (gesamt|betrag|summe|total) (|brutto), brutto (|betrag), gp, wert, (zeilen|positions) (betrag|summe|preis)`,
  },
  months: [
    'januar, jänner, jän',
    'februar, feber',
    'märz, mär, mrz, maerz',
    'april',
    'mai',
    'juni',
    'juli',
    'august',
    'september',
    'oktober, okt',
    'november',
    'dezember, dez',
  ],
  specimens: 'musterrechnung, beispielrechnung, so lesen sie ihre rechnung',
  dateLeads: 'vom, den, am',
  until: 'bis, bis zum, bis spätestens, spätestens, spätestens am, spätestens zum',
  paying: 'zahlbar, zahlen, zahlung, überweisen, überweisung, begleichen, fällig, abzug',
  days: 'tage, tagen',
  units: `stk, stck, st, stück, std, stunde, stunden, tag, tage, monat, monate, psch, pauschal, pauschale, liter, paket, karton, lfm, qm, meter`,
  paymentMethods:
    '(|bank)überweisung, (|sepa) lastschrift, bankeinzug, kreditkarte, ec karte, girocard, barzahlung, vorkasse, nachnahme',
  currencies: { EUR: 'euro', CHF: 'fr, sfr, franken' },
  legalForms:
    'gmbh, ag, kg, ohg, gbr, ug, e k, e v, e u, eg, se, kgaa, mbh, ggmbh, og, ges m b h, gmbh co kg, gmbh co ohg, ag co kg, se co kg, ug haftungsbeschränkt, partg',
  trades: 'firma, verlag, kanzlei, praxis, agentur, werkstatt, stadtwerke, gasthaus, bäckerei, apotheke, handel',
  salutations: 'herr, herrn, frau, familie, z hd',
  streets: 'straße, str, weg, platz, gasse, allee, ring, damm, ufer, postfach, chaussee, gewerbegebiet',
  streetEndings: 'straße, str, weg, platz, gasse, allee, ring, damm, ufer, markt, steig, graben, hof, berg, park',
  countries: { DE: 'brd', CZ: 'tschechische republik' },
  prose:
    'der, die, das, und, sie, wir, ihnen, ihren, ihre, bitte, vielen, dank, für, mit, auf, ist, sind, bei, nach, wird, den, dem, uns, sehr, geehrte',
};
