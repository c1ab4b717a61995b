import { annotated, captioned, inText } from '../../annotate/captioned';
import type { Document, TextLine } from '../../annotate/document';
import { above, below, gapDown, leftOf } from '../../annotate/neighbours';
import { candidateAt, secondReading, spanOf, type Span } from '../../annotate/span';
import { isIban } from '../../locale/check-digits';
import { findBics, findIbans } from '../../locale/identifiers';
import { meaningOf } from '../../locale/phrase-book';
import { changesDigit, repairSlip } from '../../locale/slips';
import type { Match } from '../../locale/text';
import type { Candidate, FieldCandidate } from '../../model/candidate';

const SCORE = { captioned: 0.95, checked: 0.85, failing: 0.6, guessed: 0.4, debited: 0.1, nearIban: 0.6 };
/** An IBAN that is read with this confidence and fails its check is more likely misprinted than misread. */
const CLEARLY_READ = 0.9;
/** Of several accounts, the first printed is the one to pay. */
const EACH_LATER = 0.02;

/** Whether the lines that lead to an account say that money is taken from it. */
function isDebited(line: TextLine): boolean {
  const leading = [
    line,
    ...leftOf(line).slice(0, 1),
    ...above(line)
      .slice(0, 1)
      .filter((upper) => gapDown(upper, line) < 1),
  ];
  return leading.some(({ captions }) => captions.some((hit) => meaningOf(hit, 'directDebit')));
}

function iban(span: Span, { value }: Match, evidence: string | undefined): Candidate[] {
  if (isDebited(span.line))
    return [
      candidateAt([span], value, {
        score: SCORE.debited,
        evidence: 'The account that is debited, which is the buyer’s',
      }),
    ];
  const claim = {
    score: evidence ? SCORE.captioned : SCORE.checked,
    evidence: evidence ?? 'It has the form of an IBAN',
  };
  if (isIban(value)) return [candidateAt([span], value, { ...claim, sureRole: true, proof: 'its check digits hold' })];
  const second = findIbans(secondReading(span) ?? '').find((other) => isIban(other.value))?.value;
  const repaired = second ?? (span.line.search.tolerant ? repairSlip(value, isIban) : undefined);
  const asRead = candidateAt([span], value, { ...claim, score: SCORE.failing });
  if (!repaired) return evidence || !span.line.search.tolerant ? [asRead] : [];
  const mended = candidateAt([span], repaired, {
    ...claim,
    evidence: `${claim.evidence}; a misreading was repaired by its check digits`,
    derived: true,
  });
  if (second || !changesDigit(value, repaired)) return [{ ...mended, doubt: undefined }];
  const guess = { ...mended, doubt: `“${asRead.text}” fails its check digits, and one digit was changed to pass them` };
  return asRead.legibility < CLEARLY_READ ? [guess, asRead] : [asRead, { ...guess, score: SCORE.guessed }];
}

/** An IBAN that a narrow column has broken over two lines. */
function wrapped(line: TextLine): Candidate[] {
  const start = line.text.search(/\b[A-Z]{2} ?\d\d[A-Z\d ]*$/);
  const [next] = start >= 0 && line.ibans.length === 0 ? below(line) : [];
  const [match] = next && gapDown(line, next) < 1 ? findIbans(`${line.text.slice(start)} ${next.text}`) : [];
  if (!next || !match || match.start > 0 || !isIban(match.value)) return [];
  const spans: [Span, Span] = [
    { line, start, end: line.text.length },
    { line: next, start: 0, end: match.end - (line.text.length - start) - 1 },
  ];
  return [
    candidateAt(spans, match.value, {
      score: SCORE.checked,
      evidence: 'It has the form of an IBAN',
      sureRole: true,
      proof: 'its check digits hold',
    }),
  ];
}

export function bank(document: Document): FieldCandidate[] {
  const captions = new Map(
    captioned(
      document,
      'iban',
      annotated((line) => line.ibans),
    ).map(({ match, evidence }) => [match, evidence]),
  );
  const ibans = document.lines.flatMap((line) =>
    line.ibans.flatMap((match) => iban(spanOf(line, match), match, captions.get(match))),
  );
  const named = captioned(document, 'bic', inText(findBics)).map(({ span, match, score, evidence, sure }) =>
    candidateAt([span], match.value, { score, evidence, sureRole: sure }),
  );
  const beside = document.lines.flatMap((line) =>
    line.ibans.flatMap(({ value, end }) =>
      inText(findBics)({ line, start: end, end: line.text.length })
        .filter((bic) => bic.value.slice(4, 6) === value.slice(0, 2))
        .map((bic) =>
          candidateAt([spanOf(line, bic)], bic.value, {
            score: SCORE.nearIban,
            evidence: 'It follows the IBAN, and is of the same country',
          }),
        ),
    ),
  );
  const inOrder = (field: 'iban' | 'bic', candidates: Candidate[]): FieldCandidate[] =>
    candidates.map((candidate, at) => ({ field, ...candidate, score: candidate.score - EACH_LATER * Math.min(at, 5) }));
  return [...inOrder('iban', [...ibans, ...document.lines.flatMap(wrapped)]), ...inOrder('bic', [...named, ...beside])];
}
