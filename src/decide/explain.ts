import type { Candidate, Proposal } from '../model/candidate';
import { FIELD_NAMES, type FieldName } from '../model/fields';
import type { Invoice } from '../model/invoice';
import { assess, assessAll } from './assess';
import { gathered } from './proposed';
import { rankingOf } from './rank';
import type { Ranked } from './scored';

export interface FieldExplanation {
  field: FieldName;
  /** What XML and codes state, and then one candidate for each value on the page, best first. */
  ranked: Ranked[];
  /** Further prints of those values, and the network's readings of their places, each by its own evidence alone. */
  further: Ranked[];
  /** Those that their own evidence rules out. */
  ruledOut: Candidate[];
}

/** How one document's values came about. */
export interface Explanation {
  invoice: Invoice;
  fields: FieldExplanation[];
  /** The rival readings of its lines, by their amounts. */
  lineSets: string[][];
}

export function explain({ invoice, proposals }: { invoice: Invoice; proposals: Proposal[] }): Explanation {
  const proposed = gathered(proposals);
  const ranking = rankingOf(proposed);
  const statements = proposals.flatMap((proposal) => proposal.statements ?? []);
  const keyOf = ({ value, page, box, evidence }: Candidate): string =>
    [value, page, box, evidence.clue.kind, evidence.role?.pick.by].join();
  const fields = FIELD_NAMES.map((field): FieldExplanation => {
    const ranked = [
      ...assessAll(
        field,
        statements.flatMap(({ fields: stated }) => stated[field] ?? []),
      ),
      ...ranking(field),
    ];
    const shown = new Set(ranked.map(keyOf));
    const rest = proposed.candidates.filter((candidate) => candidate.field === field && !shown.has(keyOf(candidate)));
    return {
      field,
      ranked,
      further: assessAll(field, rest),
      ruledOut: rest.filter((candidate) => assess(field, candidate).length === 0),
    };
  });
  return {
    invoice,
    fields,
    lineSets: proposed.lineSets.map((lines) => lines.map(({ amount }) => amount?.value ?? '0')),
  };
}
