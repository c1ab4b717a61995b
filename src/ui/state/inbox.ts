import type { Change } from '../../library/library';
import type { StoredFile } from '../../library/records';
import { message } from '../../messages/message';
import { settleLanguages } from './languages';
import { library, openingFailure } from './library';
import { scheduler } from './scheduler';
import { loadSettings } from './settings';
import { forgetSteps, getState, notify, openEntry, setState } from './store';
import { reportTrouble } from './trouble';
import { open } from './view';
import { refreshOpened } from './working-files';

// Keeps the list of files in step with the library, whichever tab changes it.

const inOrder = (files: Iterable<StoredFile>): StoredFile[] => [...files].sort((a, b) => a.order - b.order);
const hasPages = ({ gist }: StoredFile): boolean => gist !== undefined && !gist.error;

/** What is open after the list has changed from `before`. */
function follow(before: StoredFile[]): void {
  const state = getState();
  const { entries, openId, chosen, opened } = state;
  const [was, shown] = [before.find(({ id }) => id === openId), openEntry(state)];
  const firstInvoice = entries.find(({ gist }) => gist?.invoices);
  if (!shown) {
    const next = was
      ? (entries.find(({ order }) => order >= was.order) ?? entries.at(-1))
      : (firstInvoice ?? entries[0]);
    if (next || openId) void open(next?.id, undefined, false);
  } else if (!chosen && !hasPages(shown) && firstInvoice) void open(firstInvoice.id, undefined, false);
  else if (was && was.stage !== shown.stage) {
    // A refused file that is read again has other pages.
    if (opened?.id === openId) setState({ opened: undefined });
    void open(openId, undefined, chosen);
  }
}

/** A file that is approved or exported stays listed until the page is loaded again. */
async function refresh(ids: string[]): Promise<void> {
  const files = await library.database.files.bulkGet(ids);
  const before = getState().entries;
  const listed = new Map(before.map((file) => [file.id, file]));
  files.forEach((file, at) => {
    const id = ids[at] ?? '';
    const known = listed.get(id);
    if (!file) listed.delete(id);
    else if (known || file.inbox) listed.set(id, file);
    if (known?.stage === 'waiting' && file?.gist && !getState().notice)
      notify(file.gist.error?.message ?? message('queue.isRead', { name: file.name }), 'spoken');
  });
  setState({ entries: inOrder(listed.values()) });
  forgetSteps(ids.filter((_, at) => !files[at]));
  follow(before);
  scheduler.update();
  if (ids.includes(getState().openId ?? '')) await refreshOpened();
}

async function refreshAll(): Promise<void> {
  await loadSettings();
  const listed = [...getState().entries, ...(await library.inbox())];
  await refresh([...new Set(listed.map(({ id }) => id))]);
}

const onChange = (change: Change): Promise<void> =>
  change === 'all' ? refreshAll() : change === 'settings' ? loadSettings() : refresh(change.files);

/** Lists the files that are not finished, and takes up the queue where it was left. */
export async function openInbox(): Promise<void> {
  library.subscribe((change) => void onChange(change));
  if (openingFailure) setState({ trouble: message('storing.noLibrary', { cause: openingFailure }) });
  await refreshAll();
  void settleLanguages();
  void library.upgrade().catch((error: unknown) => reportTrouble(error, message('storing.notCompared')));
}
