import { area, boxAround, height, sharedArea, width, type Box } from '../../src/model/box';
import type { Page, Word } from '../../src/model/page';
import type { Word as Printed } from '../generator';
import type { Random } from '../generator/random';
import type { WornPage } from './worn-pages';

/** A word as the app would have it, with the truth of it. */
export interface TrueWord extends Word, Pick<Printed, 'label' | 'captionOf'> {
  /** What stands on the paper in its place, where errors were simulated. */
  printed?: string;
}
export type TruePage = Omit<Page, 'words'> & { words: TrueWord[] };

/** How the app's reader errs, as measured on worn pages. The lists are samples to draw from. */
export interface Errors {
  /** Shares of the printed words. */
  rates: Record<'misread' | 'split' | 'merged' | 'lost' | 'stray', number>;
  /** What was read for a character in a misread word: itself, another, none or two. */
  confusions: Map<string, string[]>;
  confidences: Record<'right' | 'wrong', number[]>;
  /** How far a box's top and bottom lie from the truth, in its heights. */
  shifts: [top: number, bottom: number][];
  /** What was read where nothing is printed. */
  strays: Word[];
}

/** A read word and a printed one are the same when they share this much of the smaller box. */
const SAME_PLACE = 0.5;
/** In heights: only words this close can run together. */
const MERGING_GAP = 0.7;

/** Generated print is evenly spaced on clean paper, so words are split, merged, lost and imagined this much more often. */
const UNEVEN_PRINT = 4;

const meets = (a: Box, b: Box): boolean => sharedArea(a, b) > SAME_PLACE * Math.min(area(a), area(b));

/** Words that ran together take the label of the longest value among them. */
const truthOf = (printed: Pick<Printed, 'text' | 'label' | 'captionOf'>[]): Pick<Printed, 'label' | 'captionOf'> => {
  const [main] = printed.toSorted(
    (a, b) => Number(a.label === 'other') - Number(b.label === 'other') || b.text.length - a.text.length,
  );
  return { label: main?.label ?? 'other', captionOf: main?.captionOf };
};

/** The read words with the labels of what is printed under them. */
export const labelled = ({ page, printed }: WornPage): TruePage => ({
  ...page,
  words: page.words.map((word) => ({ ...word, ...truthOf(printed.filter(({ box }) => meets(box, word.box))) })),
});

/** What was read for each character, by the alignment with the fewest edits. */
function aligned(printed: string, read: string): string[] {
  type Path = { cost: number; parts: string[] };
  let row: Path[] = Array.from({ length: read.length + 1 }, (_, cost) => ({ cost, parts: [] }));
  for (const character of printed.split('')) {
    const before = row;
    row = before.map((_, end) =>
      [0, 1, 2]
        .flatMap((length) => {
          const [from, part] = [before[end - length], read.slice(end - length, end)];
          const cost = Math.max(1, length) - Number(part.includes(character));
          return from ? [{ cost: from.cost + cost, parts: [...from.parts, part] }] : [];
        })
        .reduce((best, path) => (path.cost < best.cost ? path : best)),
    );
  }
  return row.at(-1)?.parts ?? [];
}

export function measureErrors(pages: WornPage[]): Errors {
  const rates = { misread: 0, split: 0, merged: 0, lost: 0, stray: 0 };
  const errors: Errors = {
    rates,
    confusions: new Map(),
    confidences: { right: [], wrong: [] },
    shifts: [],
    strays: [],
  };
  const isWord = ({ text, overlay }: Printed): boolean => !overlay && /[\p{L}\d]/u.test(text);
  const share = 1 / pages.flatMap(({ printed }) => printed.filter(isWord)).length;
  for (const { page, printed } of pages) {
    const under = (word: Word): Printed[] => printed.filter(({ box }) => meets(box, word.box));
    errors.strays.push(...page.words.filter((word) => under(word).length === 0));
    for (const { text, box } of printed.filter(isWord)) {
      const [read, ...more] = page.words.filter((word) => meets(word.box, box));
      if (!read) rates.lost += share;
      else if (more.length > 0) rates.split += share;
      else if (under(read).length > 1) rates.merged += share / 2;
      else {
        errors.shifts.push([(read.box.top - box.top) / height(box), (read.box.bottom - box.bottom) / height(box)]);
        errors.confidences[read.text === text ? 'right' : 'wrong'].push(read.confidence);
        if (read.text === text) continue;
        rates.misread += share;
        aligned(text, read.text).forEach((part, at) =>
          errors.confusions.set(text.charAt(at), [...(errors.confusions.get(text.charAt(at)) ?? []), part]),
        );
      }
    }
  }
  rates.stray = errors.strays.length * share;
  return errors;
}

