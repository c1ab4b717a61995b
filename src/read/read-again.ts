import { detectLanguages } from '../locale/detect';
import { holdsCentre } from '../model/box';
import type { Doubts } from '../model/doubts';
import { alignWords } from '../ocr/align';
import { meanConfidence, type Picture, type ReadWord } from '../ocr/reading';
import { isHeardOn, mayReplace, secondDataFor, type SecondData } from '../ocr/second-data';
import { partOf, POOR, prefersSecond, readSecond } from '../ocr/second-reader';
import { isLegible, wordsOfLine, type ReadLine } from './read-lines';

/** A picture for the second reader, and what to do with its answer. */
interface Question {
  picture: Picture;
  take(answer: ReadWord[]): void;
}

/** In line heights, for each page that OCR read: how much doubtful values, and poorly read lines, are read again. */
const [PLACES_LENGTH, POOR_LENGTH] = [60, 20];
/** A longer document gets no more than this many pages' worth. */
const MOST_PAGES = 30;
/** A poorly read line with fewer characters than this is more likely dust than print. */
const POOR_CHARACTERS = 4;
/** In line heights: the paper that is left beside the words of a place. */
const MARGIN = 0.25;

/** The first of the questions that fit into a length. */
function within(length: number, questions: Question[]): Question[] {
  let left = length;
  return questions.filter(({ picture }) => {
    const fits = picture.width / picture.height <= left;
    if (fits) left -= picture.width / picture.height;
    return fits;
  });
}

/** For each of our words, what the second reader made of it, where it is heard. */
const heard = (data: SecondData, words: ReadWord[], answer: ReadWord[]): ReadWord['second'][] =>
  alignWords(words, answer).map((second, at) => (second.text && isHeardOn(data, words, at) ? second : undefined));

const isWorthAsking = (data: SecondData, words: ReadWord[]): boolean =>
  words.some((_, at) => isHeardOn(data, words, at));

function askAbout(data: SecondData, { crop, words: all }: ReadLine, words: ReadWord[]): Question[] {
  const [first, last] = [words[0], words.at(-1)];
  if (!first || !last || !isWorthAsking(data, words)) return [];
  const left = Math.max(first.left - MARGIN * crop.height, (all[all.indexOf(first) - 1]?.right ?? -1) + 1);
  const right = Math.min(last.right + MARGIN * crop.height, (all[all.indexOf(last) + 1]?.left ?? Infinity) - 1);
  const take = (answer: ReadWord[]): void =>
    heard(data, words, answer).forEach((second, index) => second && Object.assign(words[index] ?? {}, { second }));
  return right > left ? [{ picture: partOf(crop, left, right), take }] : [];
}

function askAgain(data: SecondData, line: ReadLine): Question {
  const take = (answer: ReadWord[]): void => {
    const isBetter = mayReplace(data, line.words) && prefersSecond(meanConfidence(line.words), meanConfidence(answer));
    const [kept, other] = isBetter ? [answer, line.words] : [line.words, answer];
    const seconds = heard(data, kept, other);
    line.words = kept.map((word, index) => (seconds[index] ? { ...word, second: seconds[index] } : word));
  };
  return { picture: line.crop, take };
}

/**
 * Has tesseract.js read the doubtful places and the poorly read lines, and writes its answers into the lines.
 * Tells whether there was anything to ask, and data `atHand` to ask with.
 */
export async function askSecondReader(
  linesByPage: Map<number, ReadLine[]>,
  doubts: Doubts,
  atHand?: string[],
): Promise<boolean> {
  const lines = [...linesByPage.values()].flat();
  const data = secondDataFor(
    doubts.language,
    lines.flatMap(({ words }) => words),
    atHand,
  );
  if (!data) return false;
  const asked = new Set<ReadWord>();
  const places = doubts.places.flatMap(({ page, box }) =>
    (linesByPage.get(page) ?? []).filter(isLegible).flatMap((line) => {
      const words = line.words.filter((word) => {
        const place = line.place(word.left, word.right);
        return !asked.has(word) && (holdsCentre(box, place) || holdsCentre(place, box));
      });
      for (const word of words) asked.add(word);
      return askAbout(data, line, words);
    }),
  );
  const poor = lines
    .filter(({ words }) => meanConfidence(words) < POOR && isWorthAsking(data, words))
    .filter(({ words }) => words.reduce((sum, { text }) => sum + text.length, 0) >= POOR_CHARACTERS)
    .sort((a, b) => meanConfidence(b.words) - meanConfidence(a.words));
  const pages = Math.min(MOST_PAGES, linesByPage.size);
  const questions = [
    ...within(pages * PLACES_LENGTH, places),
    ...within(
      pages * POOR_LENGTH,
      poor.map((line) => askAgain(data, line)),
    ),
  ];
  const answers = await readSecond(
    questions.map(({ picture }) => picture),
    data.name,
  );
  questions.forEach((question, index) => question.take(answers[index] ?? []));
  return questions.length > 0;
}

/** Puts tesseract.js's words in the place of ours, which have then served only to find the lines and their language. */
export async function readAllSecond(lines: ReadLine[]): Promise<void> {
  const words = lines.flatMap(wordsOfLine);
  const data = secondDataFor(detectLanguages(words)[0], words);
  if (!data) return;
  const answers = await readSecond(
    lines.map(({ crop }) => crop),
    data.name,
  );
  lines.forEach((line, index) => (line.words = answers[index] ?? []));
}
