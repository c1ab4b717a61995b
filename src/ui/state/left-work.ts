import type { InvoiceRef } from '../../library/records';
import type { UnsavedChange } from '../../library/working-files';
import { message } from '../../messages/message';
import { learnFrom } from './learning';
import { isPrivate } from './library';
import { getState, notify, openInvoice, setState, type Typed } from './store';
import { reportTrouble } from './trouble';
import { openFromLibrary, select } from './view';
import { workingFiles } from './working-files';

// A page that closes cannot wait for the library. What that lacks is left in `localStorage`, which is written at once,
// and the next page to open takes it up.

const PREFIX = 'tallyproof-left-work ';

interface LeftWork {
  changes: UnsavedChange[];
  typed?: Typed & InvoiceRef;
}

/** It includes a text whose meaning is in question, or that is on its way back to its input. */
function typedNow(): LeftWork['typed'] {
  const { openId: fileId, documentIndex, typed, givenBack, ambiguity } = getState();
  const inQuestion = ambiguity?.fileId === fileId && ambiguity?.documentIndex === documentIndex ? ambiguity : undefined;
  const [found, page] = [typed ?? givenBack ?? inQuestion, openInvoice(getState())?.pages[0]];
  return found && fileId && page ? { fileId, page, slot: found.slot, text: found.text } : undefined;
}

/** A browser may refuse this storage, or have no room in it. Its question before leaving is then the only guard. */
function stored<Result>(work: (storage: Storage) => Result): Result | undefined {
  try {
    return isPrivate ? undefined : work(localStorage);
  } catch {
    return undefined;
  }
}

const keysLeft = (): string[] => stored(Object.keys)?.filter((key) => key.startsWith(PREFIX)) ?? [];
const forget = (key: string): void => stored((storage) => storage.removeItem(key));

export const forgetLeftWork = (): void => keysLeft().forEach(forget);

function leaveWork(key: string): void {
  const work: LeftWork = { changes: workingFiles.unsavedChanges(), typed: typedNow() };
  if (work.changes.length > 0 || work.typed) stored((storage) => storage.setItem(key, JSON.stringify(work)));
}

/** The text may be half of a value, so it returns to its input and does not count yet. */
async function giveTypedBack({ fileId, page, slot, text }: Typed & InvoiceRef): Promise<void> {
  await openFromLibrary({ fileId, page });
  const invoice = getState().openId === fileId ? openInvoice(getState()) : undefined;
  if (invoice?.pages[0] !== page || (slot.part !== 'fields' && !invoice[slot.part][slot.row])) return;
  select(slot, true);
  setState({ givenBack: { slot, text } });
  notify(message('edit.typedIsBack'));
}

async function takeUp(key: string): Promise<void> {
  const work = stored((storage) => JSON.parse(storage.getItem(key) ?? '') as LeftWork);
  for (const change of work?.changes ?? [])
    await workingFiles.resume(change, (before, after) => void learnFrom(change.id, before, after));
  if (work?.typed) await giveTypedBack(work.typed);
}

/** Takes up what closed pages have left, and sees to it that this one leaves its own. */
export async function keepWork(): Promise<void> {
  const own = `${PREFIX}${performance.timeOrigin}`;
  addEventListener('pagehide', () => leaveWork(own));
  // The browser's Back may bring this very page back, with all that it held.
  addEventListener('pageshow', () => forget(own));
  for (const key of keysLeft().sort()) {
    await takeUp(key).catch((error: unknown) => reportTrouble(error, message('storing.leftWorkLost')));
    forget(key);
  }
}
