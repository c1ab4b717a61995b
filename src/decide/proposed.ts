import { holdsMiddle, type ShareBox } from '../model/box';
import {
  withEvidence,
  type Candidate,
  type FieldCandidate,
  type LineCandidate,
  type Passage,
  type Proposal,
  type TaxCandidate,
} from '../model/candidate';
import type { Story } from '../model/evidence';
import { withoutOffered } from './early-discount';

/** All that the proposers have put forward for one invoice. */
export interface Proposed {
  candidates: FieldCandidate[];
  lineSets: LineCandidate[][];
  spareLines: LineCandidate[];
  taxes: TaxCandidate[];
  rates: string[];
  usual: Proposal['usual'];
  /** What stands in an item's row is not the invoice's total or date, whatever heading stands over it. */
  isInItems(candidate: Candidate): boolean;
}

const isLevel = ([, top, , height]: ShareBox, [, other, , otherHeight]: ShareBox): boolean =>
  Math.abs(top + height / 2 - other - otherHeight / 2) < height / 2;

/** Rows of these are never the invoice's lines or taxes. A fee is a line, and an amount that is taken off may be one. */
const NO_ROWS: (Story | undefined)[] = ['before', 'after', 'instalment', 'order', 'remainder', 'payment'];

/** Tells the story of the first passage that holds a candidate's middle. */
function storyTeller(passages: Passage[]): (candidate?: Candidate) => Story | undefined {
  const byPage = new Map<number | undefined, Passage[]>();
  for (const passage of passages) if (!byPage.get(passage.page)?.push(passage)) byPage.set(passage.page, [passage]);
  return ({ page, box } = {} as Candidate) =>
    box && byPage.get(page)?.find((passage) => holdsMiddle(passage.box, box))?.story;
}

export function gathered(given: Proposal[]): Proposed {
  const proposals = withoutOffered(given);
  const storyOf = storyTeller(proposals.flatMap(({ passages = [] }) => passages));
  const without = (lines: LineCandidate[], stories: (Story | undefined)[]): LineCandidate[] =>
    lines.filter(({ amount }) => !stories.includes(storyOf(amount)));
  const all = proposals.flatMap(({ lineSets = [] }) => lineSets).map((lines) => without(lines, NO_ROWS));
  const lineSets = all
    .flatMap((lines) => {
      const own = without(lines, ['deducted', 'converted']);
      return own.length < lines.length ? [own, lines] : [lines];
    })
    .filter((lines) => lines.length > 0);
  const [likeliest = [], ...others] = lineSets;
  const filled = (line: LineCandidate): boolean => Boolean(line.quantity && line.unitPrice);
  const rows = new Map<number | undefined, ShareBox[]>();
  for (const { amount } of new Set([...likeliest, ...others.flat().filter(filled)]))
    if (amount?.box) rows.set(amount.page, [...(rows.get(amount.page) ?? []), amount.box]);
  const isInItems = ({ page, box }: Candidate): boolean =>
    box !== undefined && (rows.get(page) ?? []).some((row) => isLevel(row, box));
  return {
    candidates: proposals
      .flatMap(({ fields = [] }) => fields)
      .map((candidate) => {
        const story = storyOf(candidate);
        return story ? withEvidence(candidate, { story }) : candidate;
      }),
    lineSets,
    spareLines: without(
      proposals.flatMap(({ spareLines = [] }) => spareLines),
      [...NO_ROWS, 'deducted', 'converted'],
    ),
    taxes: proposals
      .flatMap(({ taxes = [] }) => taxes)
      .filter(
        ({ amount }) =>
          !(amount && isInItems(amount)) && [undefined, 'difference', 'card-slip'].includes(storyOf(amount)),
      ),
    rates: proposals.flatMap(({ rates = [] }) => rates),
    usual: proposals.find(({ usual }) => usual)?.usual,
    isInItems,
  };
}
