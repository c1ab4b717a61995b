import { message } from '../../messages/message';
import type { SetAside } from '../../model/reading';
import { documentLabel } from '../labels';
import { goOn } from './approval';
import { settleTyping } from './edits';
import { commitDocuments } from './history';
import { library } from './library';
import { getState, notify, openInvoice, setState } from './store';
import { openFromLibrary } from './view';
import { saveFiles } from './working-files';

// What a person does about an open invoice that repeats another.

export async function openOriginal(): Promise<void> {
  if (!settleTyping()) return;
  const [fileId, page] = [getState().openId, openInvoice(getState())?.pages[0]];
  await saveFiles();
  const original = fileId && page && (await library.originalOf({ fileId, page }));
  if (original) await openFromLibrary(original);
  else notify(message('duplicate.noLonger'));
}

/** A duplicate is only suspected, so it is set aside with its corrections and not deleted. */
export function discardDuplicate(): void {
  const invoice = settleTyping() ? openInvoice(getState()) : undefined;
  if (!invoice) return;
  const { pages } = invoice;
  const copy: SetAside = { pages, kind: 'copy', reason: message('aside.discarded'), invoice };
  commitDocuments((documents) => documents.with(getState().documentIndex, copy), {
    label: message('step.discard', { document: documentLabel(invoice) }),
    page: pages[0] ?? 1,
  });
  setState({ selection: undefined, pointing: false, tableMode: undefined });
  void goOn(message('duplicate.discarded', { document: documentLabel(invoice) }));
}
