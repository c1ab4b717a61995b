import { hex, sha256 } from '../model/digest';
import type { StoredPage } from '../model/page';
import { ReadError, type Origin, type Reading } from '../model/reading';
import type { Contents, FileFacts, Original } from './records';

/** All that the library keeps of one file. */
export interface WholeFile {
  facts: FileFacts;
  original: Omit<Original, 'id'>;
  /** Both are there once it is read. */
  contents?: Contents;
  pages?: StoredPage[];
}

export const randomId = (): string => hex(crypto.getRandomValues(new Uint8Array(12)));

let lastOrder = 0;

export const nextOrder = (): number => (lastOrder = Math.max(Date.now(), lastOrder + 1));

/** Takes a copy of the bytes, since the file may be moved or changed. Those of a refused file are not kept. */
export async function newFile(
  file: File,
  about: { order: number; origin?: Origin; folder?: string; error?: Reading['error'] },
): Promise<WholeFile> {
  const { error, ...place } = about;
  const facts = { id: randomId(), name: file.name, ...place };
  const bytes = error ? undefined : await file.arrayBuffer().catch(() => undefined);
  if (!bytes) {
    const unopened = new ReadError('damaged', 'refusal.moved').about(file.name);
    const contents = { invoices: [], error: error ?? unopened };
    return { facts: { ...facts, stage: 'read' }, original: { blob: new Blob() }, contents, pages: [] };
  }
  // A page that is served over plain HTTP to another computer has no digests.
  const hash = crypto.subtle && (await sha256(bytes));
  return { facts: { ...facts, hash, stage: 'waiting' }, original: { blob: new Blob([bytes], { type: file.type }) } };
}
