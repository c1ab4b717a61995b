import { isInvoice, type FileDocument } from '../../edit/file-documents';
import { message } from '../../messages/message';
import { valueAt, type Invoice } from '../../model/invoice';
import { isClear } from '../../model/to-check';
import { nextToCheck } from '../slots';
import { settleTyping } from './edits';
import { documentsIn, getState, notify, openDocuments } from './store';
import { open } from './view';
import { loadContents } from './working-files';

// The way from one invoice of the inbox to another.

const awaitsReview = (invoice: Invoice): boolean => !invoice.approvedAt && !(invoice.state && isClear(invoice));

/** A file's gist may be behind a change that is being stored, so its contents decide. */
async function documentsOfFile(id: string) {
  const contents = await loadContents(id);
  return contents ? documentsIn({ name: '', pages: [], ...contents }) : [];
}

interface Waiting {
  id: string;
  /** Both are absent for a file that is not read yet. */
  index?: number;
  page?: number;
}

/** The page that its review starts on. */
function startPage(invoice: Invoice): number | undefined {
  const slot = nextToCheck(invoice);
  return (slot && valueAt(invoice, slot)?.page) ?? invoice.pages[0];
}

const waitingIn = (id: string, documents: FileDocument[]) =>
  documents.flatMap((other, index) =>
    isInvoice(other) && awaitsReview(other) ? { id, index, page: startPage(other) } : [],
  );

/** The next invoice that awaits review, going round to the start, or else a file that is being read. */
export async function findNextWaiting(): Promise<Waiting | undefined> {
  const { entries, openId = '', documentIndex } = getState();
  const here = waitingIn(openId, openDocuments(getState()));
  const later = here.find(({ index }) => index > documentIndex);
  if (later) return later;
  const at = entries.findIndex(({ id }) => id === openId);
  const others = [...entries.slice(at + 1), ...entries.slice(0, at)];
  for (const { id } of others.filter(({ inbox, gist }) => inbox && gist?.invoices)) {
    const [first] = waitingIn(id, await documentsOfFile(id));
    if (first) return first;
  }
  return here.find(({ index }) => index < documentIndex) ?? others.find(({ stage }) => stage === 'waiting');
}

/** False if nothing waits. */
export async function openNextWaiting(): Promise<boolean> {
  const { openId, visits } = getState();
  const next = await findNextWaiting();
  // The user may have opened something else meanwhile.
  if (next && getState().visits === visits && getState().openId === openId) await open(next.id, next.index);
  return next !== undefined;
}

/** Opens the next or the previous document of the inbox, whatever its state. */
export async function openNeighbour(step: 1 | -1): Promise<void> {
  if (!settleTyping()) return;
  const { entries, openId, documentIndex } = getState();
  if (openDocuments(getState())[documentIndex + step]) return open(openId, documentIndex + step);
  const next = entries[entries.findIndex(({ id }) => id === openId) + step];
  if (!next) return notify(message(step > 0 ? 'queue.atLast' : 'queue.atFirst'));
  return open(next.id, step > 0 ? 0 : Math.max(0, (await documentsOfFile(next.id)).length - 1));
}
