import { isInvoice, withDocuments, type FileDocument } from '../../edit/file-documents';
import { markApproved, markReopened } from '../../library/invoice-states';
import type { InvoiceRef } from '../../library/records';
import { message, type Message } from '../../messages/message';
import type { Invoice, Slot } from '../../model/invoice';
import type { Reading } from '../../model/reading';
import { learnFrom } from './learning';
import { documentsIn, getState, notify, openFile, setState, type BulkStep, type FileStep, type Step } from './store';
import { open, openFromLibrary, select } from './view';
import { setReading, workingFiles } from './working-files';

/** Each step holds its file's pages, so the oldest are let go. */
const MOST_STEPS = 200;

function record(step: Step): void {
  setState(({ done }) => ({ done: [...done.slice(1 - MOST_STEPS), step], undone: [], leftOut: undefined }));
}

/** A change to many invoices takes a while. Undo and redo wait for it, or they would act on the step before. */
let underway: Promise<unknown> | undefined;

function holdingHistory<Result>(work: Promise<Result>): Promise<Result> {
  const held = work.finally(() => (underway = undefined));
  underway = held.catch(() => undefined);
  return held;
}

/** Resolves when no change to many invoices is under way. */
export async function historySettled(): Promise<void> {
  while (underway) await underway;
}

/** Makes one step of an approval of many. `approving` gives those that it has approved, and this their count. */
export const commitApprovals = (approving: Promise<InvoiceRef[]>): Promise<number> =>
  holdingHistory(
    approving.then((approved) => {
      if (approved.length > 0) record({ label: message('step.approveMany', { count: approved.length }), approved });
      return approved.length;
    }),
  );

/** Makes a step of a change that a file has just been given, and learns from it. */
export function recordChange(step: FileStep): void {
  void learnFrom(step.fileId, step.before, step.after);
  record(step);
}

/** Changes the open file's documents, as a step that can be undone. The step is about the one that holds `page`. */
export function commitDocuments(
  change: (documents: FileDocument[], reading: Reading) => FileDocument[],
  step: Pick<FileStep, 'label' | 'page' | 'slot'>,
): void {
  const file = openFile(getState());
  if (!file) return;
  const before = file.reading;
  const after = withDocuments(before, change(documentsIn(before), before));
  void setReading(file, after);
  recordChange({ ...step, fileId: file.id, before, after });
}

/** Puts `invoice` in the open one's place, as a step that can be undone. It is then to check again. */
export function commit(invoice: Invoice, label: Message, slot?: Slot): void {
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
async function restore({ fileId, page, slot }: FileStep, reading: Reading, focus: boolean): Promise<void> {
  const { openId, documentIndex, tableMode } = getState();
  const documents = documentsIn(reading);
  const index = documents.findIndex(({ pages }) => pages.includes(page));
  const invoice = documents[index];
  if (openFile(getState())?.id !== fileId) await open(fileId, index);
  const file = openFile(getState());
  if (file?.id !== fileId) return;
  void setReading(file, keepingExports(reading, file.reading));
  void learnFrom(fileId, file.reading, reading);
  void open(fileId, index);
  if (!isInvoice(invoice)) return;
  if (openId === fileId && documentIndex === index) setState({ tableMode });
  if (slot?.part === 'fields') select(slot, focus);
  // The row may be gone, and the keyboard then stays in the grid.
  else if (slot && invoice[slot.part].length > 0)
    select({ ...slot, row: Math.min(slot.row, invoice[slot.part].length - 1) }, focus);
}

async function reopenAll({ approved }: BulkStep): Promise<void> {
  await markReopened(workingFiles, approved);
  const ids = new Set(approved.map(({ fileId }) => fileId));
  const listed = getState().entries.find(({ id }) => ids.has(id));
  const first = approved.find(({ fileId }) => fileId === listed?.id) ?? approved[0];
  if (first) await openFromLibrary(first);
}

export function undo(focus = false): void {
  const pending = getState().regroupings.at(-1);
  if (pending) {
    pending.withdraw();
    return notify(message('history.undid', { step: pending.label }));
  }
  if (underway) return void underway.then(() => undo(focus));
  const { done, undone } = getState();
  const step = done.at(-1);
  if (!step) return;
  setState({ done: done.slice(0, -1), undone: [...undone, step] });
  void ('approved' in step ? holdingHistory(reopenAll(step)) : restore(step, step.before, focus));
  notify(message('history.undid', { step: step.label }));
}

export function redo(focus = false): void {
  if (underway) return void underway.then(() => redo(focus));
  const { done, undone } = getState();
  const step = undone.at(-1);
  if (!step) return;
  setState({ done: [...done, step], undone: undone.slice(0, -1) });
  void ('approved' in step
    ? holdingHistory(markApproved(workingFiles, step.approved))
    : restore(step, step.after, focus));
  notify(message('history.redid', { step: step.label }));
}
