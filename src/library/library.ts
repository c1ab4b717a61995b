import type { Invoice } from '../model/invoice';
import type { StoredPage } from '../model/page';
import { ReadError } from '../model/reading';
import type { Database } from './database';
import type { WholeFile } from './new-file';
import {
  MARK_EDITION,
  pagesByFile,
  type Contents,
  type InvoiceRef,
  type SellerRecord,
  type Setting,
  type StoredFile,
} from './records';
import type { SellerEdit } from './stored-marks';
import type * as Writing from './write';

/** What has changed: some files, the settings, or anything at all. */
export type Change = { files: string[] } | 'settings' | 'all';

/** The file was changed or deleted since the revision that a save starts from. */
export class Conflict extends Error {}

/** A file that was being read each of this many times that the tab ended is taken for the cause. */
const MOST_STARTS = 3;

/** What an approval or an export sets. */
export type InvoiceState = Pick<Invoice, 'state' | 'approvedAt' | 'exportedAt'>;

/** A bulk change copies this many files at a time, so that the page stays quick in between. */
const FILES_AT_ONCE = 25;

/** Writing needs the vocabularies, which the first screen does without. It is loaded before the first change. */
let writing: typeof Writing;

/** The stored files. Each change is one transaction, so it is stored whole or not at all. */
export class Library {
  /** Files that were deleted on a full disk. Their traces go with the next change that can be stored. */
  private readonly halfDeleted = new Set<string>();
  private readonly listeners = new Set<(change: Change) => void>();

  /** `otherTabs` carries the news of changes both ways. */
  constructor(
    readonly database: Database,
    private readonly otherTabs?: BroadcastChannel,
  ) {
    otherTabs?.addEventListener('message', ({ data }: MessageEvent<Change>) => this.tell(data));
  }

