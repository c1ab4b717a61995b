import type { ReadWord } from './reading';

/** A character that the network writes, at the steps from `first` to `last`. */
export interface Character {
  text: string;
  first: number;
  last: number;
  confidence: number;
  /** For a Greek or Cyrillic letter, the likeliest character that is neither. */
  latin?: string;
}

const NOT_LATIN = /[\p{Script=Greek}\p{Script=Cyrillic}]/u;

function likeliestLatin(row: Float32Array, alphabet: readonly string[]): string {
  const chanceOf = (at: number): number => (/\s/.test(alphabet[at] ?? '') ? -1 : (row[at + 1] ?? 0));
  let best = 0;
  alphabet.forEach((letter, at) => chanceOf(at) > chanceOf(best) && !NOT_LATIN.test(letter) && (best = at));
  return alphabet[best] ?? '';
}

/** A character that wins no step is written when it has this chance in all; a space is missed more often than added. */
const [LIKELY, LIKELY_SPACE] = [0.5, 0.3];
const NEGLIGIBLE = 0.02;
/** In line heights: the farthest that a word's ink reaches beyond the step that wrote its first or last character. */
const OVERHANG = 0.6;
/** A column with more ink than this, at its darkest, is part of a letter. */
const INKED = 0.4;

/**
 * The characters that a line's steps write; class 0 is the blank. A narrow character or a space whose chance is spread
 * over steps is written too, though it wins none. A character's confidence falls where another was nearly written
 * beside it, since a lost decimal point is as wrong as a misread digit.
 */
export function decode(probabilities: Float32Array, alphabet: readonly string[]): Character[] {
  const classes = alphabet.length + 1;
  const runs: (Character & { wins: boolean })[] = [];
  for (let step = 0; step * classes < probabilities.length; step++) {
    const row = probabilities.subarray(step * classes, (step + 1) * classes);
    let best = 1;
    for (let index = 2; index < classes; index++) if ((row[index] ?? 0) > (row[best] ?? 0)) best = index;
    const [text = '', chance = 0, blank = 0, run] = [alphabet[best - 1], row[best], row[0], runs.at(-1)];
    const wins = chance > blank;
    if (chance < NEGLIGIBLE) continue;
    if (run?.text === text && run.last === step - 1 && run.wins === wins) {
      run.last = step;
      run.confidence = wins ? Math.max(run.confidence, chance) : run.confidence + (1 - run.confidence) * chance;
    } else {
      const latin = NOT_LATIN.test(text) && { latin: likeliestLatin(row, alphabet) };
      runs.push({ text, first: step, last: step, confidence: chance, wins, ...latin });
    }
  }
  // A losing run that borders a winning one of its own character is only that character's flank.
  const isFlank = (run: Character, index: number): boolean =>
    [runs[index - 1], runs[index + 1]].some(
      (other) =>
        other?.wins && other.text === run.text && Math.max(other.first - run.last, run.first - other.last) === 1,
    );
  const characters: Character[] = [];
  let ceiling = 1;
  for (const { wins, ...run } of runs.filter((run, index) => run.wins || !isFlank(run, index))) {
    const previous = characters.at(-1);
    if (wins || run.confidence > (run.text === ' ' ? LIKELY_SPACE : LIKELY)) {
      characters.push({ ...run, confidence: Math.min(ceiling, run.confidence) });
      ceiling = 1;
    } else if (run.text !== ' ') {
      ceiling = Math.min(ceiling, 1 - run.confidence);
      if (previous) previous.confidence = Math.min(previous.confidence, ceiling);
    }
  }
  return characters;
}

/** The middle of the widest run of bare columns between two places, or of the two where there is none. */
function widestGap(columns: Float32Array, from: number, to: number): number {
  let [middle, widest, run] = [(from + to) / 2, 0, 0];
  for (let x = Math.floor(from); x < to; x++) {
    run = (columns[x] ?? 0) < INKED ? run + 1 : 0;
    if (run > widest) [middle, widest] = [x + 1 - run / 2, run];
  }
  return middle;
}

const spelt = (characters: Character[] = []): string => characters.map(({ text }) => text).join('');

/** Till printers set the point at the left of its cell, so 4.90 looks like "4. 90". In "1. 10 nails" the space stays. */
function withDecimalsJoined(groups: Character[][]): Character[][] {
  const joined: Character[][] = [];
  groups.forEach((group, index) => {
    const isDecimals =
      /\d[.,]$/.test(spelt(joined.at(-1))) &&
      !/[.,]./.test(spelt(joined.at(-1))) &&
      /^\d\d$/.test(spelt(group)) &&
      !/^\p{L}{2}/u.test(spelt(groups[index + 1]));
    if (isDecimals) joined.at(-1)?.push(...group);
    else joined.push([...group]);
  });
  return joined;
}

/** Parts characters at their spaces, and fits each word to its ink. `columns` has each column's darkest ink. */
export function wordsOf(characters: Character[], columns: Float32Array, stride: number, height: number): ReadWord[] {
  const groups: Character[][] = [[]];
  for (const character of characters)
    if (character.text === ' ') groups.push([]);
    else groups.at(-1)?.push(character);
  const spans = withDecimalsJoined(groups.filter((group) => group.length > 0)).map((group) => ({
    text: spelt(group),
    ...(group.some(({ latin }) => latin) && { latin: group.map(({ text, latin = text }) => latin).join('') }),
    confidence: Math.min(...group.map(({ confidence }) => confidence)),
    from: ((group[0]?.first ?? 0) + 0.5) * stride,
    to: ((group.at(-1)?.last ?? 0) + 0.5) * stride,
  }));
  return spans.map(({ from, to, ...said }, index) => {
    const [before, after] = [spans[index - 1], spans[index + 1]];
    const start = Math.max(from - OVERHANG * height, before ? widestGap(columns, before.to, from) : 0);
    const end = Math.min(to + OVERHANG * height, after ? widestGap(columns, to, after.from) : columns.length);
    let [left, right] = [Math.floor(start), Math.ceil(end)];
    while (left < right && (columns[left] ?? 0) < INKED) left++;
    while (right > left && (columns[right - 1] ?? 0) < INKED) right--;
    return left < right ? { ...said, left, right } : { ...said, left: start, right: end };
  });
}
