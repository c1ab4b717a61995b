import { VOCABULARIES, vocabularyOf } from '../locale/vocabularies';
import type { LanguageCode } from '../model/invoice';

// Which data the second reader takes for a document, and on which words it is then heard.

/** Each script's letters, and those among them that the data of all its languages has. */
const SCRIPTS = {
  Latn: { letters: /\p{sc=Latin}/gu, shared: /[a-z]/gi },
  Cyrl: { letters: /\p{sc=Cyrillic}/gu, shared: /[а-ик-ш]/gi },
  Grek: { letters: /\p{sc=Greek}/gu, shared: /[α-ω]/gi },
};
type Script = keyof typeof SCRIPTS;

export interface SecondData {
  /** Tesseract's name for it. */
  name: string;
  script: Script;
  /** It is of the document's own language. */
  isOwn: boolean;
}

type Worded = readonly { text: string }[];

const ALL_DATA = VOCABULARIES.flatMap(({ tesseract }) => tesseract ?? []);
/** The letters of a code, such as an IBAN's bank, stand apart in groups of at most this many capitals. */
const CODE_GROUP = /^\P{L}*\p{Lu}{1,4}\P{L}*$/u;

const count = (text: string, letters: RegExp): number => text.match(letters)?.length ?? 0;
const letterCount = (text: string): number => count(text, /\p{L}/gu);

function mainScriptOf(words: Worded): Script {
  const text = words.map((word) => word.text).join('');
  return (Object.keys(SCRIPTS) as Script[]).reduce((best, script) =>
    count(text, SCRIPTS[script].letters) > count(text, SCRIPTS[best].letters) ? script : best,
  );
}

/**
 * The language's own data, or else another's in the script of these words. Undefined if there is none among those
 * `atHand`, which are all unless they are named.
 */
export function secondDataFor(language: LanguageCode, words: Worded, atHand = ALL_DATA): SecondData | undefined {
  const [{ tesseract, borrowsTesseract }, script] = [vocabularyOf(language), mainScriptOf(words)];
  // Tesseract's names are ISO 639-2 codes.
  const name = [tesseract, borrowsTesseract, ...atHand].find(
    (name) => name && atHand.includes(name) && new Intl.Locale(name).maximize().script === script,
  );
  return name ? { name, script, isOwn: name === tesseract } : undefined;
}

/**
 * Whether a second reading of one of our words says anything of it. Data cannot spell another script. Another
 * language's data is heard on figures and codes alone: it would agree to a name that has lost its accents.
 */
export function isHeardOn({ script, isOwn }: SecondData, words: Worded, at: number): boolean {
  const [text = '', { letters, shared }] = [words[at]?.text, SCRIPTS[script]];
  if (count(text, isOwn ? letters : shared) < letterCount(text)) return false;
  const isNearDigit = words.slice(Math.max(0, at - 1), at + 2).some((word) => /\d/.test(word.text));
  return isOwn || /\d|^\P{L}*$/u.test(text) || (CODE_GROUP.test(text) && isNearDigit);
}

/** Whether a second reading may take the place of a line of ours. */
export const mayReplace = ({ script, isOwn }: SecondData, words: Worded): boolean =>
  isOwn && words.every(({ text }) => 2 * count(text, SCRIPTS[script].letters) >= letterCount(text));
