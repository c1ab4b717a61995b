import { boxAround, type Box } from '../../model/box';
import type { Word } from '../../model/page';
import { median } from '../../model/quantile';

/**
 * Why a person cannot see a glyph. It is `blended` into its ground by its colour or its size, or is `off` with its layer.
 * A `transcript` is unpainted over a picture, as a scanner's OCR is.
 */
export type Unseen = 'covered' | 'under-picture' | 'clipped' | 'blended' | 'off' | 'unpainted' | 'transcript';

export interface Glyph {
  text: string;
  /** Where it starts on its baseline. */
  x: number;
  y: number;
  /** The direction of writing, in radians clockwise from rightwards. */
  angle: number;
  length: number;
  size: number;
  bold: boolean;
  unseen?: Unseen;
}

// All distances are shares of the font size.
const [ASCENT, DESCENT] = [0.8, 0.2];
/** A gap wider than this ends a word. */
const WORD_GAP = 0.14;
/** The widest tracking that still reads as one word, where all its letters are spaced alike. */
const WIDEST_TRACKING = 0.6;
/** A glyph further off the baseline, or further back, than this starts another word. */
const STRAY = 0.45;
/** The same glyph drawn again within this distance only makes it bolder. */
const OVERPRINT = 0.1;
/** In radians: text further than this from level or upright is a watermark or a stamp. */
const SLANT = 0.12;
/** A watermark that is tiled over the page says it all within this many characters. */
const LONGEST_STAMP = 200;

/** Typesetters without a composed letter draw its accent as a glyph of its own. */
const ACCENTS: Record<string, string> = {
  '´': '\u0301',
  '`': '\u0300',
  ˆ: '\u0302',
  '¨': '\u0308',
  '˜': '\u0303',
  ˇ: '\u030c',
  '˚': '\u030a',
  '˘': '\u0306',
  '¸': '\u0327',
};

export const isSpace = (glyph: Glyph): boolean => /^\s+$/.test(glyph.text);
export const quarterTurns = (glyph: Glyph): number => (Math.round(glyph.angle / (Math.PI / 2)) + 4) % 4;
const isSlanted = ({ angle }: Glyph): boolean => Math.abs(Math.sin(2 * angle)) > 2 * SLANT;

export function boxOf({ x, y, angle, length, size }: Glyph): Box {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const xs = [x + ASCENT * size * sin, x + length * cos - DESCENT * size * sin];
  const ys = [y - ASCENT * size * cos, y + length * sin + DESCENT * size * cos];
  return { left: Math.min(...xs), top: Math.min(...ys), right: Math.max(...xs), bottom: Math.max(...ys) };
}

/** The gap from one glyph's end to the next one's start, or undefined where the next does not continue its line. */
export function gapBetween(a: Glyph, b: Glyph): number | undefined {
  const [cos, sin, size] = [Math.cos(a.angle), Math.sin(a.angle), Math.max(a.size, b.size)];
  const along = (b.x - a.x) * cos + (b.y - a.y) * sin;
  const across = (b.y - a.y) * cos - (b.x - a.x) * sin;
  if (quarterTurns(a) !== quarterTurns(b) || Math.abs(across) > STRAY * size || along < -STRAY * size) return undefined;
  return (along - a.length) / size;
}

function withoutOverprints(glyphs: Glyph[]): Glyph[] {
  const rows = new Map<number, Glyph[]>();
  return glyphs.filter((glyph) => {
    const row = Math.round(glyph.y);
    const isTwin = ({ text, x, y }: Glyph): boolean =>
      Math.abs(x - glyph.x) < OVERPRINT * glyph.size &&
      text === glyph.text &&
      Math.hypot(x - glyph.x, y - glyph.y) < OVERPRINT * glyph.size;
    const twin = rows.get(row)?.find(isTwin) ?? rows.get(row - 1)?.find(isTwin) ?? rows.get(row + 1)?.find(isTwin);
    if (twin) twin.bold = true;
    else if (!rows.get(row)?.push(glyph)) rows.set(row, [glyph]);
    return !twin;
  });
}

/** Cuts a list wherever `apart` says so of an item and the one before it. */
export function cut(glyphs: Glyph[], apart: (a: Glyph, b: Glyph) => boolean): Glyph[][] {
  const runs: Glyph[][] = [];
  glyphs.forEach((glyph, at) => {
    const before = glyphs[at - 1];
    if (!before || apart(before, glyph)) runs.push([glyph]);
    else runs.at(-1)?.push(glyph);
  });
  return runs;
}

/** A space that takes up no room is an artefact of the producer, not a word break. */
function withoutFalseSpaces(glyphs: Glyph[]): Glyph[] {
  return glyphs.filter((glyph, at) => {
    const [before, after] = [glyphs[at - 1], glyphs[at + 1]];
    if (!isSpace(glyph) || !before || !after || isSpace(before) || isSpace(after)) return true;
    return Math.abs(gapBetween(before, after) ?? Infinity) > WORD_GAP / 2;
  });
}

function splitAtGaps(run: Glyph[]): Glyph[][] {
  const gaps = run.slice(1).map((glyph, at) => gapBetween(run[at] ?? glyph, glyph) ?? 0);
  const tracking = gaps.length >= 2 ? Math.max(0, median(gaps) ?? 0) : 0;
  return cut(run, (a, b) => !(a.text in ACCENTS) && (gapBetween(a, b) ?? 0) > tracking + WORD_GAP);
}

function textOf(glyphs: Glyph[]): string {
  const texts = glyphs.map((glyph) => glyph.text);
  glyphs.forEach((glyph, at) => {
    const accent = ACCENTS[glyph.text];
    const [before, after] = [glyphs[at - 1], glyphs[at + 1]];
    if (!accent) return;
    if (after && (gapBetween(glyph, after) ?? 0) < -WORD_GAP)
      [texts[at], texts[at + 1]] = [after.text.replace('ı', 'i'), accent];
    else if (before && (gapBetween(before, glyph) ?? 0) < -WORD_GAP) texts[at] = accent;
  });
  return texts
    .join('')
    .replace(/[\ufb00-\ufb06]/g, (ligature) => ligature.normalize('NFKC'))
    .replace(/[\u00ad\u2010\u2011\u2212]/g, '-')
    .replace(/[\s\u200b-\u200f\u202a-\u202e\u2060]/g, '')
    .normalize('NFC');
}

/** The slanted text, in the order drawn. */
export const stampsOf = (drawn: Glyph[]): string =>
  cut(drawn.filter(isSlanted), (a, b) => isSpace(a) || (gapBetween(a, b) ?? Infinity) > WIDEST_TRACKING)
    .map(textOf)
    .join(' ')
    .slice(0, LONGEST_STAMP);

/** Joins a page's glyphs, in the order drawn, into words. */
export function wordsOfGlyphs(drawn: Glyph[]): Word[] {
  const glyphs = withoutFalseSpaces(withoutOverprints(drawn.filter((glyph) => glyph.size > 0 && !isSlanted(glyph))));
  return cut(glyphs, (a, b) => isSpace(a) || isSpace(b) || (gapBetween(a, b) ?? Infinity) > WIDEST_TRACKING)
    .flatMap(splitAtGaps)
    .map((run): Word => ({
      text: textOf(run),
      box: boxAround(run.map((glyph) => ({ box: boxOf(glyph) }))),
      source: 'text',
      confidence: 1,
      ...(run.every((glyph) => glyph.bold) && { bold: true }),
      ...(run.some((glyph) => quarterTurns(glyph) !== 0) && { sideways: true }),
    }))
    .filter((word) => word.text !== '');
}
