import type { Document } from '../../annotate/document';
import { spanOf, textOf } from '../../annotate/span';
import { findDates } from '../../locale/dates';
import { toShares } from '../../model/box';
import { kindOfField, type FieldKind } from '../../model/fields';
import type { Conventions, Finding } from '../../model/invoice';
import type { FieldLesson, Place, Subject } from '../../model/knowledge';
import { atOnePlace, findPrinted, isSame, keyOf, type Spans } from '../printed';
import { TYPED, typedCandidates } from '../typed-values';
import { isCaptioned, wordsIn } from './extents';
import { AT_PLACE, linesToSearch, locate, type Sought } from './locate';
import { boxOfSpans, surroundingsOf, wordsAround } from './surroundings';

/** Of a typed value's prints, this many are remembered. */
const MOST_PLACES = 3;

interface Print {
  spans: Spans;
  isTyped: boolean;
  conventions?: Partial<Conventions>;
}

const WAYS: Partial<Record<FieldKind, Partial<Conventions>[]>> = {
  date: [{ dateOrder: 'day-first' }, { dateOrder: 'month-first' }],
  amount: [{ decimalMark: '.' }, { decimalMark: ',' }],
};

/** Each print of a value, with the conventions under which it says that. */
function printsOf(document: Document, kind: FieldKind, value: string): Print[] {
  const lines = linesToSearch(document);
  const typed = lines.flatMap((line) =>
    (TYPED[kind]?.(line) ?? []).flatMap((match): Print[] => {
      const ways = (WAYS[kind] ?? [{}]).filter((way) =>
        typedCandidates(document, kind, line, match, { clue: AT_PLACE }, way).some((read) =>
          isSame(kind, read.value, value),
        ),
      );
      const spans: Spans = [spanOf(line, match)];
      const proven = kind === 'date' ? findDates(textOf(spans[0]))[0]?.proves : undefined;
      const conventions = proven ? { dateOrder: proven } : kind in WAYS && ways.length === 1 ? ways[0] : undefined;
      return ways.length > 0 ? [{ spans, isTyped: true, conventions }] : [];
    }),
  );
  return typed.length > 0 || kind in WAYS || kind === 'number'
    ? typed
    : findPrinted(lines, value).map((spans) => ({ spans, isTyped: false }));
}

const placeOfSpans = (spans: Spans): Pick<Finding, 'page' | 'box'> => ({
  page: spans[0].line.page.number,
  box: toShares(boxOfSpans(spans), spans[0].line.page),
});

/** A print's place, with the first way of finding its end that gives the print back. */
function placeOf(document: Document, sought: Sought, { spans, isTyped, conventions }: Print): Place | undefined {
  const kind = kindOfField(sought.field, sought.kind);
  const [{ line, start }, last, { pages }] = [spans[0], spans.at(-1) ?? spans[0], document];
  const page =
    pages.length < 2 ? undefined : line.page === pages[0] ? 'first' : line.page === pages.at(-1) ? 'last' : undefined;
  const described: Omit<Place, 'cut'> = {
    ...surroundingsOf(spans, kind === 'amount'),
    around: wordsAround(spans),
    glued: [/[^\s\d]*$/.exec(line.text.slice(0, start))?.[0] ?? '', last.line.text.charAt(last.end).trim()],
    words: wordsIn(spans[0]).length,
    lines: spans.length,
    ...(spans.slice(1).some((span) => isCaptioned(span.line)) && { inForm: true }),
    ...(page && { page }),
  };
  const cuts: Place['cut'][] = isTyped ? ['kind'] : kind === 'text' ? ['line', 'words'] : ['code', 'line', 'words'];
  return cuts
    .map((cut) => ({ ...described, cut }))
    .find((place) =>
      locate(document, { ...sought, conventions }, place).some(
        (found) => atOnePlace(found, placeOfSpans(spans)) && keyOf(found.text) === keyOf(spans.map(textOf).join('')),
      ),
    );
}

/**
 * Where a document prints a value: at the finding's own place if it does there, or else wherever it does.
 * Prints that are `taken` for something else do not count.
 */
export function learnPlaces(
  document: Document,
  sought: Sought,
  finding: Finding,
  taken: (print: Finding, shown: boolean) => Subject | undefined = () => undefined,
): Pick<FieldLesson, 'places' | 'shown' | 'conventions' | 'withheld'> & { isPrinted: boolean } {
  const kind = kindOfField(sought.field, sought.kind);
  const all = printsOf(document, kind, finding.value);
  const shown = all.filter(({ spans }) => atOnePlace(placeOfSpans(spans), finding)).slice(0, 1);
  // Totals stand at the end of an invoice, and all else at its start.
  const prints = shown.length > 0 ? shown : kind === 'amount' ? all.toReversed() : all;
  const owners = prints.map(({ spans }) => taken({ ...finding, ...placeOfSpans(spans) }, shown.length > 0));
  const free = prints.filter((_, at) => !owners[at]);
  const [owner] = free.length === 0 ? owners : [];
  const places = free.slice(0, 2 * MOST_PLACES).flatMap((print) => placeOf(document, sought, print) ?? []);
  const captioned = places.filter(({ caption }) => caption);
  const conventions = free[0]?.conventions;
  return {
    places: (captioned.length > 0 ? captioned : places).slice(0, MOST_PLACES),
    shown: shown.length > 0,
    isPrinted: all.length > 0,
    ...(conventions && { conventions }),
    ...(owner && { withheld: { kind: 'taken', subject: owner } }),
  };
}
