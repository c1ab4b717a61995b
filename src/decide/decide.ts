import type { Proposal, Testimony } from '../model/candidate';
import { FIELD_NAMES } from '../model/fields';
import type { Invoice } from '../model/invoice';
import { chooseAmounts } from './amounts';
import { chooseFields } from './fields';
import { outsideItems } from './item-rows';
import { prove } from './prove';
import { reconcile, sworn } from './statements';

type About = Pick<Invoice, 'pages' | 'language' | 'conventions'>;

function finish(invoice: Invoice): Invoice {
  const inOrder = FIELD_NAMES.flatMap((field) => (invoice.fields[field] ? [[field, invoice.fields[field]]] : []));
  return prove({ ...invoice, fields: Object.fromEntries(inOrder) });
}

/** Picks among all that is read from the page together. */
export function choose(proposals: Proposal[], about: About): Invoice {
  const evidence = outsideItems({
    candidates: proposals.flatMap(({ fields = [] }) => fields),
    lineSets: proposals.flatMap(({ lineSets = [] }) => lineSets),
    spareLines: proposals.flatMap(({ spareLines = [] }) => spareLines),
    taxes: proposals.flatMap(({ taxes = [] }) => taxes),
    rates: proposals.flatMap(({ rates = [] }) => rates),
  });
  const { fields: amounts, lines, taxes } = chooseAmounts(evidence);
  return { ...about, fields: { ...chooseFields(evidence.candidates), ...amounts }, lines, taxes, warnings: [] };
}

/** What was read, held against what XML and codes state, and checked. */
export const testified = (read: Invoice, proposals: Proposal[]): Invoice =>
  finish(proposals.flatMap(({ testimonies = [] }) => testimonies).reduce(reconcile, read));

/** Picks among all the proposals together, and gives each value its status. */
export const decide = (proposals: Proposal[], about: About): Invoice => testified(choose(proposals, about), proposals);

/** An invoice that is nothing but its XML. */
export const decideStated = (testimony: Testimony, about: About): Invoice =>
  finish({ ...about, ...sworn(testimony), warnings: [] });
