import { exchangeBetween, reversal, withExports } from '../../edit/exchange';
import { isInvoice, withDocuments, type FileDocument } from '../../edit/file-documents';
import { revised } from '../../edit/same-values';
import { markApproved, markReopened } from '../../library/invoice-states';
import type { InvoiceRef } from '../../library/records';
import { message, type Message } from '../../messages/message';
import type { Invoice, Slot } from '../../model/invoice';
import type { Reading } from '../../model/reading';
import { learnFrom } from './learning';
import {
  documentsIn,
  forgetSteps,
  getState,
  notify,
  openFile,
  openInvoice,
  setState,
  type BulkStep,
  type FileStep,
  type Step,
} from './store';
import { open, openFromLibrary, select } from './view';
import { setReading, workingFiles } from './working-files';

/** Each step holds whole documents, so the oldest are let go. */
const MOST_STEPS = 200;

function record(step: Step): void {
  setState(({ done }) => ({ done: [...done.slice(1 - MOST_STEPS), step], undone: [], leftOut: undefined }));
}

/** A change to many invoices takes a while, and so does loading a step's file. Undo and redo wait for it, or they would act on the step before. */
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
export function recordChange(step: Omit<FileStep, 'taken' | 'put'>, before: Reading, after: Reading): void {
  void learnFrom(step.fileId, before, after);
  record({ ...step, ...exchangeBetween(before, after) });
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
  recordChange({ ...step, fileId: file.id }, before, after);
}

/** Puts `invoice` in the open one's place, as a step that can be undone. If a value has changed, it is to check again. */
export function commit(invoice: Invoice, label: Message, slot?: Slot): void {
  const before = openInvoice(getState());
  if (!before) return;
  const step = { label, page: invoice.pages[0] ?? 1, slot };
  commitDocuments((documents) => documents.with(getState().documentIndex, revised(before, invoice)), step);
}

/** Goes to where the step was made, so that nothing changes out of sight. */
function show({ fileId, page, slot }: FileStep, reading: Reading, focus: boolean): void {
  const { documentIndex, tableMode } = getState();
  const documents = documentsIn(reading);
  const index = documents.findIndex(({ pages }) => pages.includes(page));
  const invoice = documents[index];
  void open(fileId, index);
  if (!isInvoice(invoice)) return;
  if (documentIndex === index) setState({ tableMode });
  if (slot?.part === 'fields') select(slot, focus);
  // The row may be gone, and the keyboard then stays in the grid.
  else if (slot && invoice[slot.part].length > 0)
    select({ ...slot, row: Math.min(slot.row, invoice[slot.part].length - 1) }, focus);
}

/** Reverses a step of the open file, and gives the step that reverses that. Undefined if another tab has overtaken it. */
function reverse(step: FileStep, focus: boolean): FileStep | undefined {
  const file = openFile(getState());
  const outcome = file?.id === step.fileId ? reversal(step, file.reading) : undefined;
  if (!file || !outcome) return undefined;
  const { reading, exchange, exported } = outcome;
  // An export cannot be undone, so every state that the history leads to has it.
  const marked = (steps: Step[]): Step[] =>
    steps.map((other) => ('fileId' in other && other.fileId === file.id ? withExports(other, exported) : other));
  setState(({ done, undone }) => ({ done: marked(done), undone: marked(undone) }));
  void setReading(file, reading);
  void learnFrom(file.id, file.reading, reading);
  show(step, reading, focus);
  return { ...step, ...exchange };
}

async function reopenAll({ approved }: BulkStep): Promise<void> {
  await markReopened(workingFiles, approved);
  const ids = new Set(approved.map(({ fileId }) => fileId));
  const listed = getState().entries.find(({ id }) => ids.has(id));
  const first = approved.find(({ fileId }) => fileId === listed?.id) ?? approved[0];
  if (first) await openFromLibrary(first);
}

const WAYS = {
  undo: { from: 'done', to: 'undone', news: 'history.undid', inBulk: reopenAll },
  redo: {
    from: 'undone',
    to: 'done',
    news: 'history.redid',
    inBulk: ({ approved }: BulkStep) => markApproved(workingFiles, approved),
  },
} as const;

function travel(way: keyof typeof WAYS, focus: boolean, hasOpened = false): void {
  if (underway) return void underway.then(() => travel(way, focus));
  const { from, to, news, inBulk } = WAYS[way];
  const step = getState()[from].at(-1);
  if (!step) return;
  if ('fileId' in step && openFile(getState())?.id !== step.fileId) {
    if (!hasOpened) void holdingHistory(open(step.fileId)).then(() => travel(way, focus, true));
    return;
  }
  const back = 'approved' in step ? step : reverse(step, focus);
  if ('approved' in step) void holdingHistory<unknown>(inBulk(step));
  if (!back) {
    forgetSteps([getState().openId ?? '']);
    return notify(message('history.overtaken', { step: step.label }), 'problem');
  }
  setState((state) => ({ [from]: state[from].slice(0, -1), [to]: [...state[to], back] }));
  notify(message(news, { step: step.label }));
}

export function undo(focus = false): void {
  const pending = getState().regroupings.at(-1);
  if (!pending) return travel('undo', focus);
  pending.withdraw();
  notify(message('history.undid', { step: pending.label }));
}

export const redo = (focus = false): void => travel('redo', focus);
