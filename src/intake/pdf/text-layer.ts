import type { PDFPageProxy } from 'pdfjs-dist';
import { area, boxOfSize, holdsCentre } from '../../model/box';
import type { Page, Word } from '../../model/page';
import type { TextLayer } from '../format';
import { codePlaceOf } from '../payment-codes/size';
import { quarterTurns, stampsOf, wordsOfGlyphs, type Unseen } from './glyphs';
import { traceMarks, type Marks } from './marks';
import type { Operators } from './operators';
import { SCAN_COVER } from './render';
import { sortedBySight } from './sight/hidden-lines';
import type { IsOn } from './sight/painter';

/** Characters that no invoice prints: what a font without a Unicode map turns into. */
const UNMAPPED = /[\p{Cc}\p{Co}\p{Cn}\ufffd]/u;
/** Above this share of odd words, the layer is garbled. */
const GARBLED_SHARE = 0.12;
/** Over a picture that covers most of the page, fewer words than this are a copier's stamp. */
const STAMP_WORDS = 25;
/** A page with fewer words than this shows whatever else it holds in some other way. */
const FEWEST_WORDS = 3;
/** With this many filled curves for each word of real text, the page's text is drawn as outlines. */
const OUTLINE_CURVES = 150;
/** The confidence of a word that has lost a character. */
const MAIMED = 0.3;
/** And of one that may have. */
const UNSURE = 0.9;
/** Among more than this many letters, any of our languages has this share of vowels. */
const [MANY_LETTERS, VOWEL_SHARE] = [100, 0.22];

/** A scanner puts its OCR over the picture unpainted, or under it. */
const AS_OF_A_SCAN: (Unseen | undefined)[] = ['unpainted', 'transcript', 'under-picture'];

/** A QR code that is drawn has more short edges than this. */
const CODE_STEPS = 200;

/** Unmapped characters, or letters of the wrong code page: symbols in the middle of a word, or accents all through it. */
const isOdd = ({ text }: Word): boolean =>
  UNMAPPED.test(text.slice(0, -1)) ||
  /[À-ÿ]{5}/.test(text) ||
  /[\p{L}\d][$^`{}[\]\\<>~!?;=][\p{L}\d]|^[^\p{L}\d.\-_*=•·–—…]{4,}$/u.test(text);

/** A scrambled alphabet loses its vowels. */
function lacksVowels(words: Word[]): boolean {
  const letters = words.flatMap(({ text }) => text.normalize('NFD').match(/[a-zα-ωа-џ]/gi) ?? []);
  return (
    letters.length > MANY_LETTERS &&
    letters.filter((letter) => /[aeiouyαεηιουωаеиоуъыэюяєі]/i.test(letter)).length < VOWEL_SHARE * letters.length
  );
}

function isSound({ words, width, height }: Page, { glyphs, pictures, curves }: Marks): boolean {
  const scanned = pictures.reduce((sum, { box }) => sum + area(box), 0) > SCAN_COVER * width * height;
  const hidden = glyphs.filter(({ unseen }) => AS_OF_A_SCAN.includes(unseen)).length;
  const turned = glyphs.filter((glyph) => !glyph.unseen && quarterTurns(glyph) !== 0).length;
  if (words.length < (scanned ? STAMP_WORDS : FEWEST_WORDS)) return false;
  if (Math.max(hidden, turned) > glyphs.length / 2 || curves > OUTLINE_CURVES * words.length) return false;
  return words.filter(isOdd).length <= GARBLED_SHARE * words.length && !lacksVowels(words);
}

/**
 * Icons from symbol fonts are dropped, and so is an unmapped space at a word's end. A word that lost a character is
 * kept, but never trusted: beside a digit, that is usually a hyphen.
 */
function withoutUnmapped(word: Word): Word[] {
  if (!UNMAPPED.test(word.text)) return [word];
  const text = word.text.replace(/(?<=[A-Z\d])\p{Cc}(?=\d)/gu, '-').replace(new RegExp(UNMAPPED, 'gu'), '');
  return text ? [{ ...word, text, confidence: isOdd(word) ? MAIMED : UNSURE }] : [];
}

export function readTextLayer(source: PDFPageProxy, operators: Operators, isOn: IsOn): TextLayer {
  const { width, height, transform } = source.getViewport({ scale: 1 });
  const sheet = boxOfSize({ width, height });
  const marks = traceMarks(operators, transform, sheet, isOn);
  const { shown, hidden } = sortedBySight(marks.glyphs);
  const words = wordsOfGlyphs(shown).filter(({ box }) => holdsCentre(sheet, box));
  const page = { number: source.pageNumber, width, height, words, rules: marks.rules };
  const stamps = stampsOf(shown);
  return {
    page: { ...page, words: words.flatMap(withoutUnmapped), hidden, ...(stamps && { stamps }) },
    sound: isSound(page, marks),
    pictures: marks.pictures,
    codePlace: codePlaceOf(marks.pictures, marks.steps > CODE_STEPS ? marks.stepsBox : undefined),
  };
}
