import type { Document, TextLine } from '../../annotate/document';
import { leftOf } from '../../annotate/neighbours';
import { textOf } from '../../annotate/span';
import { parseValue } from '../../locale/parse-value';
import type { Candidate } from '../../model/candidate';
import { kindOfField } from '../../model/fields';
import type { FieldLesson, Place } from '../../model/knowledge';
import { candidateAt, type Claim } from '../../propose/candidate';
import { isAlike, keyOf } from '../printed';
import { typedCandidates } from '../typed-values';
import { extentsIn, isName, type Extent } from './extents';
import { surroundingsOf, wordsAround, type Surroundings } from './surroundings';

export type Sought = Pick<FieldLesson, 'field' | 'kind' | 'conventions'>;

export const AT_PLACE = { kind: 'lesson', found: 'place', trusted: true } as const;

/** What each agreement adds to a stretch's fit. */
const WEIGHT = {
  caption: 3,
  label: 1,
  around: 2,
  across: 1,
  down: 0.5,
  shape: 0.8,
  right: 0.5,
  page: 0.3,
  /** An annex may repeat the head of the first page with other values, and fit better in all else. */
  captionOnPage: 5,
  order: 0.05,
};
/** In shares of the page's width: how far a value may stray across and down, and a word from its offset. */
const [ACROSS, DOWN, WORD_ACROSS, WORD_DOWN] = [0.025, 0.03, 0.05, 0.008];
/** With no caption to go by, this share of the words around a value must be there. */
const FAMILIAR = 0.4;
/** Another value whose fit is within this much of the best one's is its rival. */
const CLOSE = 0.4;
/** Values stand on this many pages at the start of an invoice, or at its end. */
const END_PAGES = 4;
/** The words around a stretch are sought among this many of the nearest. */
const NEAREST = 60;

interface Fit extends Extent {
  fit: number;
  /** Its caption is as taught; or has been set anew; or it is told by the words around it; or its caption is smudged. */
  told: 'by caption' | 'by moved caption' | 'by place' | 'doubtfully';
  sameShape: boolean;
}

const isAligned = ([left, , right]: Place['box'], [otherLeft, , otherRight]: Place['box']): boolean =>
  [left - otherLeft, right - otherRight, (left + right - otherLeft - otherRight) / 2].some(
    (gap) => Math.abs(gap) < ACROSS,
  );

function shareAround({ around, box }: Place, { spans }: Extent, seen: Surroundings): number {
  const near = wordsAround(spans, NEAREST);
  // A value that is set flush right grows to the left.
  const growth = seen.box[2] - seen.box[0] - (box[2] - box[0]);
  const found = around.filter(([word, dx, dy]) =>
    near.some(
      ([other, x, y]) =>
        Math.abs(y - dy) < WORD_DOWN &&
        Math.min(Math.abs(x - dx), Math.abs(x - dx - growth)) < WORD_ACROSS &&
        isAlike(word, other, spans[0].line.search.tolerant),
    ),
  );
  return found.length / Math.max(1, around.length);
}

/** It may be only the last group of a longer code. */
const followsDigits = ({ spans: [{ line, start }], match }: Extent): boolean =>
  !match && /\d $/.test(line.text.slice(0, start));

/** A row of headings is set anew for each invoice: a heading may move across or wrap, but keeps its company. */
function isUnderMovedHeading(place: Place, { spans }: Extent, seen: Surroundings): boolean {
  if (place.caption === 'left' || !seen.above || seen.inline || !` ${place.above}`.endsWith(` ${seen.above}`))
    return false;
  const near = new Set(wordsAround(spans, NEAREST).map(([word]) => word));
  const isWhole = place.above
    .split(' ')
    .every((word) => seen.above.includes(word) || word.length < 3 || near.has(word));
  return isWhole && place.around.filter(([word]) => near.has(word)).length >= FAMILIAR * place.around.length;
}

