import { withCautions } from '../model/cautions';
import type { Invoice } from '../model/invoice';
import type { StoredPage } from '../model/page';
import type { Database } from './database';
import { isOnlyCopy, marksOfFile, withCopiesBack } from './discarded';
import { gistOf } from './gist';
import { compared } from './ledger';
import type { Mark } from './marks';
import type { Contents, FileFacts, SellerRecord, StoredFile } from './records';
import { fileWords, wordsOfInvoice } from './search';
import { legacyOf, rekeyed, withRecord } from './seller-records';
import { editSellers, isJudgedAlike, marksIn, replaceMarks, storeSellers, type SellerEdit } from './stored-marks';
import { keyOf, summaryOf, type Summary } from './summary';

// A file's contents and all that is worked out from them. These run inside the caller's transaction.

/** A file and its contents, as they are stored together. */
export interface Filled {
  file: StoredFile;
  contents: Contents;
}

const markFor = ({ pages }: Invoice, marks: Mark[] = []): Mark | undefined =>
  marks.find(({ page }) => page === pages[0]);

const summariesOf = (file: FileFacts, invoices: Invoice[], marks?: Mark[]): Summary[] =>
  invoices.map((invoice) => summaryOf(file, invoice, markFor(invoice, marks)?.supplier));

/** With the cautions that its marks hold, and the gist that follows. */
function completed({ file, contents: given }: Filled, marks: Mark[] = []): Filled {
  const invoices = given.invoices.map((invoice) => withCautions(invoice, markFor(invoice, marks)?.cautions ?? []));
  const contents = { ...given, invoices };
  const gist = gistOf(contents);
  return { file: { ...file, gist, inbox: gist.state && gist.toCheck + gist.warnings === 0 ? 0 : 1 }, contents };
}

async function put(database: Database, given: StoredFile, bareContents: Contents, pages: StoredPage[]): Promise<void> {
  const [marks] = await marksIn(database, [given.id]);
  const { file, contents } = completed({ file: given, contents: bareContents }, marks);
  await database.contents.put({ id: file.id, contents });
  await database.files.put(file);
  await writeSummaries(database, file, contents.invoices, pages, marks);
}

async function load(database: Database, id: string): Promise<(Filled & { pages: StoredPage[] }) | undefined> {
  const [file, stored, pages] = await Promise.all([
    database.files.get(id),
    database.contents.get(id),
    database.pages.get(id),
  ]);
  return file && stored && { file, contents: stored.contents, pages: pages?.pages ?? [] };
}

/** Makes invoices again of the discarded duplicates that repeat nothing now. Gives the ids of the files that change. */
export async function bringBackCopies(database: Database, ids: string[]): Promise<string[]> {
  const changed: string[] = [];
  for (const id of ids) {
    const lone = (await marksIn(database, [id])).flat().filter(isOnlyCopy);
    const stored = lone.length > 0 ? await load(database, id) : undefined;
    if (!stored) continue;
    const { file, contents, pages } = stored;
    const back = withCopiesBack(
      contents,
      lone.map(({ page }) => page),
    );
    changed.push(...(await writeContents(database, { ...file, revision: file.revision + 1 }, back, pages)));
  }
  return changed;
}

/** Brings files up to their marks. Gives the ids of all the files that have changed. */
async function refresh(database: Database, ids: string[]): Promise<string[]> {
  for (const id of ids) {
    const stored = await load(database, id);
    if (stored) await put(database, stored.file, stored.contents, stored.pages);
  }
  return [...ids, ...(await bringBackCopies(database, ids))];
}

/** Gives the ids of all the files that have changed. */
export async function writeContents(
  database: Database,
  file: StoredFile,
  contents: Contents,
  pages: StoredPage[],
): Promise<string[]> {
  const others = await replaceMarks(database, [file.id], marksOfFile(file, contents));
  await put(database, file, contents, pages);
  return [file.id, ...(await refresh(database, others))];
}

/**
 * Stores many files whose invoices have only been approved or exported, which leaves their pages and search words as
 * they are. Gives the ids of all the files that have changed.
 */
