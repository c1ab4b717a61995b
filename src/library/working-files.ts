import { message, type Message } from '../messages/message';
import { withCautions } from '../model/cautions';
import type { Invoice } from '../model/invoice';
import type { PageLayout, StoredPage } from '../model/page';
import type { Origin, Reading } from '../model/reading';
import { mapInSlices } from './in-slices';
import { Conflict, type InvoiceState, type Library } from './library';
import { pagesByFile, type Contents, type InvoiceRef, type Original } from './records';

/** A file that is read, with all that a review needs. */
export interface LoadedFile {
  id: string;
  /** That of the stored contents which `reading` is, or was made from. */
  revision: number;
  origin?: Origin;
  file: File;
  /** Its invoices hold the corrections. */
  reading: Reading;
}

/** A change that is not stored yet, as plain JSON. */
export interface UnsavedChange {
  id: string;
  /** The revision that it was made to. */
  revision: number;
  contents: Contents;
  /** An earlier change that was being written, and may have become the next revision. */
  sent?: Contents;
}

const contentsOf = ({ name, pages, ...contents }: Reading): Contents => contents;

/** The library writes its own cautions among the warnings. */
const textOf = ({ invoices, others }: Contents): string =>
  JSON.stringify([invoices, others], (key, part: unknown) => (key === 'warnings' ? undefined : part));

export interface WorkingFilesHost {
  /** The one file that is held in memory while it has no change to store. */
  opened(): LoadedFile | undefined;
  /** Is given the open file whenever that changes. */
  setOpened(file: LoadedFile): void;
  fileOf(name: string, original: Omit<Original, 'id'>): File;
  /** The code that lays pages out is large, so it may be loaded with the first file. */
  pageForms(): Promise<{ toStored(page: PageLayout): StoredPage; fromStored(page: StoredPage): PageLayout }>;
  onSaving(isSaving: boolean): void;
  /** Something could not be stored. `outcome` says what that leaves. */
  onTrouble(error: unknown, outcome: Message): void;
  /** A change to the named file is dropped, since another tab's came first. */
  onConflict(name: string): void;
  /** The open file is about to be replaced by what another tab has made of it. */
  onChangedElsewhere(id: string): void;
}

/** Files that are read, between the library and whoever corrects them. A change holds at once, and is stored behind it. */
export class WorkingFiles {
  /** Files with a change that is not stored yet. */
  private readonly unsaved = new Map<string, LoadedFile>();
  private readonly saving = new Map<string, Promise<void>>();
  /** What is being written of them. */
  private readonly sent = new Map<string, LoadedFile>();
  private readonly changing: string[] = [];
  private readonly expected = new Set<Promise<void>>();

  constructor(
    private readonly library: Library,
    private readonly host: WorkingFilesHost,
  ) {}

  hasUnsavedFiles = (): boolean => this.unsaved.size > 0;

  unsavedChanges = (): UnsavedChange[] =>
    [...this.unsaved.values()].map(({ id, revision, reading }) => {
      const sent = this.sent.get(id)?.reading ?? reading;
      return { id, revision, contents: contentsOf(reading), sent: sent === reading ? undefined : contentsOf(sent) };
    });

  /** Takes up a change that a closed tab has left, unless it was stored after all, or another tab's has come first. */
  async resume(
    { id, revision, contents, sent }: UnsavedChange,
    onChanged: (before: Reading, after: Reading) => void,
  ): Promise<void> {
    const loaded = await this.loadFile(id);
    if (!loaded) return;
    const { name, pages } = loaded.reading;
    const [stored, reading] = [textOf(loaded.reading), { ...contents, name, pages }];
    if (stored === textOf(contents)) return;
    if (loaded.revision !== revision && !(sent && stored === textOf(sent))) return this.host.onConflict(name);
    void this.setReading(loaded, reading);
    onChanged(loaded.reading, reading);
  }

  /** A file as it stands, with its pages laid out. Undefined if it is gone, or not read yet. */
  loadFile = async (id: string): Promise<LoadedFile | undefined> => {
    if (this.held(id)) return this.held(id);
    const [whole, { fromStored }] = await Promise.all([this.library.load(id), this.host.pageForms()]);
    if (!whole?.contents) return undefined;
    const { facts, original, contents, pages = [] } = whole;
    const { name, origin, revision } = facts;
    const reading = { ...contents, name, pages: await mapInSlices(pages, fromStored) };
    return this.held(id) ?? { id, revision, origin, file: this.host.fileOf(name, original), reading };
  };

  /** A file's documents as they stand, without the cost of its pages. */
  loadContents = async (id: string): Promise<Contents | undefined> =>
    this.held(id)?.reading ?? (await this.library.database.contents.get(id))?.contents;

  /** Gives a loaded file a new reading. It resolves when that is stored, or has failed to be. */
  setReading = (loaded: LoadedFile, reading: Reading): Promise<void> => {
    const changed = { ...loaded, reading };
    this.unsaved.set(loaded.id, changed);
    this.show(changed);
    return this.save(loaded.id);
  };

