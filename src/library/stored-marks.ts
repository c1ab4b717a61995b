import type { Table } from 'dexie';
import type { Database } from './database';
import { copyKeys, Duplicates } from './duplicates';
import { withDuplicates, withSuppliers } from './ledger';
import type { Mark } from './marks';
import type { InvoiceRef, SellerRecord } from './records';
import { blankRecord, isBlank } from './seller-records';
import { isLink, type Seller } from './sellers';
import { keyOf } from './summary';

// Keeps the stored marks as `compared` would make them, and reads only those that a change can bear on. These run inside
// the caller's transaction. Those that write give the ids of the files whose marks have another supplier or caution.

const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);
const bare = (marks: Mark[]): unknown => marks.map(({ cautions, supplier, ...mark }) => mark);
export const isJudgedAlike = (a: Mark, b?: Mark): boolean =>
  a.supplier === b?.supplier && same(a.cautions, b?.cautions);

const withKeys = async <Row, Key>(table: Table<Row, Key>, keys: string[]): Promise<Row[]> =>
  (await Promise.all([...new Set(keys)].map((key) => table.where({ keys: key }).toArray()))).flat();

const distinct = (marks: Mark[]): Mark[] => [...new Map(marks.map((mark) => [keyOf(mark), mark])).values()];
const sharing = async ({ marks }: Database, keys: string[]): Promise<Mark[]> => distinct(await withKeys(marks, keys));

export const marksIn = async ({ marks }: Database, fileIds: string[]): Promise<Mark[][]> =>
  Promise.all(fileIds.map((fileId) => marks.where({ fileId }).toArray()));

/** All that some links lead to, directly or through others. */
async function linked(database: Database, links: string[]): Promise<[Mark[], SellerRecord[]]> {
  const [marks, records, followed] = [[] as Mark[][], new Map<string, SellerRecord>(), new Set<string>()];
  for (let next = links; next.length > 0;) {
    for (const link of next) followed.add(link);
    const [found, own] = await Promise.all([withKeys(database.marks, next), withKeys(database.sellers, next)]);
    marks.push(found);
    for (const record of own) records.set(record.id, record);
    next = [...found, ...own].flatMap(({ keys }) => keys).filter((key) => isLink(key) && !followed.has(key));
  }
  return [distinct(marks.flat()), [...records.values()]];
}

/** Compares again all that these keys bear on. */
async function compareAgain(database: Database, keys: string[]): Promise<string[]> {
  async function store(before: Mark[], after: Mark[]): Promise<Mark[]> {
    const changed = after.filter((mark, at) => !isJudgedAlike(mark, before[at]));
    await database.marks.bulkPut(changed);
    return changed;
  }
  const [related, records] = await linked(database, keys.filter(isLink));
  const placed = withSuppliers(related, records);
  const moved = placed.filter(({ supplier }, at) => supplier !== related[at]?.supplier);
  const changed = await store(related, placed);
  const alike = await sharing(database, [...keys.filter((key) => !isLink(key)), ...moved.flatMap(copyKeys)]);
  const repeated = await store(alike, withDuplicates(alike, await sharing(database, alike.flatMap(copyKeys))));
  return [...new Set([...changed, ...repeated].map(({ fileId }) => fileId))];
}

/** Replaces some files' marks. Those files are not among the ones that it gives. */
export async function replaceMarks(database: Database, fileIds: string[], marks: Mark[]): Promise<string[]> {
  const old = (await marksIn(database, fileIds)).flat();
  if (same(bare(old), bare(marks))) return [];
  await database.marks.bulkDelete(old.map(({ fileId, page }): [string, number] => [fileId, page]));
  await database.marks.bulkPut(marks);
  const keys = [...old, ...marks].flatMap((mark) => mark.keys);
  return (await compareAgain(database, keys)).filter((id) => !fileIds.includes(id));
}

/** A change to what is stored of one seller. */
export interface SellerEdit {
  seller: Seller;
  edit(record: SellerRecord): SellerRecord;
}

/** Gives the keys that the edits bear on. */
export async function storeSellers({ sellers }: Database, edits: SellerEdit[]): Promise<string[]> {
  const keys: string[] = [];
  for (const { seller, edit } of edits) {
    const blank = blankRecord(seller);
    const before = (await sellers.get(blank.id)) ?? blank;
    const after = edit(before);
    await (isBlank(after) ? sellers.delete(after.id) : sellers.put(after));
    keys.push(...before.keys, ...after.keys);
  }
  return keys;
}

export const editSellers = async (database: Database, edits: SellerEdit[]): Promise<string[]> =>
  compareAgain(database, await storeSellers(database, edits));

export async function originalOf(database: Database, { fileId, page }: InvoiceRef): Promise<InvoiceRef | undefined> {
  const mark = await database.marks.get([fileId, page]);
  return mark && new Duplicates(await sharing(database, copyKeys(mark))).originalOf(mark);
}
