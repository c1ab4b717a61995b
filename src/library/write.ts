import { withCautions } from '../model/cautions';
import type { Invoice } from '../model/invoice';
import type { StoredPage } from '../model/page';
import type { Database } from './database';
import { gistOf } from './gist';
import { Ledger } from './ledger';
import { markOf, type Mark } from './marks';
import type { Contents, FileFacts, StoredFile } from './records';
import { fileWords, wordsOfInvoice } from './search';
import { keyOf, summaryOf } from './summary';

// A file's contents and all that is worked out from them. These run inside the caller's transaction.

const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);
const bare = (marks: Mark[]): unknown => marks.map(({ cautions, ...mark }) => mark);
const keysOf = (marks: Mark[]): string[] => [...new Set(marks.flatMap(({ keys }) => keys))];

async function sharing({ marks }: Database, keys: string[]): Promise<Mark[]> {
  const found = await Promise.all(keys.map((key) => marks.where({ keys: key }).toArray()));
  return [...new Map(found.flat().map((mark) => [`${mark.fileId} ${mark.page}`, mark])).values()];
}

const marksIn = async ({ marks }: Database, fileIds: string[]): Promise<Mark[][]> =>
  Promise.all(fileIds.map((fileId) => marks.where({ fileId }).toArray()));

/** Replaces some files' marks. Gives the ids of the other files whose cautions have changed with that. */
async function replaceMarks(database: Database, fileIds: string[], marks: Mark[]): Promise<string[]> {
  const old = (await marksIn(database, fileIds)).flat();
  if (same(bare(old), bare(marks))) return [];
  await database.marks.bulkDelete(old.map(({ fileId, page }): [string, number] => [fileId, page]));
  const keys = keysOf([...old, ...marks]);
  const near = await sharing(database, keys);
  const oldest = Math.min(...[...old, ...marks].map(({ order }) => order));
  // An earlier invoice is touched only by an account's being accepted, or no longer.
  const vouches = [...old, ...marks].some(({ isAccepted }) => isAccepted);
  const touched = near.filter(
    ({ order, isAccepted, cautions }) => order >= oldest || (vouches && (!isAccepted || cautions.length > 0)),
  );
  const ledger = new Ledger([
    ...(touched.length > 0 ? await sharing(database, keysOf([...marks, ...touched])) : near),
    ...marks,
  ]);
  const judged = (mark: Mark): Mark => ({ ...mark, cautions: ledger.cautionsOf(mark) });
  const changed = touched.map(judged).filter(({ cautions }, at) => !same(cautions, touched[at]?.cautions));
  await database.marks.bulkPut([...marks.map(judged), ...changed]);
  return [...new Set(changed.map((mark) => mark.fileId))];
}

/** A file and its contents, as they are stored together. */
export interface Filled {
  file: StoredFile;
  contents: Contents;
}

/** With the cautions that its marks hold, and the gist that follows. */
function completed({ file, contents: given }: Filled, marks: Mark[] = []): Filled {
  const invoices = given.invoices.map((invoice) =>
    withCautions(invoice, marks.find(({ page }) => page === invoice.pages[0])?.cautions ?? []),
  );
  const contents = { ...given, invoices };
  const gist = gistOf(contents);
  return { file: { ...file, gist, inbox: gist.state && gist.toCheck + gist.warnings === 0 ? 0 : 1 }, contents };
}

async function put(database: Database, given: StoredFile, bareContents: Contents, pages: StoredPage[]): Promise<void> {
  const [marks] = await marksIn(database, [given.id]);
  const { file, contents } = completed({ file: given, contents: bareContents }, marks);
  await database.contents.put({ id: file.id, contents });
  await database.files.put(file);
  await writeSummaries(database, file, contents.invoices, pages);
}

async function refreshCautions(database: Database, ids: string[]): Promise<void> {
  for (const id of ids) {
    const [file, stored, pages] = await Promise.all([
      database.files.get(id),
      database.contents.get(id),
      database.pages.get(id),
    ]);
    if (file && stored) await put(database, file, stored.contents, pages?.pages ?? []);
  }
}

/** Gives the ids of all the files that have changed. */
export async function writeContents(
  database: Database,
  file: StoredFile,
  contents: Contents,
  pages: StoredPage[],
): Promise<string[]> {
  const marks = contents.invoices.map((invoice) => markOf(file, invoice));
  const others = await replaceMarks(database, [file.id], marks);
  await put(database, file, contents, pages);
  await refreshCautions(database, others);
  return [file.id, ...others];
}

/**
 * Stores many files whose invoices have only been approved or exported, which leaves their pages and search words as
 * they are. Gives the ids of all the files that have changed.
 */
export async function writeStates(database: Database, given: Filled[]): Promise<string[]> {
  const ids = given.map(({ file }) => file.id);
  const marks = given.flatMap(({ file, contents }) => contents.invoices.map((invoice) => markOf(file, invoice)));
  const others = await replaceMarks(database, ids, marks);
  const judged = await marksIn(database, ids);
  const whole = given.map((filled, at) => completed(filled, judged[at]));
  await database.contents.bulkPut(whole.map(({ file, contents }) => ({ id: file.id, contents })));
  await database.files.bulkPut(whole.map(({ file }) => file));
  await database.summaries.bulkPut(
    whole.flatMap(({ file, contents }) => contents.invoices.map((invoice) => summaryOf(file, invoice))),
  );
  await refreshCautions(database, others);
  return [...ids, ...others];
}

/** Deletes a file's own records. It writes nothing, and so works on a full disk. */
export async function deleteRecords(database: Database, id: string): Promise<void> {
  await database.summaries.where({ fileId: id }).delete();
  for (const table of [database.files, database.originals, database.pages, database.contents]) await table.delete(id);
}

/** Takes a deleted file out of the search index and of other files' cautions. Gives the ids of those files. */
export async function deleteTraces(database: Database, id: string): Promise<string[]> {
  const others = await replaceMarks(database, [id], []);
  await fileWords(database.drawers, id, []);
  await refreshCautions(database, others);
  return others;
}

/** Gives the ids of all the files that have changed. */
export async function deleteFile(database: Database, id: string): Promise<string[]> {
  await deleteRecords(database, id);
  return [id, ...(await deleteTraces(database, id))];
}

/** Replaces a file's summaries and search words, inside the transaction that changes it. */
async function writeSummaries(
  { summaries, drawers }: Database,
  file: FileFacts,
  invoices: Invoice[],
  pages: StoredPage[],
): Promise<void> {
  await summaries.where({ fileId: file.id }).delete();
  await summaries.bulkAdd(invoices.map((invoice) => summaryOf(file, invoice)));
  const filed = invoices.map((invoice) => ({
    key: keyOf({ fileId: file.id, page: invoice.pages[0] ?? 1 }),
    words: wordsOfInvoice(file.name, invoice, pages),
  }));
  await fileWords(drawers, file.id, filed);
}
