import { approval, markApproved } from '../../library/invoice-states';
import type { InvoiceRef } from '../../library/records';
import { isClearRow, type Summary } from '../../library/summary';
import { message, type Message } from '../../messages/message';
import type { Invoice } from '../../model/invoice';
import { isClear } from '../../model/to-check';
import { EXPORT_ID } from '../element-ids';
import { hasKeyboard } from '../keys';
import { documentLabel } from '../labels';
import { hasOpenDoubts } from '../review/open-doubts';
import { beginReview } from './cursor';
import { settleTyping } from './edits';
import { commitApprovals, commitDocuments } from './history';
import { library } from './library';
import { openNextWaiting } from './neighbours';
import { getState, isRegrouping, notify, openEntry, openFile, openInvoice, setState } from './store';
import { select } from './view';
import { saveFiles, workingFiles } from './working-files';

/** Puts `invoice` in the open one's place, as a step that can be undone. */
function commitState(invoice: Invoice, step: 'step.approve' | 'step.reopen'): void {
  commitDocuments((documents) => documents.with(getState().documentIndex, invoice), {
    label: message(step, { document: documentLabel(invoice) }),
    page: invoice.pages[0] ?? 1,
  });
}

export function reopen(): void {
  const invoice = settleTyping() ? openInvoice(getState()) : undefined;
  if (!invoice?.approvedAt) return;
  commitState({ ...invoice, state: undefined, approvedAt: undefined }, 'step.reopen');
  setState({ isApproveDue: true });
  notify(message('approval.reopened', { document: documentLabel(invoice) }), 'spoken');
}

/** After the last invoice, the keyboard goes to Export. `news` is told first. */
export async function goOn(news?: Message): Promise<void> {
  if (news) notify(news);
  if (await openNextWaiting()) return;
  notify(news ? message('approval.noneLeftAfter', { news }) : message('approval.noneLeft'));
  document.getElementById(EXPORT_ID)?.focus();
}

/** Approves the open invoice and opens the next. One with doubts needs the user to be `sure`, or else they are asked. */
export function approve(sure = false): void {
  if (!settleTyping()) {
    // What was typed is refused, so the keyboard goes back to it.
    if (!getState().ambiguity) select(getState().selection?.slot, hasKeyboard());
    return;
  }
  const [invoice, entry] = [openInvoice(getState()), openEntry(getState())];
  // A file that is still on its way to the screen must not be passed over.
  if (entry?.gist?.invoices && !openFile(getState())) return;
  // The invoice that is shown may be about to change.
  if (isRegrouping(getState())) return notify(message('regroup.notApproved'), 'problem');
  if (!invoice || invoice.approvedAt) return void goOn();
  if (!sure && hasOpenDoubts(invoice)) return setState({ asksApproval: true });
  commitState({ ...invoice, ...approval(invoice) }, 'step.approve');
  setState({ selection: undefined, pointing: false, tableMode: undefined });
  void goOn(message('approval.approved', { document: documentLabel(invoice) }));
}

/** The invoices of these files that wait with nothing to check. */
export async function listClear(fileIds: string[]): Promise<Summary[]> {
  await saveFiles();
  const rows = await library.database.summaries.where('fileId').anyOf(fileIds).toArray();
  return rows
    .filter((row) => row.state === 'to-check' && isClearRow(row))
    .sort((a, b) => a.order - b.order || a.page - b.page);
}

/** Approves many in one step, but none that has gained a doubt since it was listed. The review goes on with the rest. */
export async function approveTogether(refs: InvoiceRef[]): Promise<void> {
  const { trouble } = getState();
  const news = message('together.done', { count: await commitApprovals(markApproved(workingFiles, refs, isClear)) });
  // What could not be stored is told by the banner.
  if (getState().trouble !== trouble) return;
  const invoice = openInvoice(getState());
  if (!invoice || invoice.approvedAt) return goOn(news);
  notify(news);
  beginReview();
}
