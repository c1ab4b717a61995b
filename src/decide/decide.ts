import type { Proposal } from '../model/candidate';
import { FIELD_NAMES } from '../model/fields';
import type { Invoice } from '../model/invoice';
import { chooseAmounts } from './amounts';
import { chooseFields } from './fields';
import { outsideItems } from './item-rows';
import { prove } from './prove';

/** Picks among all the proposals together, and gives each value its status. */
export function decide(proposals: Proposal[], about: Pick<Invoice, 'pages' | 'language' | 'conventions'>): Invoice {
  const evidence = outsideItems({
    candidates: proposals.flatMap(({ fields = [] }) => fields),
    lineSets: proposals.flatMap(({ lineSets = [] }) => lineSets),
    taxes: proposals.flatMap(({ taxes = [] }) => taxes),
    rates: proposals.flatMap(({ rates = [] }) => rates),
  });
  const { fields: amounts, lines, taxes } = chooseAmounts(evidence);
  const chosen = { ...chooseFields(evidence.candidates), ...amounts };
  const fields = Object.fromEntries(FIELD_NAMES.flatMap((field) => (chosen[field] ? [[field, chosen[field]]] : [])));
  return prove({ ...about, fields, lines, taxes, warnings: proposals.flatMap(({ warnings = [] }) => warnings) });
}

/** A document is an invoice if it has two of an invoice's marks, and does not call itself something else. */
export function isInvoice(
  { fields: { documentType, invoiceNumber, total, taxTotal, amountDue }, lines }: Invoice,
  proposals: Proposal[],
): boolean {
  const itemised = lines.some(({ quantity, unitPrice }) => quantity && unitPrice);
  const marks = [
    documentType?.box ?? documentType?.value === 'receipt',
    invoiceNumber,
    total,
    taxTotal ?? amountDue,
    itemised || total?.status === 'verified',
  ];
  return !proposals.some(({ notAnInvoice }) => notAnInvoice) && marks.filter(Boolean).length >= 2;
}
