import type { Invoice, Slot } from '../../model/invoice';
import type { Reading } from '../../model/reading';
import { isInvoice, withDocuments, type FileDocument } from '../../pipeline/file-documents';
import { sharingRows } from './sharing';
import {
  documentsIn,
  getState,
  isRead,
  notify,
  openEntry,
  openInvoice,
  setState,
  updateEntry,
  type Step,
} from './store';
import { open, select } from './view';

function setReading(id: number, reading: Reading): void {
  updateEntry(id, (entry) => (isRead(entry) ? { ...entry, reading } : entry));
}

/** Changes the open file's documents, as a step that can be undone. The step is about the one that holds `page`. */
export function commitDocuments(
  change: (documents: FileDocument[], reading: Reading) => FileDocument[],
  step: Pick<Step, 'label' | 'page' | 'slot'>,
): void {
  const entry = openEntry(getState());
  if (!isRead(entry)) return;
  const before = entry.reading;
  const after = withDocuments(before, change(documentsIn(before), before));
  setReading(entry.id, after);
  setState(({ done }) => ({
    done: [...done, { ...step, entryId: entry.id, before, after }],
    undone: [],
    leftOut: undefined,
  }));
}

/** Puts `invoice` in the open one's place, as a step that can be undone. */
export function commit(invoice: Invoice, label: string, slot?: Slot): void {
  const page = invoice.pages[0] ?? 1;
  const lines = sharingRows(openInvoice(getState())?.lines ?? [], invoice.lines);
  commitDocuments((documents) => documents.with(getState().documentIndex, { ...invoice, lines }), {
    label,
    page,
    slot,
  });
}

/** Goes to where the step was made, so that nothing changes out of sight. */
function restore({ entryId, page, slot }: Step, reading: Reading, focus: boolean): void {
  const { openId, documentIndex, tableMode } = getState();
  const documents = documentsIn(reading);
  const index = documents.findIndex(({ pages }) => pages.includes(page));
  const invoice = documents[index];
  setReading(entryId, reading);
  open(entryId, index);
  if (!isInvoice(invoice)) return;
  if (openId === entryId && documentIndex === index) setState({ tableMode });
  if (slot?.part === 'fields') select(slot, focus);
  // The row may be gone, and the keyboard then stays in the grid.
  else if (slot && invoice[slot.part].length > 0)
    select({ ...slot, row: Math.min(slot.row, invoice[slot.part].length - 1) }, focus);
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
