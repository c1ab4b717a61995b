import type { Invoice, Slot } from '../../model/invoice';
import { getState, isRead, notify, openEntry, setState, updateEntry, type Step } from './store';
import { open, select } from './view';

function setInvoices(id: number, invoices: Invoice[]): void {
  updateEntry(id, (entry) => (isRead(entry) ? { ...entry, reading: { ...entry.reading, invoices } } : entry));
}

/** Puts `invoice` in the open one's place, as a step that can be undone. */
export function commit(invoice: Invoice, label: string, slot?: Slot): void {
  const { invoiceIndex, done } = getState();
  const entry = openEntry(getState());
  if (!isRead(entry)) return;
  const before = entry.reading.invoices;
  const after = before.toSpliced(invoiceIndex, 1, invoice);
  setInvoices(entry.id, after);
  setState({
    done: [...done, { label, entryId: entry.id, invoiceIndex, slot, before, after }],
    undone: [],
    leftOut: undefined,
  });
}

/** Goes to where the step was made, so that nothing changes out of sight. */
function restore({ entryId, invoiceIndex, slot }: Step, invoices: Invoice[], focus: boolean): void {
  setInvoices(entryId, invoices);
  open(entryId, invoiceIndex);
  if (slot && (slot.part === 'fields' || invoices[invoiceIndex]?.[slot.part][slot.row])) select(slot, focus);
}

export function undo(focus = false): void {
  const { done, undone } = getState();
  const step = done.at(-1);
  if (!step) return;
  setState({ done: done.slice(0, -1), undone: [...undone, step] });
  restore(step, step.before, focus);
  notify(`Undid ${step.label}.`);
}

export function redo(focus = false): void {
  const { done, undone } = getState();
  const step = undone.at(-1);
  if (!step) return;
  setState({ done: [...done, step], undone: undone.slice(0, -1) });
  restore(step, step.after, focus);
  notify(`Redid ${step.label}.`);
}
