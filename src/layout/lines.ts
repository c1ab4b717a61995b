import { boxAround, centreX, centreY, height, overlapX, overlapY, width, type Box } from '../model/box';
import type { Line, Page, Word } from '../model/page';

// Distances are shares of the text's height.
/** A wider gap ends a line. */
const LINE_GAP = 1;
/** In wide type of fixed pitch, a space is up to this many characters wide. */
const WIDE_SPACE = 1.7;
/** Words share a line when they share this much of the smaller one's height. */
const SAME_LINE = 0.55;
/** A word this many times as tall as its neighbour belongs to other text. */
const OTHER_SIZE = 1.9;

/** What OCR makes of dirt and of the sheet's edge: a character or two, below this confidence. */
const SPECK = 0.35;

const isSpeck = ({ source, text, confidence }: Word): boolean =>
  source === 'ocr' && text.length <= 2 && confidence < SPECK;

const lineOf = (words: Word[]): Line => ({
  words,
  text: words.map((word) => word.text).join(' '),
  box: boxAround(words),
});

/** The widest gap that a line goes on over after a word. */
const reachOf = ({ box, text }: Word): number =>
  Math.max(LINE_GAP * height(box), text.length > 2 ? (WIDE_SPACE * width(box)) / text.length : 0);

function continues(before: Word, after: Word, uprights: Box[]): boolean {
  const [last, next] = [before.box, after.box];
  const [small, large] = [Math.min(height(last), height(next)), Math.max(height(last), height(next))];
  const gap = next.left - last.right;
  if (
    gap > Math.min(reachOf(before), reachOf(after)) ||
    gap < -small / 2 ||
    overlapY(last, next) < SAME_LINE * small ||
    large > OTHER_SIZE * small
  )
    return false;
  const y = centreY(next);
  return !uprights.some(
    (rule) => centreX(rule) >= last.right - 1 && centreX(rule) <= next.left + 1 && rule.top < y && rule.bottom > y,
  );
}

function levelLines(words: Word[], rules: Box[]): Line[] {
  const uprights = rules.filter((rule) => height(rule) > width(rule));
  const lines: Word[][] = [];
  /** The lines that may still go on, each with its last word and how far that reaches. */
  const open = new Set<{ line: Word[]; end: Word; reach: number }>();
  for (const word of words.toSorted((a, b) => a.box.left - b.box.left)) {
    let best;
    for (const candidate of open) {
      const overlap = overlapY(candidate.end.box, word.box);
      if (word.box.left - candidate.end.box.right > candidate.reach) open.delete(candidate);
      else if (
        overlap >= 0 &&
        overlap > (best ? overlapY(best.end.box, word.box) : -1) &&
        continues(candidate.end, word, uprights)
      )
        best = candidate;
    }
    if (best) Object.assign(best, { end: word, reach: reachOf(word) }).line.push(word);
    else {
      const line = [word];
      lines.push(line);
      open.add({ line, end: word, reach: reachOf(word) });
    }
  }
  return lines.map(lineOf);
}

function sidewaysLines(words: Word[]): Line[] {
  const lines: Word[][] = [];
  words.forEach((word, at) => {
    const before = words[at - 1]?.box;
    const size = width(word.box);
    const follows =
      before && overlapX(before, word.box) > SAME_LINE * size && -overlapY(before, word.box) < LINE_GAP * size;
    if (follows) lines.at(-1)?.push(word);
    else lines.push([word]);
  });
  return lines.map(lineOf);
}

/** A page's lines as printed rows, top to bottom and left to right. Sideways lines come last, each as a row. */
export function rowsOf({ words, rules }: Page): Line[][] {
  const rows: Line[][] = [];
  const level = levelLines(
    words.filter((word) => !word.sideways && !isSpeck(word)),
    rules,
  );
  for (const line of level.sort((a, b) => centreY(a.box) - centreY(b.box))) {
    const row = rows.at(-1) ?? [];
    const fits = ({ box }: Line): boolean => {
      const small = Math.min(height(box), height(line.box));
      return overlapY(box, line.box) >= SAME_LINE * small && overlapX(box, line.box) < small;
    };
    if (row.length > 0 && row.every(fits)) row.push(line);
    else rows.push([line]);
  }
  const sideways = sidewaysLines(words.filter((word) => word.sideways));
  return [...rows.map((row) => row.sort((a, b) => a.box.left - b.box.left)), ...sideways.map((line) => [line])];
}
