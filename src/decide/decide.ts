import type { Proposal } from '../model/candidate';
import { FIELD_NAMES } from '../model/fields';
import type { Invoice } from '../model/invoice';
import { chooseAmounts } from './amounts';
import { chooseFields } from './fields';
import { prove } from './prove';

/** Picks among all the proposals together, and gives each value its status. */
export function decide(proposals: Proposal[], about: Pick<Invoice, 'pages' | 'language' | 'conventions'>): Invoice {
  const candidates = proposals.flatMap(({ fields = [] }) => fields);
  const {
    fields: amounts,
    lines,
    taxes,
  } = chooseAmounts({
    candidates,
    lineSets: proposals.flatMap(({ lineSets = [] }) => lineSets),
    taxes: proposals.flatMap(({ taxes: rows = [] }) => rows),
    rates: proposals.flatMap(({ rates = [] }) => rates),
  });
  const chosen = { ...chooseFields(candidates), ...amounts };
  const fields = Object.fromEntries(FIELD_NAMES.flatMap((field) => (chosen[field] ? [[field, chosen[field]]] : [])));
  return prove({ ...about, fields, lines, taxes, warnings: proposals.flatMap(({ warnings = [] }) => warnings) });
}

/** A document is an invoice unless it calls itself something else, or has neither a total nor a title and number. */
export function isInvoice({ fields }: Invoice, proposals: Proposal[]): boolean {
  if (proposals.some(({ notAnInvoice }) => notAnInvoice)) return false;
  return fields.total !== undefined || (Boolean(fields.documentType?.box) && fields.invoiceNumber !== undefined);
}
