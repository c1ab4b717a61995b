import type { Invoice, Slot } from '../../model/invoice';
import type { Reading } from '../../model/reading';
import { isInvoice, withDocuments, type FileDocument } from '../../pipeline/file-documents';
import { learnFrom } from './learning';
import { documentsIn, getState, notify, openFile, setState, type Step } from './store';
import { setReading } from './stored';
import { open, select } from './view';

/** Each step holds its file's pages, so the oldest are let go. */
const MOST_STEPS = 200;

/** Changes the open file's documents, as a step that can be undone. The step is about the one that holds `page`. */
export function commitDocuments(
  change: (documents: FileDocument[], reading: Reading) => FileDocument[],
  step: Pick<Step, 'label' | 'page' | 'slot'>,
): void {
  const file = openFile(getState());
  if (!file) return;
  const before = file.reading;
  const after = withDocuments(before, change(documentsIn(before), before));
  void setReading(file, after);
  learnFrom(file.id, before, after);
  setState(({ done }) => ({
    done: [...done.slice(1 - MOST_STEPS), { ...step, entryId: file.id, before, after }],
    undone: [],
    leftOut: undefined,
  }));
}

/** Puts `invoice` in the open one's place, as a step that can be undone. It is then to check again. */
export function commit(invoice: Invoice, label: string, slot?: Slot): void {
  const page = invoice.pages[0] ?? 1;
  commitDocuments(
    (documents) => documents.with(getState().documentIndex, { ...invoice, state: undefined, approvedAt: undefined }),
    {
      label,
      page,
      slot,
    },
  );
}

/** An export cannot be undone. */
const keepingExports = (reading: Reading, current: Reading): Reading => ({
  ...reading,
  invoices: reading.invoices.map((invoice) => {
    const { exportedAt } = current.invoices.find(({ pages }) => pages[0] === invoice.pages[0]) ?? invoice;
    return exportedAt === invoice.exportedAt ? invoice : { ...invoice, exportedAt };
  }),
});

/** Goes to where the step was made, so that nothing changes out of sight. */
async function restore({ entryId, page, slot }: Step, reading: Reading, focus: boolean): Promise<void> {
  const { openId, documentIndex, tableMode } = getState();
  const documents = documentsIn(reading);
  const index = documents.findIndex(({ pages }) => pages.includes(page));
  const invoice = documents[index];
  if (openFile(getState())?.id !== entryId) await open(entryId, index);
  const file = openFile(getState());
  if (file?.id !== entryId) return;
  void setReading(file, keepingExports(reading, file.reading));
  learnFrom(entryId, file.reading, reading);
  void open(entryId, index);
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
  void restore(step, step.before, focus);
  notify(`Undid ${step.label}.`);
}

export function redo(focus = false): void {
  const { done, undone } = getState();
  const step = undone.at(-1);
  if (!step) return;
  setState({ done: [...done, step], undone: undone.slice(0, -1) });
  void restore(step, step.after, focus);
  notify(`Redid ${step.label}.`);
}
