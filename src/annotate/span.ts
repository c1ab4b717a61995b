import { memoised } from '../locale/memo';
import { fold, type Stretch } from '../locale/text';
import { boxAround, toShares, width, type Box } from '../model/box';
import type { Candidate } from '../model/candidate';
import type { Word } from '../model/page';
import type { TextLine } from './document';

/** A stretch of one line. */
export interface Span extends Stretch {
  line: TextLine;
}

/** What a proposer says of a value, beside what its words show. */
export type Claim = Pick<Candidate, 'score' | 'evidence' | 'sureRole' | 'doubt'>;

/** Two readers that agree prove the characters only when each is at least this sure. */
const [SURE_FIRST, SURE_SECOND] = [0.9, 0.8];

export const spanOf = (line: TextLine, { start, end }: Stretch = { start: 0, end: line.text.length }): Span => ({
  line,
  start,
  end,
});
export const textOf = ({ line, start, end }: Span): string => line.text.slice(start, end);
export const letterCount = memoised((text): number => text.match(/\p{L}/gu)?.length ?? 0);

/** The words that a span touches, each with the part of its box that the span covers. */
export function piecesOf({ line, start, end }: Span): (Span & { word: Word; box: Box })[] {
  let next = 0;
  const pieces = [];
  for (const word of line.words) {
    const from = next;
    if (from >= end) break;
    next += word.text.length + 1;
    const [first, last] = [Math.max(start, from), Math.min(end, next - 1)];
    if (first >= last) continue;
    const x = (offset: number): number => word.box.left + (width(word.box) * (offset - from)) / word.text.length;
    const { top, bottom } = word.box;
    const box = word.sideways ? word.box : { left: x(first), top, right: x(last), bottom };
    pieces.push({ line, start: first, end: last, word, box });
  }
  return pieces;
}

export function boxOf(span: Span): Box {
  const pieces = piecesOf(span);
  return pieces.length > 0 ? boxAround(pieces) : span.line.box;
}

/** The span without the spaces and punctuation that lead into it or trail after it. */
export function trimmed(span: Span): Span {
  const text = textOf(span);
  const lead = /^[\s:;.,|=•·*_–—-]*/.exec(text)?.[0].length ?? 0;
  const tail = /[\s:;,|=•·*_(</–—-]*$/.exec(text.slice(lead))?.[0].length ?? 0;
  return { line: span.line, start: span.start + lead, end: span.end - tail };
}

/** The words of a span as the second reader saw them, where it saw them all. */
export function secondReading(span: Span): string | undefined {
  const texts = piecesOf(span).map(({ word }) => word.second?.text);
  return texts.every((text) => text !== undefined) ? texts.join(' ') : undefined;
}

function readingOf(words: Word[]): Pick<Candidate, 'source' | 'legibility' | 'proof' | 'doubt'> {
  const legibility = Math.min(1, ...words.map((word) => word.confidence));
  const scanned = words.filter((word) => word.source === 'ocr');
  if (scanned.length === 0)
    return { source: 'text', legibility, proof: legibility === 1 ? 'in the PDF’s own text' : undefined };
  const bare = (text = ''): string => text.replace(/^[^\p{L}\d-]+|[^\p{L}\d]+$|\s/gu, '');
  const agreed = scanned.every(
    ({ text, confidence, second }) =>
      second && bare(second.text) === bare(text) && confidence >= SURE_FIRST && second.confidence >= SURE_SECOND,
  );
  const disputed = scanned.find(
    ({ text, second }) => second && second.confidence >= SURE_SECOND && fold(second.text) !== fold(text),
  );
  return {
    source: 'ocr',
    legibility,
    proof: agreed ? 'read alike by two readers' : undefined,
    doubt: disputed && `It was read twice, once as “${disputed.text}” and once as “${disputed.second?.text}”`,
  };
}

/** A candidate from the spans that print it, placed on the first one's page. */
export function candidateAt(
  spans: [Span, ...Span[]],
  value: string,
  claim: Pick<Candidate, 'score' | 'evidence'> & Partial<Candidate>,
): Candidate {
  const { page } = spans[0].line;
  const reading = readingOf(spans.flatMap(piecesOf).map(({ word }) => word));
  const box = toShares(
    boxAround(spans.filter(({ line }) => line.page === page).map((span) => ({ box: boxOf(span) }))),
    page,
  );
  const doubt = claim.doubt ?? (claim.proof ? undefined : reading.doubt);
  return {
    value,
    text: spans.map(textOf).join(' '),
    page: page.number,
    box,
    ...reading,
    ...claim,
    proof: claim.proof ?? reading.proof,
    doubt,
  };
}

export const quoted = (span: Span): string => `“${textOf(trimmed(span))}”`;
