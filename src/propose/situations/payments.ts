import { says } from '../../annotate/cues';
import type { Document, TextLine } from '../../annotate/document';
import { amountsIn, hasMoney, type Figure } from '../../annotate/money';
import { passagesOf } from '../../annotate/passages';
import { letterCount, spanOf } from '../../annotate/span';
import { PAYMENT_METHODS } from '../../locale/books';
import { meaningOf } from '../../locale/phrase-book';
import { withEvidence, type FieldCandidate } from '../../model/candidate';
import type { Situation } from '../../model/evidence';
import { absolute, compare, isZero, sum } from '../../model/money';
import { bySituation, numberCandidate, passageAt } from '../candidate';
import type { Proposer } from '../proposer';

type Row = TextLine[];

const size = ({ number }: Figure): string => absolute(number.value);

/** A dated row whose words start with a way of paying, as a hotel lists them among its charges. */
function isPayment(row: Row): boolean {
  const worded = row.find(
    (line) => letterCount(line.text) > 2 && line.dates.every(({ end }) => letterCount(line.text.slice(end)) > 2),
  );
  if (!worded || !row.some(hasMoney) || !row.some(({ dates }) => dates.length > 0)) return false;
  const opens = ({ start }: { start: number }): boolean =>
    letterCount(worded.text.slice(worded.dates[0]?.start === 0 ? worded.dates[0].end : 0, start)) === 0;
  return (
    worded.cues.every((cue) => !meaningOf(cue, 'fee')) &&
    (PAYMENT_METHODS.find(worded.text, worded.search).some(opens) ||
      worded.captions.some((hit) => opens(hit) && meaningOf(hit, 'amountPaid')))
  );
}

/** What has been paid, by rows of payments: each row's largest amount, unless the last row is their sum, and that sum. */
function paidIn(document: Document, rows: Row[], situation: Situation): FieldCandidate[] {
  const each = rows.flatMap((row) =>
    amountsIn(row)
      .filter((figure) => !isZero(size(figure)))
      .sort((a, b) => compare(size(b), size(a)))
      .slice(0, 1),
  );
  const [largest] = each.toSorted((a, b) => compare(size(b), size(a)));
  if (!largest) return [];
  const printed = {
    field: 'amountPaid' as const,
    ...numberCandidate(document, largest.line, largest.number, bySituation(situation)),
  };
  const parts = each.map(size);
  const whole = withEvidence({ ...printed, value: sum(parts) }, { inferred: { kind: 'sum-of-parts', parts } });
  return each.length > 1 ? [printed, whole] : [printed];
}

/** The last amount in the next row of figures may be what is left to pay. */
function leftAfter(document: Document, rows: Row[], deducted: Row[]): FieldCandidate[] {
  const last = deducted.at(-1);
  const next = last ? rows.slice(rows.indexOf(last) + 1).find((row) => row.some(hasMoney)) : undefined;
  return amountsIn(next ?? [])
    .slice(-1)
    .filter(({ line }) => line.captions.length === 0 && !says(next ?? [], 'credit', 'instalment'))
    .map(({ line, number }) => ({
      field: 'amountDue',
      ...numberCandidate(document, line, number, bySituation('remainder')),
    }));
}

/** Earlier invoices and instalments that are taken off, and payments among the rows. They count only if they lead to the amount due. */
export const payments: Proposer = (document) => {
  const passages = passagesOf(document);
  const rows = document.pages.flatMap((page) => page.rows);
  const deducted = rows.filter((row) => row.some((line) => passages.get(line) === 'deducted'));
  const paid = document.tillRoll ? [] : rows.filter((row) => !deducted.includes(row) && isPayment(row));
  return {
    fields: [
      ...leftAfter(document, rows, deducted),
      ...paidIn(document, deducted, 'deducted'),
      ...paidIn(document, paid, 'payment'),
    ],
    passages: paid.flat().map((line) => passageAt(spanOf(line), 'payment')),
  };
};
