import { withCautions } from '../../library/cautions';
import { Conflict } from '../../library/library';
import type { Contents, InvoiceRef, Original } from '../../library/records';
import { message } from '../../messages/message';
import type { Invoice } from '../../model/invoice';
import type { Reading } from '../../model/reading';
import { client } from './client';
import { mapInSlices } from './in-slices';
import { library } from './library';
import { forgetSteps, getState, notify, setState, type LoadedFile } from './store';
import { reportTrouble } from './trouble';

// Files that are read, between the library and the screen. A change shows at once, and is stored behind it.

/** Files with a change that is not stored yet. */
const unsaved = new Map<string, LoadedFile>();
const saving = new Map<string, Promise<void>>();
const changing: string[] = [];

export const hasUnsavedFiles = (): boolean => unsaved.size > 0;

const storedPages = () => import('../../layout/stored-pages');

export function fileOf(name: string, { blob, password }: Omit<Original, 'id'>): File {
  const file = new File([blob], name, { type: blob.type });
  if (password !== undefined) client.unlock(file, password);
  return file;
}

function held(id: string): LoadedFile | undefined {
  const { opened } = getState();
  return unsaved.get(id) ?? (opened?.id === id ? opened : undefined);
}

/** A file as it stands, with its pages laid out. Undefined if it is gone, or not read yet. */
export async function loadFile(id: string): Promise<LoadedFile | undefined> {
  if (held(id)) return held(id);
  const [whole, { fromStored }] = await Promise.all([library.load(id), storedPages()]);
  if (!whole?.contents) return undefined;
  const { facts, original, contents, pages = [] } = whole;
  const { name, origin, revision } = facts;
  const reading = { ...contents, name, pages: await mapInSlices(pages, fromStored) };
  return held(id) ?? { id, revision, origin, file: fileOf(name, original), reading };
}

function show(loaded: LoadedFile): void {
  if (getState().opened?.id === loaded.id) setState({ opened: loaded });
}

async function saveUntilStored(id: string): Promise<void> {
  const { toStored } = await storedPages();
  for (let sent; (sent = unsaved.get(id));) {
    const { name, pages, ...contents } = sent.reading;
    try {
      await library.save(id, sent.revision, contents, pages.map(toStored));
    } catch (error) {
      if (!(error instanceof Conflict)) return reportTrouble(error, message('storing.correctionsHeld'));
      if (unsaved.delete(id) && (await library.database.files.get(id)))
        notify(message('storing.conflict', { name }), 'problem');
      return;
    }
    const latest = unsaved.get(id) ?? sent;
    const saved = { ...latest, revision: sent.revision + 1 };
    if (latest === sent) unsaved.delete(id);
    else unsaved.set(id, saved);
    show(saved);
  }
}

function save(id: string): Promise<void> {
  const ended = (): void => {
    saving.delete(id);
    setState({ isSaving: saving.size > 0 });
    void catchUp();
  };
  const running = saving.get(id) ?? saveUntilStored(id).finally(ended);
  saving.set(id, running);
  setState({ isSaving: true });
  return running;
}

export const saveFiles = (): Promise<unknown> => Promise.all([...unsaved.keys()].map(save));

/** Gives a loaded file a new reading. It resolves when that is stored, or has failed to be. */
export function setReading(loaded: LoadedFile, reading: Reading): Promise<void> {
  const changed = { ...loaded, reading };
  unsaved.set(loaded.id, changed);
  show(changed);
  return save(loaded.id);
}

/** Changes a file, whether it is open or not. It is no step that can be undone. */
export async function changeFile(id: string, change: (reading: Reading) => Reading): Promise<void> {
  changing.push(id);
  try {
    await saving.get(id);
    const found = await loadFile(id);
    const loaded = held(id) ?? found;
    const reading = loaded && change(loaded.reading);
    if (loaded && reading && reading !== loaded.reading) await setReading(loaded, reading);
  } finally {
    changing.splice(changing.indexOf(id), 1);
  }
}

/** Whether this tab has a copy of the file, which a change made straight in the library would put out of date. */
export const isInHand = (id: string): boolean => held(id) !== undefined || changing.includes(id);

/** A file's documents as they stand, without the cost of its pages. */
export const loadContents = async (id: string): Promise<Contents | undefined> =>
  held(id)?.reading ?? (await library.database.contents.get(id))?.contents;

export async function changeInvoices(
  refs: InvoiceRef[],
  change: (invoice: Invoice, fileId: string) => Invoice,
): Promise<void> {
  for (const [id, own] of Map.groupBy(refs, ({ fileId }) => fileId)) {
    const pages = new Set(own.map(({ page }) => page));
    await changeFile(id, (reading) => ({
      ...reading,
      invoices: reading.invoices.map((invoice) => (pages.has(invoice.pages[0] ?? 1) ? change(invoice, id) : invoice)),
    }));
  }
}

/** Brings the open file up to what is stored: another tab's corrections, or cautions that other files have caused. */
export async function catchUp(): Promise<void> {
  const { opened } = getState();
  if (!opened || unsaved.has(opened.id)) return;
  const { id, reading } = opened;
  const { files, marks } = library.database;
  const [file, own] = await Promise.all([files.get(id), marks.where({ fileId: id }).toArray()]);
  const whole = file && file.revision !== opened.revision ? await library.load(id) : undefined;
  if (getState().opened !== opened || !file) return;
  if (whole?.contents) {
    const changed = { ...whole.contents, name: reading.name, pages: reading.pages };
    forgetSteps([id]);
    setState({ opened: { ...opened, revision: whole.facts.revision, reading: changed } });
    return;
  }
  const invoices = reading.invoices.map((invoice) =>
    withCautions(invoice, own.find(({ page }) => page === invoice.pages[0])?.cautions ?? []),
  );
  if (invoices.some((invoice, at) => invoice !== reading.invoices[at]))
    setState({ opened: { ...opened, reading: { ...reading, invoices } } });
}
