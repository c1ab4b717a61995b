import { fromShares, height, overlapX, overlapY } from '../../model/box';
import { withEvidence, type Candidate, type LineCandidate, type Proposal } from '../../model/candidate';
import { isFromNetwork } from '../../model/evidence';
import { NETWORK_FIELDS } from '../../model/fields';
import type { Page } from '../../model/page';
import { isProven } from '../../model/row-arithmetic';
import { meanProbability } from './runs';

type Row = Partial<Record<string, Candidate>>;

const isNetworks = ([first]: LineCandidate[]): boolean =>
  first?.amount !== undefined && isFromNetwork(first.amount.evidence);
const multipliesOut = (lines: LineCandidate[]): boolean => lines.some(isProven);

/**
 * The proposals with the graph network's probability on each value, whoever proposed it. Its own rows stay only where
 * no rule has found one that multiplies out, since rules cut a table that they understand more exactly.
 */
export function withSupport(proposals: Proposal[], pages: Page[]): Proposal[] {
  const classed = new Map(
    pages.filter(({ words }) => words.some(({ entities }) => entities)).map((page) => [page.number, page]),
  );
  function supported<Kind extends Candidate>(candidate: Kind, name: string): Kind {
    const page = classed.get(candidate.page ?? 0);
    if (!page || !candidate.box || name === 'currency') return candidate;
    const box = fromShares(candidate.box, page);
    const { text = '' } = candidate;
    // The box of a value of several lines may take in words that are no part of it.
    const words = page.words.filter(
      (word) =>
        overlapY(word.box, box) > height(word.box) / 2 &&
        overlapX(word.box, box) > 0 &&
        (word.text.includes(text) || text.includes(word.text.replace(/^.*:(?=.)|[,.:;]$/g, ''))),
    );
    return withEvidence(candidate, { support: meanProbability(words, name) });
  }
  // Rival readings share rows, and deciding tells them by that.
  const done = new Map<Row, Row>();
  const each = (rows: Row[], prefix: string): Row[] =>
    rows.map((row) => {
      const cells = (): [string, Candidate | undefined][] =>
        Object.entries(row).map(([key, cell]) => [key, cell && supported(cell, prefix + key)]);
      const own = done.get(row) ?? Object.fromEntries(cells());
      done.set(row, own);
      return own;
    });
  const isUnderstood = proposals.some(({ lineSets = [] }) =>
    lineSets.some((set) => !isNetworks(set) && multipliesOut(set)),
  );
  // It takes the letterhead for the seller's, which is wrong where another has written the invoice.
  const { parties: { issuer } = {}, roles = [] } = proposals.find(({ parties }) => parties) ?? {};
  const isNamed = roles.some(({ role, print }) => role === 'seller' && print.heading);
  const misled = issuer === 'buyer' ? ['seller.', 'buyer.'] : issuer && isNamed ? ['seller.'] : [];
  return proposals.map((proposal) => ({
    ...proposal,
    fields: proposal.fields?.flatMap((candidate) => {
      if (misled.some((party) => candidate.field.startsWith(party)))
        return isFromNetwork(candidate.evidence) ? [] : candidate;
      const { clue } = candidate.evidence;
      const isKnownKind = NETWORK_FIELDS.includes(candidate.field) && !(clue.kind === 'caption' && clue.ofGroup);
      return isKnownKind ? supported(candidate, candidate.field) : candidate;
    }),
    lineSets: proposal.lineSets
      ?.filter((set) => !(isUnderstood && isNetworks(set)))
      .map((lines) => each(lines, 'line.')),
    taxes: proposal.taxes && each(proposal.taxes, 'tax.'),
  }));
}
