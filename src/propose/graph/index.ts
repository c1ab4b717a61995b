import type { Document } from '../../annotate/document';
import { textOf } from '../../annotate/span';
import { findDates } from '../../locale/dates';
import { withEvidence, type Candidate, type FieldCandidate } from '../../model/candidate';
import { FIELDS, NETWORK_FIELDS, type FieldName } from '../../model/fields';
import { candidateAt, type Claim } from '../candidate';
import type { Proposer } from '../proposer';
import { partiesOf } from './parties';
import { itemsOf } from './rows';
import { joinRuns, meanProbability, runsIn, wordsOf, type Run } from './runs';
import { valuesIn } from './values';

const claimOf = (runs: Run[], name: string): Claim => ({
  clue: { kind: 'network', probability: meanProbability(wordsOf(runs), name) },
});

/** Dates that a narrow column has broken over two lines, so that neither line holds one. */
function wrappedDates({ usage }: Document, runs: Run[]): Candidate[] {
  return joinRuns(runs.filter(({ line }) => line.dates.length === 0)).flatMap((joined) =>
    findDates(joined.map(textOf).join(' '), usage.dateOrder)
      .filter(({ swapped }) => !swapped)
      .map(({ value }) => candidateAt(joined, value, claimOf(joined, joined[0].name))),
  );
}

function candidatesOf(document: Document, field: FieldName, all: Run[]): FieldCandidate[] {
  // The currency is seldom a word of its own: it is the one that the total is in.
  const runs = all.filter(({ name }) => name === field || (field === 'currency' && name === 'total'));
  return [
    ...runs.flatMap((run) => valuesIn(document, FIELDS[field], run, claimOf([run], run.name))),
    ...(FIELDS[field] === 'date' ? wrappedDates(document, runs) : []),
  ].map((candidate) => ({ ...candidate, field }));
}

/** Values from the classes that the graph network left on the words. It is sure of no role, and so verifies nothing. */
export const graph: Proposer = (document) => {
  const runsByPage = document.pages.map((page) => page.rows.flat().flatMap(runsIn));
  const runs = runsByPage.flat();
  // On a later page, all but the amounts are only repeated.
  const isLater = ({ page, field }: FieldCandidate): boolean =>
    page !== document.pages[0]?.number && FIELDS[field] !== 'amount';
  const fields = [...NETWORK_FIELDS.flatMap((field) => candidatesOf(document, field, runs)), ...partiesOf(runs)];
  const items = itemsOf(document, runsByPage, { clue: { kind: 'row', table: 'network' } });
  return {
    fields: fields.map((found) => withEvidence(found, { laterPage: isLater(found) })),
    lineSets: items.length > 0 ? [items] : [],
  };
};