  /** Hears of every change, from this tab or another. Gives the way to stop. */
  subscribe(listener: (change: Change) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  inbox = (): Promise<StoredFile[]> => this.database.files.where({ inbox: 1 }).toArray();

  load(id: string): Promise<(WholeFile & { facts: StoredFile }) | undefined> {
    const { files, originals, pages, contents } = this.database;
    return this.database.transaction('r', [files, originals, pages, contents], async () => {
      const [facts, original, read, stored] = await Promise.all([
        files.get(id),
        originals.get(id),
        pages.get(id),
        contents.get(id),
      ]);
      if (!facts || !original) return undefined;
      const { blob, password } = original;
      return { facts, original: { blob, password }, pages: read?.pages, contents: stored?.contents };
    });
  }

  /** The invoice that this one is a duplicate of. */
  originalOf = async (ref: InvoiceRef): Promise<InvoiceRef | undefined> =>
    (await import('./stored-marks')).originalOf(this.database, ref);

  /** Builds the suppliers' records from what an older release stored. If that fails, the next call tries again. */
  async upgrade(): Promise<void> {
    const { marks, sellers } = this.database;
    const [all, current, records] = await this.database.transaction('r', [marks, sellers], () =>
      Promise.all([marks.count(), marks.where({ edition: MARK_EDITION }).count(), sellers.count()]),
    );
    // With all invoices deleted, no mark tells how old the records are.
    if (current < all || (all === 0 && records > 0)) await this.change((database) => writing.rewriteMarks(database));
  }

  editSellers = (edits: SellerEdit[]): Promise<void> =>
    this.change((database) => writing.writeSellers(database, edits));

  /** The last step of a restore. */
  restoreSellers = (records: SellerRecord[]): Promise<void> =>
    this.change((database) => writing.restoreSellers(database, records));

  /**
   * With `instead`, they take the place of that mail or archive, unless it has ceased to wait.
   * `notes` are stored with them or not at all, and no tab is told of those.
   */
  add(added: WholeFile[], instead?: string, notes: Setting[] = []): Promise<void> {
    return this.change(async (database) => {
      if (instead && (await database.files.get(instead))?.stage !== 'waiting') return [];
      const changed = instead ? await writing.deleteFile(database, instead) : [];
      await database.settings.bulkPut(notes);
      for (const { facts, original, contents, pages = [] } of added) {
        const file: StoredFile = { ...facts, starts: 0, revision: 0, inbox: 1 };
        await database.files.add(file);
        await database.originals.add({ ...original, id: file.id });
        changed.push(...(contents ? await this.putRead(file, contents, pages) : [file.id]));
      }
      return changed;
    });
  }

  /** Notes that a file's reading begins. False if it is not to be read. */
  async begin(id: string): Promise<boolean> {
    let mayBegin = false;
    await this.changeWaiting(id, async (file) => {
      mayBegin = file.starts < MOST_STARTS;
      if (mayBegin) return this.update(id, { starts: file.starts + 1 });
      const error = new ReadError('damaged', 'refusal.crashedTab', { starts: MOST_STARTS }).about(file.name);
      return this.putRead(file, { invoices: [], error }, []);
    });
    return mayBegin;
  }

  /** Takes back a `begin` whose result could not be stored, which is no fault of the file. */
  postpone = (id: string): Promise<void> => this.changeWaiting(id, () => this.update(id, { starts: 0 }));

  /** A file is given one result, however many tabs have read it. */
  finish = (id: string, contents: Contents, pages: StoredPage[]): Promise<void> =>
    this.changeWaiting(id, (file) => this.putRead(file, contents, pages));

  cancel(ids: string[]): Promise<void> {
    return this.change(async ({ files }) => {
      await files
        .where('id')
        .anyOf(ids)
        .and(({ stage }) => stage === 'waiting')
        .modify({ stage: 'cancelled' });
      return ids;
    });
  }

  /** Puts a cancelled or refused file back in the queue. */
  requeue(id: string, password?: string): Promise<void> {
    return this.change(async ({ files, originals, contents }) => {
      const file = await files.get(id);
      if (!file || (file.stage !== 'cancelled' && !file.gist?.error)) return [];
      if (password !== undefined) await originals.update(id, { password });
      await contents.delete(id);
      return this.update(id, { stage: 'waiting', starts: 0, gist: undefined });
    });
  }

  /** Stores a correction that was made to `revision`, which then goes up by one. Else it throws a `Conflict`. */
  save(id: string, revision: number, contents: Contents, pages: StoredPage[]): Promise<void> {
    return this.change(async (database) => {
      const file = await database.files.get(id);
      if (file?.revision !== revision) throw new Conflict();
      const changed = await writing.writeContents(database, { ...file, revision: revision + 1 }, contents, pages);
      return [...changed, ...(await writing.bringBackCopies(database, [id]))];
    });
  }

  /** Sets the state of many invoices, each to what `stateOf` gives for it. Those that are gone are passed over. */
  restate(refs: InvoiceRef[], stateOf: (invoice: Invoice, fileId: string) => InvoiceState): Promise<void> {
    const byFile = pagesByFile(refs);
    const restated = (file: StoredFile, contents: Contents): Writing.Filled => {
      const invoices = contents.invoices.map((invoice) =>
        byFile.get(file.id)?.has(invoice.pages[0] ?? 1) ? { ...invoice, ...stateOf(invoice, file.id) } : invoice,
      );
      return { file: { ...file, revision: file.revision + 1 }, contents: { ...contents, invoices } };
    };
    return this.change(async (database) => {
      const changed: string[] = [];
      for (const left = [...byFile.keys()]; left.length > 0;) {
        const ids = left.splice(0, FILES_AT_ONCE);
        const [files, stored] = await Promise.all([database.files.bulkGet(ids), database.contents.bulkGet(ids)]);
        const filled = files.flatMap((file, at) => (file && stored[at] ? restated(file, stored[at].contents) : []));
        changed.push(...(await writing.writeStates(database, filled)));
      }
      return changed;
    });
  }

  async remove(ids: string[]): Promise<void> {
    const { database } = this;
    try {
      await this.change(async () => {
        const changed: string[] = [];
        for (const id of ids) changed.push(...(await writing.deleteFile(database, id)));
        return changed;
      });
    } catch {
      // A full disk refuses even the small writes that go with a deletion, which is the way to make room.
      await database.transaction('rw', database.tables, () =>
        Promise.all(ids.map((id) => writing.deleteRecords(database, id))),
      );
      for (const id of ids) this.halfDeleted.add(id);
      this.announce({ files: ids });
      await this.change(async () => []).catch(() => undefined);
    }
  }

  /** Deletes all files and all settings. */
  async clear(): Promise<void> {
    const { tables } = this.database;
    await this.database.transaction('rw', tables, () => Promise.all(tables.map((table) => table.clear())));
    this.announce('all');
  }

  settings = (): Promise<Setting[]> => this.database.settings.toArray();

  putSettings(settings: Setting[]): Promise<void> {
    return this.changeSettings((database) => database.settings.bulkPut(settings));
  }

  async changeSettings(work: (database: Pick<Database, 'settings'>) => Promise<unknown>): Promise<void> {
    await this.database.transaction('rw', this.database.settings, () => work(this.database));
    this.announce('settings');
  }

  private async putRead(file: StoredFile, contents: Contents, pages: StoredPage[]): Promise<string[]> {
    await this.database.pages.put({ id: file.id, pages });
    const read: StoredFile = { ...file, stage: 'read', starts: 0, revision: file.revision + 1 };
    return writing.writeContents(this.database, read, contents, pages);
  }

  private async update(id: string, changes: Partial<StoredFile>): Promise<string[]> {
    await this.database.files.update(id, changes);
    return [id];
  }

  private changeWaiting(id: string, work: (file: StoredFile) => Promise<string[]>): Promise<void> {
    return this.change(async ({ files }) => {
      const file = await files.get(id);
      return file?.stage === 'waiting' ? work(file) : [id];
    });
  }

  /** `work` gives the ids of the files that it has changed. */
  private async change(work: (database: Database) => Promise<string[]>): Promise<void> {
    writing ??= await import('./write');
    const [{ database }, tidied] = [this, [...this.halfDeleted]];
    const files = await database.transaction('rw', database.tables, async () => {
      const changed: string[] = [];
      for (const id of tidied)
        if (!(await database.files.get(id))) changed.push(...(await writing.deleteTraces(database, id)));
      return [...changed, ...(await work(database))];
    });
    for (const id of tidied) this.halfDeleted.delete(id);
    this.announce({ files: [...new Set(files)] });
  }

  private announce(change: Change): void {
    this.otherTabs?.postMessage(change);
    this.tell(change);
  }

  private tell(change: Change): void {
    for (const listener of this.listeners) listener(change);
  }
}
