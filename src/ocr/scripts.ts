import { findIbans, findVatNumbers } from '../locale/identifiers';
import { pairs } from '../locale/text';
import type { ReadWord } from './reading';

// Our reader has one class for letters that print alike, so it writes the Russian "ТОВАР" in Latin letters.

interface Script {
  /** The letters that only this script has. */
  own: RegExp;
  /** Its letters for those that the reader writes in their place. */
  twins: Record<string, string>;
  /** Its letters for those that they are easily misread as. */
  slips: Record<string, string>;
}

const CYRILLIC: Script = {
  own: /(?![ГПФк])\p{Script=Cyrillic}/gu,
  twins: pairs('ABEKMHOPCTXIJËÏaeopcyxijëïГПФк', 'АВЕКМНОРСТХІЈЁЇаеорсухіјёїГПФк'),
  slips: pairs('YNRWbkmnrtuwgΛΔπτφδ036', 'УИЯШьктпгтишдЛДптфбОЗб'),
};
const GREEK: Script = {
  own: /\p{Script=Greek}/gu,
  twins: pairs('ABEZHIKMNOPTYXÏŸГПФoóкµ', 'ΑΒΕΖΗΙΚΜΝΟΡΤΥΧΪΫΓΠΦοόκμ'),
  slips: pairs('aáéiıíknptuúvwxyßÁÉÍÓЛДУптфб0', 'αάέιιίκηρτυύνωχγβΆΈΊΌΛΔΥπτφδΟ'),
};

/** Letters, with the digits among them that may be misread letters. */
const RUN = /(?:(?<!\d)[036](?=\p{L}{3}))?\p{L}+(?:[036]\p{L}{2,})*/gu;
const ADDRESS = /@|^www\.|:\/\//;
/** A page is in a script when this many of its words are, or a third of a few. */
const LEAST_WORDS = 4;
/** A word with this many letters of a script's own, and no fewer than of any other, is no misreading. */
const TELLING = 2;
/** A smudge may look like any script, but is read with no more confidence than this. */
const CLEAR = 0.7;

const count = (text: string, letters: RegExp): number => text.match(letters)?.length ?? 0;

/** Above 0 where a run has more letters that only the script has than letters that only Latin has. */
function leaning(run: string, { own, twins }: Script): number {
  const latin = (run.match(/\p{Script=Latin}/gu) ?? []).filter((letter) => !(letter in twins));
  const native = count(run, own) + count(run, /[ГПФк]/g);
  return native > 0 && native === latin.length ? 1 : native - latin.length;
}

/** Only Ukrainian has an I, and only Serbian a J. Where no Cyrillic word shows one, it is a Latin letter. */
function cyrillicOf(words: { text: string }[]): Script {
  const runs = words.flatMap(({ text }) => text.match(RUN) ?? []).filter((run) => count(run, CYRILLIC.own) >= TELLING);
  const unused = [/[iï]/i, /j/i].filter((letter) => !runs.some((run) => letter.test(run)));
  const twins = Object.entries(CYRILLIC.twins).filter(([latin]) => !unused.some((letter) => letter.test(latin)));
  return { ...CYRILLIC, twins: Object.fromEntries(twins), slips: { ...CYRILLIC.twins, ...CYRILLIC.slips } };
}

function scriptOf(words: { text: string }[]): Script | undefined {
  const long = words.filter(({ text }) => count(text, /\p{L}/gu) > TELLING);
  const inScript = (script: Script): number =>
    long.filter(({ text }) => count(text, script.own) >= TELLING && leaning(text, script) > 0).length;
  const script = inScript(GREEK) > inScript(CYRILLIC) ? GREEK : CYRILLIC;
  if (inScript(script) < Math.max(1, Math.min(LEAST_WORDS, long.length / 3))) return undefined;
  return script === CYRILLIC ? cyrillicOf(long) : script;
}

const spelt = (run: string, { twins, slips }: Script): string =>
  run.replace(/./gu, (letter) => twins[letter] ?? slips[letter] ?? letter);

/** A run of lookalikes follows the rest of its word, or else the words beside it, or else the page. */
function inScript(line: ReadWord[], script: Script): string[] {
  const whole = line.map(({ text }) => text).join(' ');
  const codes = [...findIbans(whole), ...findVatNumbers(whole)];
  let reached = -1;
  const leanings = line.map(({ text }) => {
    const start = reached + 1;
    reached = start + text.length;
    const isCode = ADDRESS.test(text) || codes.some((code) => code.start <= start && start < code.end);
    return isCode ? -1 : leaning(text, script);
  });
  return line.map(({ text, latin = text }, at) => {
    if (ADDRESS.test(text)) return latin;
    // Zeros before a name in quotes are the Russian legal form.
    if (script !== GREEK && /^[0O]{3}$/.test(text) && /^["«]\p{L}/u.test(line[at + 1]?.text ?? '')) return 'ООО';
    const [before, after] = [leanings.slice(0, at).findLast(Boolean), leanings.slice(at + 1).find(Boolean)];
    // Codes and brands are in capitals; a small word between a Latin word and a native one is native.
    const beside = /\p{Ll}/u.test(text) ? Math.max(before ?? after ?? 1, after ?? before ?? 1) : (before ?? after);
    return text.replace(RUN, (run, start: number) => {
      const isNative = (leaning(run, script) || leanings[at] || (beside ?? 1)) > 0;
      return isNative ? spelt(run, script) : latin.slice(start, start + run.length);
    });
  });
}

/** On a Latin page, only a word that is plainly in another script stays so. */
function inLatin(word: ReadWord): string {
  const script = count(word.text, /\p{L}/gu) > LEAST_WORDS && word.confidence > CLEAR ? scriptOf([word]) : undefined;
  return script ? word.text.replace(RUN, (run) => spelt(run, script)) : (word.latin ?? word.text);
}

/** Latin letters that print alike, each with the letters by which a page shows that it means the second. */
const NATIONAL: [shown: RegExp, rival: RegExp, spelling: Record<string, string>][] = [
  [/[ðþÞ]/g, /[čćČĆ]/g, pairs('Đđ', 'Ðð')],
  [/[ăĂțȚ]/g, /[ğĞıİ]/g, pairs('şŞ', 'șȘ')],
];

/** A page's lines, with each word in the letters of its own script. `written` are the words of its text layer. */
export function inTheirScripts(lines: ReadWord[][], written: { text: string }[] = []): ReadWord[][] {
  const words = [...lines.flat(), ...written];
  const [script, all] = [scriptOf(words), words.map(({ text }) => text).join(' ')];
  const [, , national = {}] = NATIONAL.find(([shown, rival]) => count(all, shown) > count(all, rival)) ?? [];
  return lines.map((line) => {
    const texts = script ? inScript(line, script) : line.map(inLatin);
    return line.map(({ left, right, confidence }, at) => ({
      text: (texts[at] ?? '').replace(/[ĐđşŞ]/g, (letter) => national[letter] ?? letter).replace(/(?<=l)•(?=l)/gi, '·'),
      confidence,
      left,
      right,
    }));
  });
}