function split(word: TrueWord, random: Random): TrueWord[] {
  const { text, printed, box } = word;
  const at = random.int(1, text.length - 1);
  const [x, gap] = [box.left + (width(box) * at) / text.length, width(box) / text.length / 5];
  return [
    { ...word, text: text.slice(0, at), printed: printed?.slice(0, at), box: { ...box, right: x - gap } },
    { ...word, text: text.slice(at), printed: printed?.slice(at), box: { ...box, left: x + gap } },
  ];
}

/** One reader's attempt at a word. */
export function misreadText(
  printed: string,
  errors: Errors,
  strength: number,
  random: Random,
): Pick<Word, 'text' | 'confidence'> {
  const confused = (character: string): string => random.pick(errors.confusions.get(character) ?? [character]);
  const isWrong = random.chance(strength * errors.rates.misread);
  const text = (isWrong && printed.replace(/./g, confused)) || printed;
  return { text, confidence: random.pick(errors.confidences[isWrong ? 'wrong' : 'right']) };
}

/** A clean page as OCR might read it. `strength` multiplies the measured rates. */
export function misread(page: TruePage, errors: Errors, strength: number, random: Random): TruePage {
  const happens = (error: Exclude<keyof Errors['rates'], 'misread'>): boolean =>
    random.chance(strength * errors.rates[error] * UNEVEN_PRINT);
  const words: TrueWord[] = [];
  let [baseline, shift] = [NaN, [0, 0]];
  for (const { bold, ...word } of page.words) {
    // The reader gives all words of a line one height, and takes a row of dashes for a rule.
    if (word.box.bottom !== baseline) [baseline, shift] = [word.box.bottom, random.pick(errors.shifts)];
    if (happens('lost') || /^[-=*._]{4,}$/.test(word.text)) continue;
    const [size, [up = 0, down = 0]] = [height(word.box), word.sideways ? [] : shift];
    const [reach, inset] = [size * (1 + strength / 3), Math.min(size, width(word.box)) * random.between(0, 0.15)];
    const { left, top, right, bottom } = word.box;
    const box = {
      left: left + inset,
      right: right - inset,
      top: top + Math.min(up * reach, size / 4),
      bottom: bottom + Math.max(down * reach, -size / 4),
    };
    const { text, confidence } = misreadText(word.text, errors, strength, random);
    const read: TrueWord = { ...word, text, printed: word.text, box, confidence, source: 'ocr' };
    const last = words.at(-1);
    const isNext = last?.box.bottom === box.bottom && Math.abs(box.left - last.box.right) < MERGING_GAP * size;
    // A caption's colon is often printed with no space after it.
    if (last && isNext && (happens('merged') || (last.text.endsWith(':') && random.chance(0.15))))
      Object.assign(last, truthOf([last, read]), {
        text: last.text + text,
        printed: last.printed + word.text,
        box: boxAround([last, read]),
      });
    else words.push(...(text.length > 1 && happens('split') ? split(read, random) : [read]));
  }
  const strays = words.flatMap(({ box }): TrueWord[] => {
    if (!happens('stray')) return [];
    const stray = random.pick(errors.strays);
    const size = height(box) * random.magnitude(0.6, 2);
    const [left, top] = [random.between(0, page.width), box.top + size * random.between(-4, 4)];
    const place = { left, top, right: left + 0.6 * size * stray.text.length, bottom: top + size };
    const isFree = words.every((word) => sharedArea(word.box, place) === 0);
    return isFree
      ? [{ text: stray.text, confidence: stray.confidence, source: 'ocr', box: place, label: 'other' }]
      : [];
  });
  return { ...page, words: [...words, ...strays] };
}