function fitOf(place: Place, extent: Extent, isAmount: boolean, { pages }: Document): Fit | undefined {
  const { line } = extent.spans[0];
  if (place.opens && followsDigits(extent)) return undefined;
  const seen = surroundingsOf(extent.spans, isAmount);
  const agrees = (side: 'left' | 'above' | 'right'): boolean =>
    place[side] !== '' && isAlike(keyOf(place[side]), keyOf(seen[side]), line.search.tolerant);
  const [left, over, across] = [agrees('left'), agrees('above'), isAligned(place.box, seen.box)];
  const captioned = place.caption === 'left' ? left : place.caption === 'above' && over && across && !seen.inline;
  const moved = !captioned && (extent.match !== undefined || seen.opens) && isUnderMovedHeading(place, extent, seen);
  if (!captioned && !moved && !across) return undefined;
  const around = shareAround(place, extent, seen);
  const [down, sameShape] = [Math.abs(place.box[1] - seen.box[1]) < DOWN, place.shape === seen.shape];
  const isOnPage = line.page === pages.at(place.page === 'last' ? -1 : 0);
  const fit =
    (captioned || moved ? WEIGHT.caption + WEIGHT.captionOnPage * Number(isOnPage && !isAmount) : 0) +
    WEIGHT.label * (Number(left) + Number(over)) +
    WEIGHT.around * around +
    WEIGHT.across * Number(across) +
    WEIGHT.down * Number(down) +
    WEIGHT.shape * Number(sameShape && !isAmount) +
    WEIGHT.right * Number(agrees('right')) +
    WEIGHT.page * Number(place.page !== undefined && isOnPage) +
    (WEIGHT.order * (isAmount ? 1 : -1) * pages.indexOf(line.page)) / pages.length;
  const fitting = (told: Fit['told']): Fit => ({ ...extent, fit, told, sameShape });
  if (captioned) return fitting('by caption');
  if (moved) return fitting('by moved caption');
  // In a sentence, the words that follow a value tell it as well as the line over it.
  if (place.caption === 'above' && agrees('right') && !seen.inline && around >= FAMILIAR) return fitting('by place');
  // A scan's caption may be beyond reading.
  if (place.caption) {
    const isSmudged = [line, ...leftOf(line).slice(0, 1)].some(({ words }) =>
      words.some(({ confidence }) => confidence < 0.8),
    );
    return isSmudged && around >= FAMILIAR && (sameShape || isAmount) ? fitting('doubtfully') : undefined;
  }
  if (place.opens && !seen.opens && !extent.match) return undefined;
  if (seen.inline || (!left && !over && around < FAMILIAR && !(down && sameShape && line.page === pages[0])))
    return undefined;
  // Where a value is left out, the next one moves up into its place, and brings its own caption.
  const isHeadedOtherwise = isAmount && place.above !== '' && seen.above !== '' && !over;
  return isHeadedOtherwise || (seen.caption && !agrees(seen.caption)) ? undefined : fitting('by place');
}

function candidatesOf(
  document: Document,
  sought: Sought,
  fit: Fit,
  place: Place,
  rival?: 'close' | 'captioned',
): Candidate[] {
  const kind = kindOfField(sought.field, sought.kind);
  const { spans, match, told, sameShape } = fit;
  const text = spans.map(textOf).join(sought.field.endsWith('address') ? ', ' : ' ');
  const lacksDigits = kind === 'code' && /9/.test(place.shape) && !/\d/.test(text);
  const claim: Claim = {
    clue: {
      ...AT_PLACE,
      rival,
      trusted: told === 'by caption',
      flaw: told === 'doubtfully' ? 'smudged-caption' : lacksDigits ? 'no-digits' : undefined,
    },
    // Where a text ends is a guess, and so is a code that is written unlike the last.
    openEnded: !match && !(kind === 'code' && sameShape && place.lines === 1 && !followsDigits(fit)),
  };
  const parsed = kind === 'text' || kind === 'code' ? { value: text } : parseValue(kind, text, document.usage);
  return match
    ? typedCandidates(document, kind, spans[0].line, match, claim, sought.conventions)
    : 'value' in parsed
      ? [candidateAt(spans, parsed.value, claim)]
      : [];
}

/** The lines that may hold a taught value. */
export const linesToSearch = ({ pages }: Document): TextLine[] =>
  pages.filter((_, at) => at < END_PAGES || at >= pages.length - END_PAGES).flatMap(({ rows }) => rows.flat());

/** The value at a place, followed by its rivals. */
export function locate(document: Document, sought: Sought, place: Place): Candidate[] {
  const kind = kindOfField(sought.field, sought.kind);
  // Words alone are no period or other run of figures. An address may lack its numbers.
  const needsDigits = kind === 'text' && /9.*9/.test(place.shape) && !sought.field.endsWith('address');
  const fits = linesToSearch(document)
    .flatMap((line) => extentsIn(line, place, kind, isName(sought.field)))
    .flatMap((extent) => fitOf(place, extent, kind === 'amount', document) ?? [])
    .filter(({ spans }) => !needsDigits || spans.some((span) => /\d/.test(textOf(span))))
    .sort((a, b) => b.fit - a.fit);
  const [best] = fits;
  if (!best) return [];
  const elsewhere = (fit: Fit): boolean => fit.match !== undefined || fit.spans[0].line !== best.spans[0].line;
  const [first, ...others] = candidatesOf(document, sought, best, place);
  const isNamed = ({ told, spans }: Fit): boolean =>
    told === 'by caption' || (told === 'by moved caption' && spans[0].line.page !== best.spans[0].line.page);
  const rivals = fits
    .slice(1)
    .filter((fit) => elsewhere(fit) && (fit.fit > best.fit - CLOSE || isNamed(fit)))
    .flatMap((fit) => candidatesOf(document, sought, fit, place, fit.fit > best.fit - CLOSE ? 'close' : 'captioned'))
    .filter(({ value }) => value !== first?.value);
  return first ? [first, ...others, ...rivals] : [];
}
