import { letterCount, textOf, trimmed, type Span } from '../../annotate/span';
import { COUNTRIES, LEGAL_FORMS } from '../../locale/books';
import { meaningOf } from '../../locale/phrase-book';
import { fold, overlaps } from '../../locale/text';
import type { CaptionKey } from '../../locale/vocabulary';
import { height } from '../../model/box';
import type { FieldCandidate } from '../../model/candidate';
import { candidateAt } from '../candidate';
import { joinRuns, meanProbability, wordsOf, type Joined, type Run } from './runs';
import { withoutCaption } from './values';

type Part = 'name' | 'address';

const ROLES = ['seller', 'buyer', 'delivery'] as const;
/** A block is offered for each party that it is at least this likely to be. */
const LEAST_ROLE = 0.25;
/** Neighbouring lines are two parties' where each is this likely to be its own. */
const FIRM_ROLE = 0.8;
/** Lines whose heights differ by more than this factor are not one name. */
const OTHER_TYPE = 1.35;

const firmRole = (runs: Run[], part: Part): string | undefined =>
  ROLES.find((role) => meanProbability(wordsOf(runs), `${role}.${part}`) >= FIRM_ROLE);

/** A logo over the name, or the name printed twice, is not a name of two lines. Nor does a name go on after its legal form. */
function goesOn(name: Joined, run: Run): boolean {
  const sizes = [name[0], run].map(({ line }) => height(line.box));
  const [first, next] = [name[0], run].map((span) => fold(textOf(span).split(' ')[0] ?? ''));
  const text = name.map(textOf).join(' ');
  const isWhole = LEGAL_FORMS.find(text).some(({ start, end }) => start > 0 && end >= text.length - 1);
  return first !== next && !isWhole && Math.max(...sizes) <= OTHER_TYPE * Math.min(...sizes);
}

/** A bracket that the words open at their end and never close belongs to what follows. */
function withoutOpening(span: Span): Span {
  const tail = / ?\([^ )]*$/.exec(textOf(span))?.[0].length ?? 0;
  return trimmed({ ...span, end: span.end - tail });
}

const NUMBERED: CaptionKey[] = ['vatId', 'companyId', 'phone', 'fax'];

/** The network may take in a caption that it has never seen: one that leads the value, or a detail's at either end. */
function withoutDetails(span: Span): Span {
  const { text, captions } = span.line;
  const [first] = captions.filter((hit) => hit.start <= span.start && overlaps(hit, span));
  const closing = (keys: CaptionKey[], close: RegExp): number | undefined =>
    first && meaningOf(first, ...keys)?.weak === false ? close.exec(text.slice(first.end))?.[0].length : undefined;
  // A heading that is taken whole for a name may be one: "Customer".
  const headed = first && first.start < span.start ? /^(?: ?:|$)/ : /^ ?:/;
  const lead =
    closing(['name', ...ROLES], headed) ?? closing(['address'], /^(?: ?:|$)/) ?? closing(NUMBERED, /^[ :]+\d{6,},/);
  const detail = captions.find(
    (hit) =>
      hit.start > span.start &&
      overlaps(hit, span) &&
      /[•·|] $/.test(text.slice(0, hit.start)) &&
      meaningOf(hit, ...NUMBERED),
  );
  const end = detail?.start ?? span.end;
  return trimmed({ ...span, start: first && lead !== undefined ? Math.min(first.end + lead, end) : span.start, end });
}

function candidatesOf(runs: Joined, part: Part): FieldCandidate[] {
  const [first, ...rest] = runs
    .map(withoutCaption)
    .map(withoutDetails)
    .map(withoutOpening)
    .filter(({ start, end }) => start < end);
  if (!first) return [];
  const joint = (span: Span, before: Span): string =>
    part === 'address' && span.line.row !== before.line.row ? ', ' : ' ';
  const value = rest.reduce(
    (text, span, at) => text + joint(span, rest[at - 1] ?? first) + textOf(span),
    textOf(first),
  );
  if (part === 'name' && [COUNTRIES, LEGAL_FORMS].some((book) => book.lookUp(value).length > 0)) return [];
  const words = wordsOf(runs);
  return ROLES.flatMap((role) => {
    const field = `${role}.${part}` as const;
    const mean = meanProbability(words, field);
    // One doubtful word leaves it open where the value ends.
    const probability =
      (mean +
        Math.min(...words.filter(({ text }) => text.length > 2).map((word) => meanProbability([word], field)), mean)) /
      2;
    return mean >= LEAST_ROLE && letterCount(value) > 1
      ? { field, ...candidateAt([first, ...rest], value, { clue: { kind: 'network', probability } }) }
      : [];
  });
}

/** Names and addresses. A block's extent is found first, and then its words vote on whose it is. */
export function partiesOf(runs: Run[]): FieldCandidate[] {
  return (['name', 'address'] as const).flatMap((part) => {
    const fits = (value: Joined, run: Run): boolean => {
      const [own, other] = [firmRole(value, part), firmRole([run], part)];
      return (!own || !other || own === other) && (part === 'address' || goesOn(value, run));
    };
    const own = runs.filter(({ name }) => name === part);
    return joinRuns(own, fits).flatMap((joined) => candidatesOf(joined, part));
  });
}
