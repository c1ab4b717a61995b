import { PAYMENT_METHODS, TITLES } from '../locale/books';
import { meaningOf } from '../locale/phrase-book';
import { overlaps, type Match } from '../locale/text';
import type { CaptionKey, CueKey } from '../locale/vocabulary';
import { centreX, height, overlapX } from '../model/box';
import type { CaptionLink } from '../model/evidence';
import type { Caption, Document, TextLine } from './document';
import { above, below, gapDown, rightOf, widened } from './neighbours';
import { boxOf, letterCount, spanOf, textOf, trimmed, wordingOf, type Span } from './span';

/** Finds the values of one type in a span. Offsets are those of the span's line. */
export type Finder<Found extends Match = Match> = (span: Span) => Found[];

export interface Captioned<Found extends Match = Match> {
  match: Found;
  span: Span;
  caption: Span;
  link: CaptionLink;
}

// Distances are in heights of the text.
/** A value further to the right than this may be another column's. */
const FAR_RIGHT = 22;
/** How far under its caption a value may stand. */
export const FAR_BELOW = 2.6;
/** More letters than this between a caption and a value make them unrelated. */
const MOST_FILLER = 24;
/** More letters than this there make a word, which ties them less closely. */
const STRAY_LETTERS = 3;
/** A line is nothing but captions when they hold this share of its letters. */
const BARE_SHARE = 0.8;
/** Another caption's claim to a value is worse than one loose tie to it, and better than two. */
const CLAIMED = 1.5;
/** Captions that only modify another do not end its value. */
const MODIFIERS: CaptionKey[] = ['including', 'excluding'];

/** Adapts a search in plain text to spans. */
export const inText =
  <Found extends Match>(find: (text: string) => Found[]): Finder<Found> =>
  (span) =>
    find(textOf(span)).map((match) => ({ ...match, start: match.start + span.start, end: match.end + span.start }));

/** Adapts one of a line's annotations to spans. */
export const annotated =
  <Found extends Match>(pick: (line: TextLine) => Found[]): Finder<Found> =>
  ({ line, start, end }) =>
    pick(line).filter((match) => match.start >= start && match.end <= end);

