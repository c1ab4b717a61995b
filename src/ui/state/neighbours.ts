import type { Invoice } from '../../model/invoice';
import { isClear } from '../../model/to-check';
import { isInvoice } from '../../pipeline/file-documents';
import { settleTyping } from './edits';
import { documentsIn, getState, notify, openDocuments } from './store';
import { loadContents } from './stored';
import { open } from './view';

// The way from one invoice of the inbox to another.

const awaitsReview = (invoice: Invoice): boolean => !invoice.approvedAt && !(invoice.state && isClear(invoice));

/** A file's gist may be behind a change that is being stored, so its contents decide. */
async function documentsOfFile(id: string) {
  const contents = await loadContents(id);
  return contents ? documentsIn({ name: '', pages: [], ...contents }) : [];
}

/** Opens the next invoice that awaits review, going round to the start, or else a file that is being read. False if there is neither. */
export async function openNextWaiting(): Promise<boolean> {
  const { entries, openId, documentIndex, visits } = getState();
  const here = openDocuments(getState()).flatMap((other, index) =>
    isInvoice(other) && awaitsReview(other) ? index : [],
  );
  const [later, earlier] = [here.find((index) => index > documentIndex), here.find((index) => index < documentIndex)];
  const at = entries.findIndex(({ id }) => id === openId);
  const others = [...entries.slice(at + 1), ...entries.slice(0, at)];
  const show = async (id: string | undefined, index?: number): Promise<true> => {
    // The user may have opened something else meanwhile.
    if (getState().visits === visits && getState().openId === openId) await open(id, index);
    return true;
  };
  if (later !== undefined) return show(openId, later);
  for (const { id } of others.filter(({ inbox, gist }) => inbox && gist?.invoices)) {
    const index = (await documentsOfFile(id)).findIndex((other) => isInvoice(other) && awaitsReview(other));
    if (index >= 0) return show(id, index);
  }
  if (earlier !== undefined) return show(openId, earlier);
  const unread = others.find(({ stage }) => stage === 'waiting');
  return unread ? show(unread.id) : false;
}

/** Opens the next or the previous document of the inbox, whatever its state. */
export async function openNeighbour(step: 1 | -1): Promise<void> {
  if (!settleTyping()) return;
  const { entries, openId, documentIndex } = getState();
  if (openDocuments(getState())[documentIndex + step]) return open(openId, documentIndex + step);
  const next = entries[entries.findIndex(({ id }) => id === openId) + step];
  if (!next) return notify(`This is the ${step > 0 ? 'last' : 'first'} in the inbox.`);
  return open(next.id, step > 0 ? 0 : Math.max(0, (await documentsOfFile(next.id)).length - 1));
}
