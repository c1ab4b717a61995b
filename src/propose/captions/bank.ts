import { annotated, captioned, inText } from '../../annotate/captioned';
import type { Document, TextLine } from '../../annotate/document';
import { below, gapDown } from '../../annotate/neighbours';
import { secondReading, spanOf, type Span } from '../../annotate/span';
import { isIban } from '../../locale/check-digits';
import { findBics, findIbans } from '../../locale/identifiers';
import { changesDigit, repairSlip } from '../../locale/slips';
import { blankOut, type Match } from '../../locale/text';
import { withEvidence, type Candidate, type FieldCandidate } from '../../model/candidate';
import type { CaptionLink } from '../../model/evidence';
import { byCaption, candidateAt } from '../candidate';
import { nationalNumbersIn } from '../national-numbers';

/** An IBAN that is read with this confidence and fails its check is more likely misprinted than misread. */
const CLEARLY_READ = 0.9;

function iban(span: Span, { value }: Match, caption?: CaptionLink): Candidate[] {
  const clue = { kind: 'account', caption } as const;
  if (isIban(value)) return [candidateAt([span], value, { clue, checkDigits: 'hold' })];
  const second = findIbans(secondReading(span) ?? '').find((other) => isIban(other.value))?.value;
  const repaired = second ?? (span.line.search.tolerant ? repairSlip(value, isIban) : undefined);
  const asRead = candidateAt([span], value, { clue, checkDigits: 'fail' });
  if (!repaired) return caption || !span.line.search.tolerant ? [asRead] : [];
  const [digitChanged, clearlyRead] = [
    !second && changesDigit(value, repaired),
    asRead.evidence.legibility >= CLEARLY_READ,
  ];
  const mended = candidateAt([span], repaired, {
    clue,
    inferred: { kind: 'repair', digitChanged, clearlyRead },
    readings: undefined,
  });
  if (!digitChanged) return [mended];
  return clearlyRead ? [asRead, mended] : [mended, asRead];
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
  return [candidateAt(spans, match.value, { clue: { kind: 'account' }, checkDigits: 'hold' })];
}

/** Any word of eight capitals has a BIC's shape. So one must follow its IBAN, or else stand by it with a digit or the IBAN's bank code. */
function bicsBeside(line: TextLine, { value, start, end }: Match): Candidate[] {
  const near = line.page.rows.slice(Math.max(0, line.row - 1), line.row + 2).flat();
  return near.flatMap((other) =>
    findBics(blankOut(other.text, other === line ? [{ start, end }] : other.ibans))
      .filter((bic) => bic.value.slice(4, 6) === value.slice(0, 2))
      .filter(
        (bic) =>
          (other === line && bic.start >= end) || /\d/.test(bic.value) || value.startsWith(bic.value.slice(0, 4), 4),
      )
      .map((bic) => candidateAt([spanOf(other, bic)], bic.value, { clue: { kind: 'after-iban' } })),
  );
}

export function bank(document: Document): FieldCandidate[] {
  const captions = new Map(
    captioned(
      document,
      'iban',
      annotated((line) => line.ibans),
    ).map(({ match, link }) => [match, link]),
  );
  const ibans = document.lines.flatMap((line) =>
    line.ibans.flatMap((match) => iban(spanOf(line, match), match, captions.get(match))),
  );
  const domestic = document.lines.flatMap((line) =>
    nationalNumbersIn(line)
      .filter(({ field }) => field === 'iban')
      .map((match) =>
        candidateAt([spanOf(line, match)], match.value, { clue: { kind: 'account' }, checkDigits: 'hold' }),
      ),
  );
  const named = captioned(document, 'bic', inText(findBics)).map(({ span, match, link }) =>
    candidateAt([span], match.value, byCaption(link)),
  );
  const beside = document.lines.flatMap((line) => line.ibans.flatMap((match) => bicsBeside(line, match)));
  const inOrder = (field: 'iban' | 'bic', candidates: Candidate[]): FieldCandidate[] =>
    candidates.map((candidate, nth) => withEvidence({ field, ...candidate }, { nth }));
  return [
    ...inOrder('iban', [...ibans, ...document.lines.flatMap(wrapped), ...domestic]),
    ...inOrder('bic', [...named, ...beside]),
  ];
}
