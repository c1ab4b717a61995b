import type { ShareBox } from '../model/box';
import type { Candidate, FieldCandidate, LineCandidate, Proposal, TaxCandidate } from '../model/candidate';
import { withoutOffered } from './early-discount';

/** All that the proposers have put forward for one invoice. */
export interface Proposed {
  candidates: FieldCandidate[];
  lineSets: LineCandidate[][];
  spareLines: LineCandidate[];
  taxes: TaxCandidate[];
  rates: string[];
  /** What stands in an item's row is not the invoice's total or date, whatever heading stands over it. */
  isInItems(candidate: Candidate): boolean;
}

const isLevel = ([, top, , height]: ShareBox, [, other, , otherHeight]: ShareBox): boolean =>
  Math.abs(top + height / 2 - other - otherHeight / 2) < height / 2;

export function gathered(all: Proposal[]): Proposed {
  const proposals = withoutOffered(all);
  const lineSets = proposals.flatMap(({ lineSets = [] }) => lineSets);
  const [likeliest = [], ...others] = lineSets;
  const filled = (line: LineCandidate): boolean => Boolean(line.quantity && line.unitPrice);
  const rows = new Map<number | undefined, ShareBox[]>();
  for (const { amount } of new Set([...likeliest, ...others.flat().filter(filled)]))
    if (amount?.box) rows.set(amount.page, [...(rows.get(amount.page) ?? []), amount.box]);
  const isInItems = ({ page, box }: Candidate): boolean =>
    box !== undefined && (rows.get(page) ?? []).some((row) => isLevel(row, box));
  return {
    candidates: proposals.flatMap(({ fields = [] }) => fields),
    lineSets,
    spareLines: proposals.flatMap(({ spareLines = [] }) => spareLines),
    taxes: proposals.flatMap(({ taxes = [] }) => taxes).filter(({ amount }) => !(amount && isInItems(amount))),
    rates: proposals.flatMap(({ rates = [] }) => rates),
    isInItems,
  };
}
