import type { Proposal, Testimony } from '../model/candidate';
import { FIELD_NAMES } from '../model/fields';
import type { Invoice, Value } from '../model/invoice';
import { chooseAmounts } from './amounts';
import { chooseFields } from './fields';
import { outsideItems } from './item-rows';
import { prove } from './prove';
import { reconcile, sworn } from './testimony';

type About = Pick<Invoice, 'pages' | 'language' | 'conventions'>;

function finish(invoice: Invoice): Invoice {
  const inOrder = FIELD_NAMES.flatMap((field) => (invoice.fields[field] ? [[field, invoice.fields[field]]] : []));
  return prove({ ...invoice, fields: Object.fromEntries(inOrder) });
}

/** Picks among all the proposals together, and gives each value its status. */
export function decide(proposals: Proposal[], about: About): Invoice {
  const evidence = outsideItems({
    candidates: proposals.flatMap(({ fields = [] }) => fields),
    lineSets: proposals.flatMap(({ lineSets = [] }) => lineSets),
    taxes: proposals.flatMap(({ taxes = [] }) => taxes),
    rates: proposals.flatMap(({ rates = [] }) => rates),
  });
  const { fields: amounts, lines, taxes } = chooseAmounts(evidence);
  const read = { ...about, fields: { ...chooseFields(evidence.candidates), ...amounts }, lines, taxes, warnings: [] };
  return finish(proposals.flatMap(({ testimonies = [] }) => testimonies).reduce(reconcile, read));
}

/** An invoice that is nothing but its XML. */
export const decideStated = (testimony: Testimony, about: About): Invoice =>
  finish({ ...about, ...sworn(testimony), warnings: [] });

/** A value with less confidence than this is no mark of an invoice. */
const FIRM = 0.5;

/** A document is an invoice if it has two of an invoice's marks, and does not call itself something else. */
export function isInvoice(
  { fields: { documentType, invoiceNumber, total, taxTotal, amountDue }, lines, warnings }: Invoice,
  proposals: Proposal[],
): boolean {
  const itemised = lines.some(({ quantity, unitPrice }) => quantity && unitPrice);
  const firm = (value?: Value): boolean => value !== undefined && (value.own ?? value).confidence >= FIRM;
  const titled = documentType?.box !== undefined || documentType?.value === 'receipt';
  const marks = [
    titled,
    firm(invoiceNumber),
    firm(total),
    firm(taxTotal) || firm(amountDue),
    itemised || (warnings.every(({ code }) => code !== 'lines-sum') && lines.length > 0),
  ];
  return (
    total?.source === 'xml' ||
    (!proposals.some(({ notAnInvoice }) => notAnInvoice) && marks.filter(Boolean).length >= 2)
  );
}
