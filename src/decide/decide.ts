import type { LocatedStatement, Proposal } from '../model/candidate';
import { FIELD_NAMES } from '../model/fields';
import type { Invoice } from '../model/invoice';
import { chooseAmounts } from './amounts';
import { withDiscountDate } from './early-discount';
import { chooseFields } from './fields';
import { gathered } from './proposed';
import { prove } from './prove';
import { rankingOf } from './rank';
import { reconcile, statedValues } from './statements';

type About = Pick<Invoice, 'pages' | 'language' | 'conventions'>;

function finish(invoice: Invoice): Invoice {
  const inOrder = FIELD_NAMES.flatMap((field) => (invoice.fields[field] ? [[field, invoice.fields[field]]] : []));
  return prove({ ...invoice, fields: Object.fromEntries(inOrder) });
}

/** Ranks all that is read from the page, and picks the values that fit together. */
export function choose(proposals: Proposal[], about: About): Invoice {
  const proposed = gathered(proposals);
  const ranking = rankingOf(proposed);
  const { fields: amounts, lines, taxes } = chooseAmounts(proposed, ranking);
  const fields = withDiscountDate({ ...chooseFields(ranking, amounts), ...amounts }, proposals);
  return { ...about, fields, lines, taxes, warnings: [] };
}

/** What was read, held against what XML and codes state, and checked. */
export const withStatements = (read: Invoice, proposals: Proposal[]): Invoice =>
  finish(proposals.flatMap(({ statements = [] }) => statements).reduce(reconcile, read));

export const decide = (proposals: Proposal[], about: About): Invoice =>
  withStatements(choose(proposals, about), proposals);

/** An invoice that is nothing but its XML. `terms` is what was read in the words of its terms of payment. */
export function decideStated(statement: LocatedStatement, about: About, terms: Proposal[] = []): Invoice {
  const stated = statedValues(statement);
  const { earlyDiscountRate, earlyDiscount, earlyDiscountDate } = choose(terms, about).fields;
  const fields = withDiscountDate({ earlyDiscountRate, earlyDiscount, earlyDiscountDate, ...stated.fields }, terms);
  return finish({ ...about, ...stated, fields, warnings: [] });
}
