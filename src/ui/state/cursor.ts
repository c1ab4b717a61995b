import { message, type Message } from '../../messages/message';
import type { FieldKey } from '../../model/fields';
import { isVouched, valueAt, type Invoice, type Slot, type Value } from '../../model/invoice';
import { inputId } from '../element-ids';
import { groupStart, linesStart } from '../group-starts';
import { hasKeyboard } from '../keys';
import { isMinor, nextInDoubt, nextToCheck, statusOf } from '../slots';
import { confirming, correctValue, settleTyping, typing } from './edits';
import { isUnseen, usePictures } from './pictures';
import { confirmCells } from './rows';
import { getState, notify, openInvoice, setState } from './store';
import { select } from './view';

// The cursor's way through an invoice: from each value to check to the next, to a sum that fails, and then to the Approve button.

/** From these, the keyboard is on its way into the review. Anywhere else, its user is at some other work. */
const REVIEW_ENTRANCES = '.opener, .document-list, .tabs, .skip, .together, .fields-panel, .lines-panel';

/** No single value is in doubt for it, so the cursor stops at the sum. */
const stopsAtSum = (invoice?: Invoice): boolean =>
  invoice !== undefined && !invoice.approvedAt && invoice.warnings.some(({ code }) => code === 'lines-sum');

function goTo(slot: Slot | undefined, focus: boolean): void {
  select(slot, focus && hasKeyboard());
  if (!slot && focus) setState(stopsAtSum(openInvoice(getState())) ? { isSumDue: true } : { isApproveDue: true });
}

/** Puts the cursor on the open invoice's first value to check, or on Approve if it has none. */
export function beginReview(): void {
  const [invoice, active] = [openInvoice(getState()), document.activeElement];
  if (!invoice || getState().tableMode || active?.closest('.page-caption, [data-typing]')) return;
  goTo(
    invoice.approvedAt ? undefined : nextToCheck(invoice),
    active === document.body || !!active?.closest(REVIEW_ENTRANCES),
  );
}

export function goToNextToCheck(): void {
  if (!settleTyping()) return;
  const invoice = openInvoice(getState());
  if (invoice) goTo(nextInDoubt(invoice, getState().selection?.slot), true);
}

export function goToGroup(step: 1 | -1): void {
  const invoice = settleTyping() ? openInvoice(getState()) : undefined;
  if (invoice) select(groupStart(invoice, getState().selection?.slot, step), true);
}

export function goToLines(): void {
  const invoice = settleTyping() ? openInvoice(getState()) : undefined;
  if (!invoice) return;
  const start = linesStart(invoice);
  if (start) select(start, true);
  else notify(message('grid.hasNoLines'));
}

/** The form knows which of its fields are folded away. */
function fieldBelow(slot: Slot): Slot | undefined {
  const [rows, input] = [[...document.querySelectorAll<HTMLElement>('.field')], document.getElementById(inputId(slot))];
  const field = rows[rows.findIndex((row) => row.contains(input)) + 1]?.dataset.field;
  return input && field ? { part: 'fields', field: field as FieldKey } : undefined;
}

/**
 * The move that follows once a slot is settled: to the next value to check or, in an invoice that had none `before`,
 * down the form.
 */
export function onwardFrom(before: Invoice, slot: Slot): () => void {
  // Whoever settles one minor doubt is led to the others.
  const isMinorDoubt = isMinor(slot) && valueAt(before, slot)?.status === 'check';
  const next = isMinorDoubt ? nextInDoubt : nextToCheck;
  const below = next(before) ? undefined : fieldBelow(slot);
  return () => {
    const after = openInvoice(getState());
    goTo((after && next(after, slot)) ?? below, true);
  };
}

const refuseUnseen = (value?: Value): void => notify(message('edit.unseen', { page: value?.page ?? '' }));

/**
 * Accepts what was typed, or else the value as it stands, and moves on. Where the text is refused, gives the sentence
 * that says why. A value whose page is not drawn yet is confirmed only if the user is `sure`.
 */
export function accept(slot: Slot, text?: string, sure = false): Message | undefined {
  const before = openInvoice(getState());
  if (!before) return undefined;
  const [value, onward] = [valueAt(before, slot), onwardFrom(before, slot)];
  if (text !== undefined) return correctValue(slot, typing(text), onward);
  if (!statusOf(slot, value) || isVouched(value)) onward();
  else if (sure || !isUnseen(usePictures.getState(), value)) return correctValue(slot, confirming(value), onward);
  else refuseUnseen(value);
  return undefined;
}

/** Confirms the selected cells, once the page of the one with the cursor is drawn. */
export function acceptCells(slot: Slot): void {
  const invoice = openInvoice(getState());
  const value = invoice && valueAt(invoice, slot);
  if (isUnseen(usePictures.getState(), value)) refuseUnseen(value);
  else confirmCells();
}