export async function writeStates(database: Database, given: Filled[]): Promise<string[]> {
  const ids = given.map(({ file }) => file.id);
  const marks = given.flatMap(({ file, contents }) => marksOfFile(file, contents));
  const others = await replaceMarks(database, ids, marks);
  const judged = await marksIn(database, ids);
  const whole = given.map((filled, at) => completed(filled, judged[at]));
  await database.contents.bulkPut(whole.map(({ file, contents }) => ({ id: file.id, contents })));
  await database.files.bulkPut(whole.map(({ file }) => file));
  await database.summaries.bulkPut(
    whole.flatMap(({ file, contents }, at) => summariesOf(file, contents.invoices, judged[at])),
  );
  return [...ids, ...(await refresh(database, others))];
}

/** Gives the ids of all the files that have changed. */
export const writeSellers = async (database: Database, edits: SellerEdit[]): Promise<string[]> =>
  refresh(database, await editSellers(database, edits));

/** So many files' contents are in memory at a time. */
const FILES_AT_ONCE = 100;

/** Makes all marks anew from the files, and the keys of the sellers' records. Gives the ids of the files that have changed. */
export async function rewriteMarks(database: Database): Promise<string[]> {
  const marks: Mark[] = [];
  for (const left = await database.files.toArray(); left.length > 0;) {
    const files = left.splice(0, FILES_AT_ONCE);
    const stored = await database.contents.bulkGet(files.map(({ id }) => id));
    marks.push(...files.flatMap((file, at) => (stored[at] ? marksOfFile(file, stored[at].contents) : [])));
  }
  const old = new Map((await database.marks.toArray()).map((mark) => [keyOf(mark), mark]));
  const listed = new Map((await database.summaries.toArray()).map((row) => [keyOf(row), row.supplier]));
  const records = rekeyed(await database.sellers.toArray());
  const judged = compared(marks, records);
  await database.sellers.clear();
  await database.sellers.bulkPut(records);
  await database.marks.clear();
  await database.marks.bulkPut(judged);
  const isCurrent = (mark: Mark): boolean =>
    !mark.isDiscarded &&
    isJudgedAlike(mark, {
      ...mark,
      supplier: mark.supplier && listed.get(keyOf(mark)),
      cautions: old.get(keyOf(mark))?.cautions ?? [],
    });
  return refresh(database, [...new Set(judged.filter((mark) => !isCurrent(mark)).map(({ fileId }) => fileId))]);
}

/**
 * Adds a backup's records of sellers. A discarded duplicate may have been restored without
 * its original. Gives the ids of the files that have changed.
 */
export async function restoreSellers(database: Database, records: SellerRecord[]): Promise<string[]> {
  const edits = records.map((seller): SellerEdit => ({ seller, edit: (own) => withRecord(own, seller) }));
  const changed = await writeSellers(database, edits);
  const lone = (await database.marks.toArray()).filter(isOnlyCopy).map(({ fileId }) => fileId);
  return [...changed, ...(await bringBackCopies(database, lone))];
}

/** Deletes a file's own records. It writes nothing, and so works on a full disk. */
export async function deleteRecords(database: Database, id: string): Promise<void> {
  await database.summaries.where({ fileId: id }).delete();
  for (const table of [database.files, database.originals, database.pages, database.contents]) await table.delete(id);
}

/** Takes a deleted file out of the search index and of other files' cautions. Gives the ids of those files. */
export async function deleteTraces(database: Database, id: string): Promise<string[]> {
  const legacies = (await marksIn(database, [id]))
    .flat()
    .flatMap((mark): SellerEdit[] =>
      mark.seller && mark.accounts.length > 0
        ? [{ seller: mark.seller, edit: (record) => withRecord(record, legacyOf(mark)) }]
        : [],
    );
  await storeSellers(database, legacies);
  const others = await replaceMarks(database, [id], []);
  await fileWords(database.drawers, id, []);
  return refresh(database, others);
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
  marks?: Mark[],
): Promise<void> {
  await summaries.where({ fileId: file.id }).delete();
  await summaries.bulkAdd(summariesOf(file, invoices, marks));
  const filed = invoices.map((invoice) => ({
    key: keyOf({ fileId: file.id, page: invoice.pages[0] ?? 1 }),
    words: wordsOfInvoice(file.name, invoice, pages),
  }));
  await fileWords(drawers, file.id, filed);
}
