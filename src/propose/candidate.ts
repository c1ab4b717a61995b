import type { Document, TextLine } from '../annotate/document';
import { boxOf, piecesOf, spanOf, textOf, type Span } from '../annotate/span';
import type { CurrencyMatch } from '../locale/currencies';
import type { NumberMatch } from '../locale/numbers';
import { fold } from '../locale/text';
import { boxAround, toShares } from '../model/box';
import type { Candidate, Passage } from '../model/candidate';
import type { CaptionLink, Evidence, Form, Situation, Story } from '../model/evidence';
import type { Word } from '../model/page';

/** What a proposer knows of a value, beside what its words show. */
export type Claim = Pick<Evidence, 'clue'> & Partial<Evidence>;

/** Two readers agree or differ only where each is at least this sure. */
const [SURE_FIRST, SURE_SECOND] = [0.9, 0.8];

function readingOf(words: Word[]): Pick<Evidence, 'legibility' | 'read' | 'readings'> {
  const legibility = Math.min(1, ...words.map((word) => word.confidence));
  const scanned = words.filter((word) => word.source === 'ocr');
  if (scanned.length === 0) return { legibility, read: legibility === 1 ? 'text-layer' : undefined };
  const bare = (text = ''): string => text.replace(/^[^\p{L}\d-]+|[^\p{L}\d]+$|\s/gu, '');
  const agreed = scanned.every(
    ({ text, confidence, second }) =>
      second && bare(second.text) === bare(text) && confidence >= SURE_FIRST && second.confidence >= SURE_SECOND,
  );
  const disputed = scanned.find(
    ({ text, second }) => second && second.confidence >= SURE_SECOND && fold(second.text) !== fold(text),
  );
  return {
    legibility,
    read: agreed ? 'two-readers' : undefined,
    readings: disputed?.second && [disputed.text, disputed.second.text],
  };
}

/** A candidate from the spans that print it, placed on the first one's page. */
export function candidateAt(spans: [Span, ...Span[]], value: string, claim: Claim): Candidate {
  const { page } = spans[0].line;
  const words = spans.flatMap(piecesOf).map(({ word }) => word);
  const boxes = spans.filter(({ line }) => line.page === page).map((span) => ({ box: boxOf(span) }));
  return {
    value,
    text: spans.map(textOf).join(' '),
    source: words.some(({ source }) => source === 'ocr') ? 'ocr' : 'text',
    page: page.number,
    box: toShares(boxAround(boxes), page),
    evidence: { ...readingOf(words), ...claim },
  };
}

/** A number as a candidate. Where its thousands could be decimals and the document does not say, it is a guess. */
export function numberCandidate({ usage }: Document, line: TextLine, number: NumberMatch, claim: Claim): Candidate {
  const isGuessed = number.ambiguous && !usage.decimalMarkShown;
  return candidateAt(
    [spanOf(line, number)],
    number.value,
    isGuessed ? { ...claim, inferred: { kind: 'decimal-mark' } } : claim,
  );
}

/** What leaves it open whether a sign means the currency that it is taken for. */
export function signFacts({ usage }: Document, { value, shared }: CurrencyMatch): Partial<Evidence> {
  const isGuessed = shared !== undefined && !usage.signs[shared]?.isSure;
  const currencyDoubt = isGuessed ? 'country' : usage.lapsed.includes(value) ? 'lapsed' : undefined;
  return { sharedSign: shared !== undefined, currencyDoubt };
}

export const byCaption = (caption: CaptionLink): Claim => ({ clue: { kind: 'caption', caption } });
export const byForm = (form: Form): Claim => ({ clue: { kind: 'form', form } });

export const bySituation = (situation: Situation, caption?: CaptionLink): Claim => ({
  clue: { kind: 'situation', situation, caption },
});

export const passageAt = (span: Span, story: Story): Passage => ({
  story,
  page: span.line.page.number,
  box: toShares(boxOf(span), span.line.page),
});
