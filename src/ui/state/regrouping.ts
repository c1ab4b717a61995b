import { isInvoice, type FileDocument } from '../../edit/file-documents';
import type { Regrouping } from '../../edit/regrouping';
import { causeOf, message, type Message } from '../../messages/message';
import { pageRange } from '../../model/labels';
import { Regrouper, type Regrouped, type RegroupRequest } from '../../workers/regrouper';
import { recordChange } from './history';
import { documentsIn, getState, notify, openFile, setState, type Step } from './store';
import { open } from './view';
import { workingFiles } from './working-files';

// What a person does to the way the open file is split. A worker reads the pages again, so it shows a moment later.

interface Request extends RegroupRequest {
  label: Message;
}

/** How the review stood at the last request, or when an outcome was last opened. */
let asked: { visits: number; step?: Step } | undefined;

const markReview = (): void => void (asked = { visits: getState().visits, step: getState().done.at(-1) });
const hasMovedOn = (): boolean => asked?.visits !== getState().visits || asked.step !== getState().done.at(-1);

const indexAt = (documents: FileDocument[], page = 1): number =>
  Math.max(
    0,
    documents.findIndex(({ pages }) => pages.includes(page)),
  );

function labelOf({ act, page }: Regrouping, pages: number[]): Message {
  return act === 'split' || act === 'join'
    ? message(`step.${act}`, { page })
    : message(`step.${act}`, { pages: pageRange(pages) });
}

function newsOf({ act, page }: Regrouping, pages: number[]): Message {
  return act === 'split' ? message('regroup.split', { page }) : message(`regroup.${act}`, { pages: pageRange(pages) });
}

/** The document that the user has gone on to stays open, whatever its place is now. */
function stay(fileId: string, { before, after }: Regrouped): void {
  const [shown, documents] = [documentsIn(before)[getState().documentIndex], documentsIn(after)];
  const documentIndex = indexAt(documents, shown?.pages[0]);
  if (documents[documentIndex] === shown) setState({ documentIndex });
  else void open(fileId, documentIndex);
}

/** The document that holds the page is opened, unless the user has gone on to other work. */
function onDone(request: Request, regrouped: Regrouped): void {
  const [{ fileId, page }, { before, after, made }] = [request, regrouped];
  const [pages, follows] = [made.flatMap((document) => document.pages), !hasMovedOn()];
  recordChange({ label: labelOf(request, pages), fileId, page }, before, after);
  notify(newsOf(request, pages));
  const isOpen = openFile(getState())?.id === fileId;
  if (isOpen && follows) void open(fileId, indexAt(documentsIn(after), page));
  else if (isOpen) stay(fileId, regrouped);
  if (follows) markReview();
}

const regrouper: Regrouper<Request> = new Regrouper(workingFiles, {
  regroup: async (...given) => (await import('../../workers/rereader')).regroup(...given),
  // What is being typed, or is in question, belongs to the invoice as it stands.
  isHeldUp(fileId) {
    const { openId, typed, ambiguity } = getState();
    return (openId === fileId && typed !== undefined) || ambiguity?.fileId === fileId;
  },
  onPending: (requests) =>
    setState({ regroupings: requests.map((request) => ({ ...request, withdraw: () => regrouper.withdraw(request) })) }),
  onDone,
  onOutdated: ({ label }) => notify(message('regroup.outdated', { step: label }), 'problem'),
  onFailed: ({ label }, error) => notify(message('regroup.failed', { step: label, cause: causeOf(error) }), 'problem'),
});

function ask(regrouping: Regrouping, pages: number[] = []): void {
  const file = openFile(getState());
  if (!file) return;
  markReview();
  setState({ undone: [] });
  regrouper.ask({ ...regrouping, fileId: file.id, label: labelOf(regrouping, pages) });
}

export const splitBefore = (page: number): void => ask({ act: 'split', page });

export const joinToPrevious = (page: number): void => ask({ act: 'join', page });

export const overrule = (document: FileDocument): void =>
  ask({ act: isInvoice(document) ? 'setAside' : 'readAsInvoice', page: document.pages[0] ?? 1 }, document.pages);
