import { Dexie, type DexieOptions, type Table } from 'dexie';
import type { Knowledge } from '../model/knowledge';
import type { StoredPage } from '../model/page';
import type { Mark } from './marks';
import type { Contents, Original, SellerRecord, Setting, StoredFile } from './records';
import { refoldedKnowledge } from './refold';
import type { Drawer } from './search';
import type { Summary } from './summary';
import { upgradedContents, upgradedFile, upgradedMark } from './upgrade';

export type Database = Dexie & {
  files: Table<StoredFile, string>;
  originals: Table<Original, string>;
  pages: Table<{ id: string; pages: StoredPage[] }, string>;
  contents: Table<{ id: string; contents: Contents }, string>;
  settings: Table<Setting, string>;
  sellers: Table<SellerRecord, string>;
  // These are worked out from the others.
  marks: Table<Mark, [string, number]>;
  summaries: Table<Summary, [string, number]>;
  drawers: Table<Drawer, number>;
};

/** A released version's stores and indexes are never edited: a new version follows it. Rows change shape in `upgrade.ts`. */
export function createDatabase(options: DexieOptions = {}): Database {
  // A write has reached the disk before the screen is told that it is stored.
  const database = new Dexie('tallyproof', { chromeTransactionDurability: 'strict', ...options }) as Database;
  database.version(1).stores({
    files: 'id, inbox',
    originals: 'id',
    pages: 'id',
    contents: 'id',
    settings: 'key',
    marks: '[fileId+page], fileId, *keys',
    summaries: '[fileId+page], fileId, [date+order], [state+order]',
    drawers: 'id',
  });
  database.version(2).stores({ sellers: 'id, *keys', marks: '[fileId+page], fileId, *keys, edition' });
  database.files.hook('reading', (file?: StoredFile) => file && upgradedFile(file));
  database.marks.hook('reading', (mark?: Mark) => mark && upgradedMark(mark));
  database.contents.hook(
    'reading',
    (row?: { contents: Contents }) => row && { ...row, contents: upgradedContents(row.contents) },
  );
  database.settings.hook('reading', (row?: Setting) =>
    row?.key === 'knowledge' ? { ...row, value: refoldedKnowledge(row.value as Knowledge) } : row,
  );
  return database;
}

/** The same database, held in memory until the tab is closed. */
export async function createPrivateDatabase(): Promise<Database> {
  const { IDBFactory, IDBKeyRange } = await import('fake-indexeddb');
  return createDatabase({ indexedDB: new IDBFactory(), IDBKeyRange });
}
