import { describe, expect, it } from 'vitest';
import { VOCABULARIES } from '../locale/vocabularies';
import { isHeardOn, mayReplace, secondDataFor, type SecondData } from './second-data';

const words = (line: string) => line.split(' ').map((text) => ({ text }));
const heard = (data: SecondData, line: string): string =>
  line
    .split(' ')
    .filter((_, at) => isHeardOn(data, words(line), at))
    .join(' ');

const GERMAN: SecondData = { name: 'deu', script: 'Latn', isOwn: true };
const BULGARIAN: SecondData = { name: 'bul', script: 'Cyrl', isOwn: true };

describe('the data for a document', () => {
  const page = words('Rechnung 2041');

  it('is its own where that is at hand, as it is for the command', () => {
    expect(secondDataFor('de', page)).toEqual(GERMAN);
    expect(secondDataFor('de', page, ['eng', 'deu'])).toEqual(GERMAN);
  });

  it('is else of the same script, or none', () => {
    expect(secondDataFor('de', page, ['ell', 'bul', 'fra'])).toEqual({ name: 'fra', script: 'Latn', isOwn: false });
    expect(secondDataFor('de', page, ['ell', 'bul'])).toBeUndefined();
    expect(secondDataFor('de', page, [])).toBeUndefined();
  });

  it('is at hand for every language, in the script of its months', () => {
    for (const { code, months, tesseract, borrowsTesseract } of VOCABULARIES)
      expect([tesseract, borrowsTesseract].filter(Boolean), code).toContain(
        secondDataFor(code, words(months.join(' ')))?.name,
      );
  });

  it('is borrowed for Russian, and for Serbian in Latin letters', () => {
    expect(secondDataFor('sr', words('Рачун 41'))).toMatchObject({ name: 'srp', isOwn: true });
    expect(secondDataFor('sr', words('Račun 41'))).toMatchObject({ name: 'hrv', isOwn: false });
    expect(secondDataFor('ru', words('Счёт 41'))).toMatchObject({ name: 'bul', isOwn: false });
  });

  it('follows the script of the page, whatever its language is taken for', () => {
    expect(secondDataFor('en', words('Τιμολόγιο No 41'), ['eng', 'ell'])).toMatchObject({ name: 'ell', isOwn: false });
    expect(secondDataFor('en', words('Фактура No 41'), ['eng', 'ell'])).toBeUndefined();
  });
});

describe('a second reading', () => {
  it('is heard on all words of its own language, and on none of another script', () => {
    expect(heard(GERMAN, 'Müller GmbH 12,50 € Ромашка')).toBe('Müller GmbH 12,50 €');
    expect(heard(BULGARIAN, 'Сметка BG80 BNBG 9661 info@example.bg')).toBe('Сметка 9661');
  });

  it('in another language is heard on figures and codes alone', () => {
    const standIn = { ...GERMAN, isOwn: false };
    expect(heard(standIn, 'Muller AG RE-2041 Č-12 MULLER 12,50')).toBe('AG RE-2041 12,50');
    expect(heard(standIn, 'GB29 NWBK 6016')).toBe('GB29 NWBK 6016');
    expect(heard(standIn, 'OKO AG')).toBe('');
    expect(heard({ ...BULGARIAN, isOwn: false }, 'Счёт СЧ-41 ЭЛ-41 1200,00')).toBe('СЧ-41 1200,00');
  });

  it('replaces a line only in its own language and script', () => {
    expect(mayReplace(BULGARIAN, words('Обща сyма 12,50'))).toBe(true);
    expect(mayReplace(BULGARIAN, words('Банкова сметка BG80BNBG9661'))).toBe(false);
    expect(mayReplace({ ...GERMAN, isOwn: false }, words('Summe 12,50'))).toBe(false);
  });
});
