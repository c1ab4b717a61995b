import { expect, it } from 'vitest';
import { CAPTIONS } from './books';
import { detectLanguages } from './detect';
import { expand } from './phrase-book';

const found = (text, tolerant = false) =>
  CAPTIONS.find(text, { tolerant }).map(({ start, end, meanings }) => [text.slice(start, end), meanings[0].key]);
const languages = (text) => detectLanguages([{ text }]);

it('expands choices', () => {
  expect(expand('(|grand) total, ~sum')).toEqual([' total', 'grand total', '~sum']);
});

it('takes the longest phrase, whatever its case, accents and punctuation', () => {
  expect(found("DATE D'ECHEANCE")).toEqual([["DATE D'ECHEANCE", 'dueDate']]);
  expect(found('USt.-Id.-Nr.: 1')).toEqual([['USt.-Id.-Nr', 'vatId']]);
});

it('allows for OCR slips only when asked', () => {
  expect(found('lnvoice Nurnber', true)).toEqual([['lnvoice Nurnber', 'invoiceNumber']]);
  expect(found('T0TAL', true)).toEqual([['T0TAL', 'total']]);
  expect(found('Rechnungsdaum', true)).toEqual([['Rechnungsdaum', 'issueDate']]);
  expect(found('Rechnungsdaum')).toEqual([]);
});

it('does not bend a short word into a caption', () => {
  expect(found('Hotel Data', true).map(([, key]) => key)).not.toContain('total');
});

it('tells the language, and a second one beside it', () => {
  expect(languages('Faktura Dodavatel Odběratel Datum splatnosti Celkem k úhradě')).toEqual(['cs', 'en']);
  expect(languages('Rechnungsdatum Gesamtbetrag Menge Zahlbar bis Date de facture Montant total')).toEqual([
    'de',
    'fr',
    'en',
  ]);
});
