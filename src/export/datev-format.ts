import { fold } from '../locale/text';
import { asText } from './csv';
import { inLatin } from './latin';

// The columns and the encoding of a DATEV Buchungsstapel, in version 13.

const names = (list: string): string[] => list.split(/\s*;\s*/);
const pairs = (count: number, kind: string, content: string): string[] =>
  Array.from({ length: count }, (_, at) => [`${kind} ${at + 1}`, `${content} ${at + 1}`]).flat();

/** DATEV goes by their order. */
export const COLUMNS = [
  ...names(`Umsatz (ohne Soll/Haben-Kz); Soll/Haben-Kennzeichen; WKZ Umsatz; Kurs; Basis-Umsatz; WKZ Basis-Umsatz; Konto;
    Gegenkonto (ohne BU-Schlüssel); BU-Schlüssel; Belegdatum; Belegfeld 1; Belegfeld 2; Skonto; Buchungstext; Postensperre;
    Diverse Adressnummer; Geschäftspartnerbank; Sachverhalt; Zinssperre; Beleglink`),
  ...pairs(8, 'Beleginfo - Art', 'Beleginfo - Inhalt'),
  ...names(`KOST1 - Kostenstelle; KOST2 - Kostenstelle; Kost-Menge; EU-Land u. UStID (Bestimmung); EU-Steuersatz (Bestimmung);
    Abw. Versteuerungsart; Sachverhalt L+L; Funktionsergänzung L+L; BU 49 Hauptfunktionstyp; BU 49 Hauptfunktionsnummer;
    BU 49 Funktionsergänzung`),
  ...pairs(20, 'Zusatzinformation - Art', 'Zusatzinformation- Inhalt'),
  ...names(`Stück; Gewicht; Zahlweise; Forderungsart; Veranlagungsjahr; Zugeordnete Fälligkeit; Skontotyp; Auftragsnummer;
    Buchungstyp; USt-Schlüssel (Anzahlungen); EU-Land (Anzahlungen); Sachverhalt L+L (Anzahlungen);
    EU-Steuersatz (Anzahlungen); Erlöskonto (Anzahlungen); Herkunft-Kz; Buchungs GUID; KOST-Datum; SEPA-Mandatsreferenz;
    Skontosperre; Gesellschaftername; Beteiligtennummer; Identifikationsnummer; Zeichnernummer; Postensperre bis;
    Bezeichnung SoBil-Sachverhalt; Kennzeichen SoBil-Buchung; Festschreibung; Leistungsdatum; Datum Zuord. Steuerperiode;
    Fälligkeit; Generalumkehr (GU); Steuersatz; Land; Abrechnungsreferenz; BVV-Position; EU-Land u. UStID (Ursprung);
    EU-Steuersatz (Ursprung); Abw. Skontokonto`),
];

/** Windows-1252's characters from byte 0x80 to 0x9F. The rest of it is Latin-1. */
const HIGH = '€\0‚ƒ„…†‡ˆ‰Š‹Œ\0Ž\0\0‘’“”•–—˜™š›œ\0žŸ';

const isInPage = (letter: string): boolean => letter <= 'ÿ' || HIGH.includes(letter);

/** A text cell of at most `most` characters. A letter that the code page lacks loses its accent, or is transliterated. */
export function textCell(text: string, most = Infinity): string {
  const known = inLatin(text, isInPage)
    .replace(/\p{Cc}/gu, ' ')
    .replace(/[^ -ÿ]/gu, (sign) => (isInPage(sign) ? sign : fold(sign).replace(/[^ -~]/gu, '') || '?'));
  return `"${asText(known, ';').slice(0, most).replaceAll('"', '""')}"`;
}

export const windows1252 = (text: string): Uint8Array<ArrayBuffer> =>
  Uint8Array.from(text, (letter) => (letter > 'ÿ' ? 0x80 + HIGH.indexOf(letter) : letter.charCodeAt(0)));
