import { withEvidence, type Advice, type Candidate } from '../model/candidate';
import { FIELD_NAMES, FIELDS, isAmountField, isCustom, type FieldKey, type FieldName } from '../model/fields';
import { isVouched, type Finding, type Invoice, type Value } from '../model/invoice';
import { isKeyField } from '../model/to-check';
import { SETTLEMENTS } from '../model/totals';
import { atOnePlace, isSame } from './printed';

// What is printed for one field says nothing of another. That an invoice was paid in full, or fell due on the day of its
// issue, makes its total no payment and its date no deadline.

/** Fields that often have one value, and may be printed once for both. */
const TWINS: FieldName[][] = [
  ['total', 'amountDue'],
  ['invoiceNumber', 'paymentReference'],
  ['customerNumber', 'paymentReference'],
  ['orderNumber', 'paymentReference'],
  ['issueDate', 'deliveryDate'],
  ['iban', 'accountNumber'],
  ['seller.vatId', 'seller.companyId'],
  ['buyer.vatId', 'buyer.companyId'],
  ['buyer.name', 'delivery.name'],
  ['buyer.address', 'delivery.address'],
];
/** These are equal whenever there is no tax, and the sums check each of them. */
const TOTALS: FieldKey[] = ['subtotal', 'total', 'amountDue'];

const areTwins = (a: FieldKey, b: FieldKey): boolean =>
  TWINS.some((pair) => [a, b].every((field) => pair.some((twin) => twin === field)));

/** Whether a value's role is beyond a lesson on `rival`. A payment that is misread changes what is paid, so less will do. */
const isFirm = (value: Value, rival: FieldKey): boolean =>
  isVouched(value) ||
  value.status === 'verified' ||
  (value.status === 'likely' && (value.basis?.grounds.role !== undefined || rival in SETTLEMENTS));

interface Owner {
  field: FieldName;
  value: Value;
}

/** The other fields that have a finding's value. A field of the user's own may repeat any. */
const sharing = ({ fields }: Invoice, own: FieldKey, found: Finding): Owner[] =>
  FIELD_NAMES.flatMap((field) => {
    const value = fields[field];
    const isComparable = !isCustom(own) && field !== own && isAmountField(field) === isAmountField(own);
    return isComparable && value?.value && isSame(FIELDS[field], value.value, found.value) ? [{ field, value }] : [];
  });

/** Those that are read from its place. Only a person who shows the place says that it serves for twins, unless sums do. */
const ownersOf = (invoice: Invoice, own: FieldKey, found: Finding, shown: boolean): Owner[] =>
  sharing(invoice, own, found).filter(
    ({ field, value }) => atOnePlace(value, found) && !(areTwins(own, field) && (shown || isAmountField(own))),
  );

/**
 * What one print of a person's value is there for instead. A value that was only typed may be any print of it, so one that
 * another field has too is taken for a repetition of that, and so is a cell of the lines.
 */
export function takenBy(
  invoice: Invoice,
  own: FieldKey,
  print: Finding,
  shown: boolean,
): FieldName | 'columns' | undefined {
  const mayBeEqual = ({ field }: Owner): boolean =>
    shown || areTwins(own, field) || (TOTALS.includes(own) && TOTALS.includes(field));
  const owner = [
    ...ownersOf(invoice, own, print, shown),
    ...sharing(invoice, own, print).filter((other) => !mayBeEqual(other)),
  ].find(({ value }) => isFirm(value, own));
  const isCell = (cell: Value): boolean =>
    cell.status === 'verified' && cell.value === print.value && atOnePlace(cell, print);
  return (
    owner?.field ?? (!shown && invoice.lines.some((line) => Object.values(line).some(isCell)) ? 'columns' : undefined)
  );
}

const doubted = (candidate: Candidate): Candidate => {
  const { clue } = candidate.evidence;
  return clue.kind === 'lesson' ? withEvidence(candidate, { clue: { ...clue, flaw: 'shared-place' } }) : candidate;
};

/** Lessons that lead to what is `read` for another field: they are left out where that is firm, and else doubted. */
export function clearOfOwners(all: Advice[], read: Invoice): Advice[] {
  const isMoved = ({ field, value }: Owner): boolean =>
    all.some(
      ({ field: advised, candidates: [best], denies }) =>
        advised === field && best && (denies || !isSame(FIELDS[field], best.value, value.value)),
    );
  return all.flatMap((advice) => {
    const { field, candidates, lesson, denies } = advice;
    const [best] = candidates;
    if (!lesson || !best || denies || isCustom(field)) return advice;
    const own = read.fields[field];
    if (own && isSame(FIELDS[field], own.value, best.value)) return advice;
    const owners = ownersOf(read, field, best, lesson.shown).filter((owner) => !isMoved(owner));
    if (owners.some(({ value }) => isFirm(value, field))) return [];
    // Every invoice has its key fields, so a flagged one is still likelier than a field that was not found at all.
    const isStanding = (owner: Owner): boolean => owner.value.status !== 'check' || (!own && isKeyField(owner.field));
    return owners.some(isStanding) ? { ...advice, candidates: candidates.map(doubted) } : advice;
  });
}
