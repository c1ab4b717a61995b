import type { ShareBox } from '../model/box';
import type { Candidate, FieldCandidate, LineCandidate } from '../model/candidate';
import type { Evidence } from './evidence';

/** What a value inside the item table keeps of its score for a field of the whole invoice. */
const IN_ITEMS = 0.1;

/** A total that is plainly captioned outweighs the table's claim to its row. Shipping that is billed as an item does not. */
const isSpared = ({ field, sureRole }: FieldCandidate): boolean =>
  field === 'currency' || (Boolean(sureRole) && field !== 'shipping' && field !== 'discount');

const isLevel = ([, top, , height]: ShareBox, [, other, , otherHeight]: ShareBox): boolean =>
  Math.abs(top + height / 2 - other - otherHeight / 2) < height / 2;

/** What stands in an item's row is not the invoice's total or date, whatever heading stands over it. */
export function outsideItems(evidence: Evidence): Evidence {
  const [likeliest = [], ...others] = evidence.lineSets;
  const filled = (line: LineCandidate): boolean => Boolean(line.quantity && line.unitPrice);
  const rows = new Map<number | undefined, ShareBox[]>();
  for (const { amount } of new Set([...likeliest, ...others.flat().filter(filled)]))
    if (amount?.box) rows.set(amount.page, [...(rows.get(amount.page) ?? []), amount.box]);
  const inItems = ({ page, box }: Candidate): boolean =>
    box !== undefined && (rows.get(page) ?? []).some((row) => isLevel(row, box));
  return {
    ...evidence,
    candidates: evidence.candidates.map((candidate) =>
      inItems(candidate) && !isSpared(candidate) ? { ...candidate, score: candidate.score * IN_ITEMS } : candidate,
    ),
    taxes: evidence.taxes.filter(({ amount }) => !(amount && inItems(amount))),
  };
}
