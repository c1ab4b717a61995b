import { annotate, type TextLine } from '../../annotate/document';
import { fold, overlaps, type Stretch } from '../../locale/text';
import { boxAround, height, width } from '../../model/box';
import type { Line, PageLayout, Word } from '../../model/page';
import { median } from '../../model/quantile';
import { MEASURES, measuresOf, type Frame } from './geometry';
import { neighboursOf } from './neighbours';
import { phrasesIn, typesIn, type Note } from './notes';
import { relationsOf } from './relations';
import { natureOf, subwordsOf } from './spelling';

/** How many tokens a word has of each kind: its subwords, the vocabularies' phrases, and all other facts. */
export const SLOTS = { subwords: 10, phrases: 6, facts: 14 };
export const TOKENS = SLOTS.subwords + SLOTS.phrases + SLOTS.facts;
/** A line's box in text heights, its block, and which lines start with the same word. */
export const PLACES = 6;

/** A page as the network takes it. The arrays hold a row for each word or line, in reading order. */
export interface Graph {
  words: Word[];
  /** `TOKENS` to a word, with 0 for none. */
  tokens: Int32Array;
  wordMeasures: Float32Array;
  /** Four to a word: left, right, up and down, with -1 for none. */
  wordNeighbours: Int32Array;
  /** How many words each line has. */
  lineLengths: Int32Array;
  lineMeasures: Float32Array;
  lineNeighbours: Int32Array;
  linePlaces: Float32Array;
}

/** A token's number, from 1; 0 for one that the network does not know. */
export type Lexicon = (token: string) => number;

/** Every line attends to every other, so a page with more lines than this is taken in bands. */
const MOST_LINES = 400;
const MOST_COUNTED = 5;

function frameOf(lines: Line[], { rules }: PageLayout): Frame {
  const heights = lines.flatMap(({ words }) => words.map(({ box }) => height(box)));
  return {
    box: boxAround(lines),
    unit: median(heights) || 1,
    levelRules: rules.filter((rule) => width(rule) >= height(rule)),
    uprightRules: rules.filter((rule) => width(rule) < height(rule)),
  };
}

/** Each word's tokens, by kind. */
function tokensOf(lines: TextLine[], page: PageLayout): Record<keyof typeof SLOTS, string[]>[] {
  const relations = relationsOf(lines);
  // An annotated line shares its words with the line that it was made from.
  const inBlock = new Map(page.blocks.flatMap((block) => block.lines.map((line, at) => [line.words, at] as const)));
  const over = (notes: Note[], word: Stretch): string[] => [
    ...new Set(notes.filter((note) => overlaps(note, word)).map(({ name }) => name)),
  ];
  return lines.flatMap((line, at) => {
    const phrases = phrasesIn(line);
    const notes = [...typesIn(line), ...(relations[at] ?? [])];
    const place = `line ${Math.min(inBlock.get(line.words) ?? 0, MOST_COUNTED)} ${page.number > 1 ? 'later' : 'first'}`;
    let start = 0;
    return line.words.map((word) => {
      const stretch = { start, end: start + word.text.length };
      start = stretch.end + 1;
      return {
        subwords: subwordsOf(word.text),
        phrases: over(phrases, stretch),
        facts: [place, ...natureOf(word), ...over(notes, stretch)],
      };
    });
  });
}

function graphOf(lines: TextLine[], page: PageLayout, lexicon: Lexicon): Graph {
  const frame = frameOf(lines, page);
  const words = lines.flatMap((line) => line.words);
  const tokens = new Int32Array(words.length * TOKENS);
  tokensOf(lines, page).forEach((kinds, word) => {
    let offset = word * TOKENS;
    for (const kind of ['subwords', 'phrases', 'facts'] as const) {
      const numbers = kinds[kind].slice(0, SLOTS[kind]).map((token) => lexicon(`${kind.charAt(0)}:${token}`));
      tokens.set(numbers, offset);
      offset += SLOTS[kind];
    }
  });
  const joined = (nodes: (Word | Line)[]): [Float32Array, Int32Array] => {
    const boxes = nodes.map(({ box }) => box);
    const neighbours = neighboursOf(boxes);
    const [measures, sides] = [new Float32Array(boxes.length * MEASURES), new Int32Array(boxes.length * 4)];
    neighbours.forEach((near, at) => {
      measures.set(measuresOf(frame, boxes[at] ?? frame.box, near, boxes), at * MEASURES);
      sides.set(near, at * 4);
    });
    return [measures, sides];
  };
  const [[wordMeasures, wordNeighbours], [lineMeasures, lineNeighbours]] = [joined(words), joined(lines)];
  const blocks = new Map(page.blocks.flatMap((block, at) => block.lines.map((line) => [line.words, at] as const)));
  const openings = lines.map((line) => fold(line.words[0]?.text ?? ''));
  const places = lines.flatMap((line, at) => [
    ...[line.box.left, line.box.top, line.box.right, line.box.bottom].map((edge) => edge / frame.unit),
    blocks.get(line.words) ?? 0,
    openings.indexOf(openings[at] ?? ''),
  ]);
  const lineLengths = Int32Array.from(lines, (line) => line.words.length);
  const linePlaces = new Float32Array(places);
  return { words, tokens, wordMeasures, wordNeighbours, lineLengths, lineMeasures, lineNeighbours, linePlaces };
}

/** A page's graph: none for an empty page, and several for a very dense one. Training and the app both call this. */
export function graphsOf(page: PageLayout, lexicon: Lexicon): Graph[] {
  const { lines } = annotate([page]);
  const bands = Math.ceil(lines.length / MOST_LINES);
  const size = Math.ceil(lines.length / bands);
  return Array.from({ length: bands }, (_, at) => graphOf(lines.slice(at * size, (at + 1) * size), page, lexicon));
}