/** Whether a hit really captions something, rather than being a word of a value or a sentence. */
export function isCaption(line: TextLine, hit: Caption): boolean {
  const [before, after] = [line.text.slice(0, hit.start), line.text.slice(hit.end)];
  // A single letter, as in "T: 555 0100", is a caption only right before its colon or its number.
  if (/^\p{L}$/u.test(line.text.slice(hit.start, hit.end)) && !/^\.? ?:|^\.? [+(\d]/.test(after)) return false;
  if (hit.meanings.every(({ key }) => MODIFIERS.includes(key))) return false;
  // The letters that start a code, as in INV-2041, are no caption.
  if (
    /^[-/_]?[A-Z]*\d/.test(after) &&
    hit.end - hit.start <= 4 &&
    !/(no|nr|[°º#№])$/i.test(line.text.slice(hit.start, hit.end))
  )
    return false;
  if (
    /[\p{L}\d][-/_]$/u.test(before) &&
    /^[-/_]?\d/.test(after) &&
    !line.captions.some(({ end }) => end === hit.start - 1)
  )
    return false;
  return true;
}

/** Whether a line has a caption of one of these kinds that can mean nothing else. */
export const names = ({ captions }: TextLine, ...keys: CaptionKey[]): boolean =>
  captions.some((hit) => meaningOf(hit, ...keys)?.weak === false);

const captionsOf = (line: TextLine): Caption[] => line.captions.filter((hit) => isCaption(line, hit));

/** The stretch from `start` up to the next caption. */
function upToCaption(line: TextLine, start: number, skip: CaptionKey): Span {
  const ends = (hit: Caption): boolean => {
    const [before, after] = [line.text.slice(start, hit.start), line.text.slice(hit.end)];
    if (hit.start < start) return false;
    if (/^[ .]*:/.test(after)) return true;
    if (hit.meanings.every(({ weak }) => weak) || meaningOf(hit, skip, 'paymentTerms')) return false;
    // With no colon, it is a caption if a value follows it, or if it stands with nothing but other captions.
    return /^[ .#]*[A-Z]{0,3}[ -]?\d/.test(after) || !/[\p{L}\d]/u.test(before + after);
  };
  return { line, start, end: captionsOf(line).find(ends)?.start ?? line.text.length };
}

/** A line that holds nothing but captions, such as one waiting for its value. */
export function isBareCaption(line: TextLine): boolean {
  const covered = captionsOf(line).reduce((count, hit) => count + letterCount(line.text.slice(hit.start, hit.end)), 0);
  return (
    !/\d/.test(line.text) &&
    (line.text.endsWith(':') || (captionsOf(line).length > 0 && covered >= BARE_SHARE * letterCount(line.text)))
  );
}

/** All the text up to the next caption. */
export const findText: Finder = (span) => {
  const value = trimmed(span);
  const bare = span.start === 0 && isBareCaption(span.line) && PAYMENT_METHODS.lookUp(span.line.text).length === 0;
  value.end = value.start + textOf(value).search(/ [|•·]|$/);
  return !bare && /[\p{L}\d]{2}/u.test(textOf(value))
    ? [{ start: value.start, end: value.end, value: textOf(value) }]
    : [];
};

interface Placed<Found extends Match> {
  match: Found;
  line: TextLine;
  link: Omit<CaptionLink, 'text' | 'weak' | 'approximate' | 'title' | 'qualified'>;
}

function firstIn<Found extends Match>(
  span: Span,
  find: Finder<Found>,
  side: CaptionLink['side'],
): Placed<Found> | undefined {
  const [match] = find(span);
  if (!match) return undefined;
  const filler = letterCount(span.line.text.slice(span.start, match.start).replace(/\(.*?\)/g, ''));
  const labelled = /^[^:]{0,70}: ?$/.test(span.line.text.slice(span.start, match.start)) && span.start > 0;
  return filler > MOST_FILLER && !labelled
    ? undefined
    : { match, line: span.line, link: { side, wordsBeforeValue: filler > STRAY_LETTERS } };
}

function toTheRight<Found extends Match>(
  line: TextLine,
  key: CaptionKey,
  find: Finder<Found>,
): Placed<Found> | undefined {
  // A colon may stand apart, and a caption may be repeated in a second language.
  const next = rightOf(line).find(
    (other) =>
      /[\p{L}\d]/u.test(other.text) && !(isBareCaption(other) && other.captions.some((hit) => meaningOf(hit, key))),
  );
  const placed = next && firstIn(upToCaption(next, 0, key), find, 'right');
  if (!placed) return undefined;
  const [over] = above(next);
  const far = next.box.left - line.box.right > FAR_RIGHT * height(next.box);
  const claimed =
    over && isBareCaption(over) && gapDown(over, next) < 1 && !line.text.endsWith(':') && over.row < line.row;
  return { ...placed, link: { ...placed.link, far, claimed } };
}

function underneath<Found extends Match>(
  caption: Span,
  key: CaptionKey,
  find: Finder<Found>,
): Placed<Found> | undefined {
  const box = boxOf(caption);
  const reach = widened(box);
  const [first, second] = below(caption.line, reach);
  const inHeader = (caption.line.page.rows[caption.line.row] ?? []).filter(isBareCaption).length > 2;
  if (!first || gapDown(caption.line, first) > (inHeader ? 2 : 1) * FAR_BELOW) return undefined;
  const translated = isBareCaption(first) && first.captions.some((hit) => meaningOf(hit, key));
  const line = translated && second && gapDown(first, second) <= FAR_BELOW ? second : first;
  const span = upToCaption(line, 0, key);
  // The sweep of the local-structure paper starts from the token nearest to the caption.
  const distance = (match: Match): number => Math.abs(centreX(boxOf(spanOf(line, match))) - centreX(box));
  const [match] = find(span)
    .filter((found) => overlapX(boxOf(spanOf(line, found)), reach) > 0)
    .sort((a, b) => distance(a) - distance(b));
  if (!match) return undefined;
  const before = line.page.rows[line.row]?.findLast((other) => other.box.right < line.box.left);
  const claimed = before?.text.endsWith(':') && before.captions.length > 0;
  const wordsBeforeValue = letterCount(line.text.slice(0, match.start)) > STRAY_LETTERS;
  return { match, line, link: { side: 'below', claimed, wordsBeforeValue } };
}

const looseness = ({ link }: Placed<Match>): number =>
  Number(link.wordsBeforeValue) + Number(link.far ?? false) + (link.claimed ? CLAIMED : 0);

function place<Found extends Match>(caption: Span, key: CaptionKey, find: Finder<Found>): Placed<Found> | undefined {
  const { line } = caption;
  // "Number/Date" captions two values at once, and the first of them follows the second word.
  const twin = line.captions.find(
    (hit) => /^\.? ?\/ ?$/.test(line.text.slice(caption.end, hit.start)) && meaningOf(hit, 'issueDate'),
  );
  const rest = upToCaption(line, (twin && key.endsWith('Number') ? twin : caption).end, key);
  const own = firstIn(rest, find, 'line');
  if (own) return own;
  const after = textOf(trimmed(rest)).replace(/\(.*?\)?$/, '');
  if (/\d/.test(after) || (letterCount(after) > MOST_FILLER && !line.text.endsWith(':'))) return undefined;
  const right = rest.end === line.text.length ? toTheRight(line, key, find) : undefined;
  const [best] = [right, underneath(caption, key, find)]
    .filter((placed) => placed !== undefined)
    .sort((a, b) => looseness(a) - looseness(b));
  const translated = line.captions.some((hit) => hit.start >= caption.end && meaningOf(hit, key));
  const wordsAfterCaption = letterCount(after) > STRAY_LETTERS && !translated;
  return best && { ...best, link: { ...best.link, wordsAfterCaption } };
}

/** The value that each cue of one kind leads, sought as a caption's is. */
export const cued = <Found extends Match>(lines: TextLine[], key: CueKey, find: Finder<Found>): Captioned<Found>[] =>
  lines.flatMap((line) =>
    line.cues.flatMap((hit) => {
      const meaning = meaningOf(hit, key);
      // A caption that runs on past the cue, as "invoice no." does, is part of it.
      const end = Math.max(hit.end, ...line.captions.filter((other) => overlaps(other, hit)).map((other) => other.end));
      const caption = { line, start: hit.start, end };
      const placed = meaning && place(caption, 'other', find);
      if (!placed) return [];
      const wording = { text: wordingOf(caption), weak: meaning.weak, approximate: hit.approximate };
      const link = { ...placed.link, ...wording, qualified: false, title: false };
      return { match: placed.match, span: spanOf(placed.line, placed.match), caption, link };
    }),
  );

/** A title in a short line, where the word before it only says what kind of invoice it is. */
const isTitle = (caption: Span): boolean =>
  TITLES.lookUp(textOf(caption)).length > 0 && letterCount(caption.line.text) <= MOST_FILLER;

/**
 * The value of each caption of one kind: on its line, else to the right, else below. An empty caption has no value,
 * since the search stops at the next caption.
 */
export function captioned<Found extends Match>(
  { lines }: Pick<Document, 'lines'>,
  key: CaptionKey,
  find: Finder<Found>,
): Captioned<Found>[] {
  return lines.flatMap((line) =>
    line.captions.flatMap((hit, at) => {
      const meaning = meaningOf(hit, key);
      const caption = spanOf(line, hit);
      const placed = meaning && isCaption(line, hit) && place(caption, key, find);
      if (!placed) return [];
      const previous = line.captions[at - 1];
      const qualified =
        (meaning.weak ? /\p{L}{2}[.,]?[ -]$/u : /\p{L}{2}[ -]$/u).test(line.text.slice(0, hit.start)) &&
        !(previous && previous.end === hit.start - 1 && meaningOf(previous, key));
      const wording = { text: wordingOf(caption), weak: meaning.weak, approximate: Boolean(hit.approximate) };
      const link = { ...placed.link, ...wording, qualified, title: isTitle(caption) };
      return { match: placed.match, span: spanOf(placed.line, placed.match), caption, link };
    }),
  );
}