  /** Changes a file, whether it is open or not. `onChanged` follows as soon as the change holds, before it is stored. */
  changeFile = async (
    id: string,
    change: (reading: Reading) => Reading,
    onChanged?: (before: Reading, after: Reading) => void,
  ): Promise<void> => {
    this.changing.push(id);
    try {
      await this.saving.get(id);
      const found = await this.loadFile(id);
      const loaded = this.held(id) ?? found;
      const reading = loaded && change(loaded.reading);
      if (!loaded || !reading || reading === loaded.reading) return;
      const saved = this.setReading(loaded, reading);
      onChanged?.(loaded.reading, reading);
      await saved;
    } finally {
      this.changing.splice(this.changing.indexOf(id), 1);
    }
  };

  changeInvoices = async (refs: InvoiceRef[], change: (invoice: Invoice, fileId: string) => Invoice): Promise<void> => {
    for (const [id, pages] of pagesByFile(refs)) {
      await this.changeFile(id, (reading) => ({
        ...reading,
        invoices: reading.invoices.map((invoice) => (pages.has(invoice.pages[0] ?? 1) ? change(invoice, id) : invoice)),
      }));
    }
  };

  /** Sets the state of many invoices. Files that are not in memory take one change to the library for all. */
  async restate(refs: InvoiceRef[], stateOf: (invoice: Invoice, fileId: string) => InvoiceState): Promise<void> {
    // A change that is made straight in the library would put a copy out of date.
    const hasCopy = ({ fileId }: InvoiceRef): boolean =>
      this.held(fileId) !== undefined || this.changing.includes(fileId);
    const [copied, stored] = [refs.filter(hasCopy), refs.filter((ref) => !hasCopy(ref))];
    try {
      if (stored.length > 0) await this.library.restate(stored, stateOf);
    } catch (error) {
      return this.host.onTrouble(error, message('storing.notMarked'));
    }
    await this.changeInvoices(copied, (invoice, fileId) => ({ ...invoice, ...stateOf(invoice, fileId) }));
  }

  /** Notes a change that is still being worked out, so that no export or backup goes without it. `work` never rejects. */
  expect(work: Promise<void>): void {
    this.expected.add(work);
    void work.then(() => this.expected.delete(work));
  }

  /** Resolves when every change is stored, or has failed to be. */
  saveFiles = async (): Promise<void> => {
    while (this.expected.size > 0) await Promise.all(this.expected);
    await Promise.all([...this.unsaved.keys()].map((id) => this.save(id)));
  };

  /** Brings the open file up to what is stored: another tab's corrections, or cautions that other files have caused. */
  refreshOpened = async (): Promise<void> => {
    const { library, host } = this;
    const opened = host.opened();
    if (!opened || this.unsaved.has(opened.id)) return;
    const { id, reading } = opened;
    const { files, marks } = library.database;
    const [file, own] = await Promise.all([files.get(id), marks.where({ fileId: id }).toArray()]);
    const whole = file && file.revision !== opened.revision ? await library.load(id) : undefined;
    if (host.opened() !== opened || !file) return;
    if (whole?.contents) {
      const changed = { ...whole.contents, name: reading.name, pages: reading.pages };
      host.onChangedElsewhere(id);
      host.setOpened({ ...opened, revision: whole.facts.revision, reading: changed });
      return;
    }
    const invoices = reading.invoices.map((invoice) =>
      withCautions(invoice, own.find(({ page }) => page === invoice.pages[0])?.cautions ?? []),
    );
    if (invoices.some((invoice, at) => invoice !== reading.invoices[at]))
      host.setOpened({ ...opened, reading: { ...reading, invoices } });
  };

  private held(id: string): LoadedFile | undefined {
    const opened = this.host.opened();
    return this.unsaved.get(id) ?? (opened?.id === id ? opened : undefined);
  }

  private show(loaded: LoadedFile): void {
    if (this.host.opened()?.id === loaded.id) this.host.setOpened(loaded);
  }

  private save(id: string): Promise<void> {
    const { saving, host } = this;
    const ended = (): void => {
      saving.delete(id);
      this.sent.delete(id);
      host.onSaving(saving.size > 0);
      void this.refreshOpened();
    };
    const running = saving.get(id) ?? this.saveUntilStored(id).finally(ended);
    saving.set(id, running);
    host.onSaving(true);
    return running;
  }

  private async saveUntilStored(id: string): Promise<void> {
    const { library, unsaved, host } = this;
    const { toStored } = await host.pageForms();
    for (let sent; (sent = unsaved.get(id));) {
      const { name, pages, ...contents } = sent.reading;
      this.sent.set(id, sent);
      try {
        await library.save(id, sent.revision, contents, pages.map(toStored));
      } catch (error) {
        if (!(error instanceof Conflict)) return host.onTrouble(error, message('storing.correctionsHeld'));
        if (unsaved.delete(id) && (await library.database.files.get(id))) host.onConflict(name);
        return;
      }
      const latest = unsaved.get(id) ?? sent;
      const saved = { ...latest, revision: sent.revision + 1 };
      if (latest === sent) unsaved.delete(id);
      else unsaved.set(id, saved);
      this.show(saved);
    }
  }
}
