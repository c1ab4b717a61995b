import type { Message } from '../messages/message';
import type { Origin, OtherDocument, Reading } from '../model/reading';
import type { Account } from './accounts';
import type { Placed } from './sellers';

// What the library keeps of a file. A change to these shapes needs a step in `upgrade.ts`, and a new version of the backup.

/** It goes up when marks change their shape, or when names and numbers give other keys. */
export const MARK_EDITION = 3;

/** The facts about a file that cannot be worked out again. */
export interface FileFacts {
  id: string;
  name: string;
  /** Its place in the queue: the time when it was added, in milliseconds, made distinct. */
  order: number;
  /** SHA-256 of its bytes, in hexadecimal. */
  hash?: string;
  origin?: Origin;
  /** The folder that it, or its mail or archive, was taken from: "Scans/March". */
  folder?: string;
  stage: 'waiting' | 'cancelled' | 'read';
}

/** A file's row in the queue. It is small, so that thousands can be listed. */
export interface StoredFile extends FileFacts {
  /** How often its reading has begun and not ended. */
  starts: number;
  /** Counts the changes to its contents, so that no tab overwrites what it has not seen. */
  revision: number;
  /** 1 until all its invoices are approved, or exported with nothing to check. IndexedDB cannot index a boolean. */
  inbox: 0 | 1;
  /** Once it is read. */
  gist?: Gist;
}

export interface Gist {
  error?: Reading['error'];
  invoices: number;
  /** Those of its first invoice. */
  seller?: string;
  /** Negative for a credit note. */
  total?: string;
  currency?: string;
  /** In the invoices that were not approved. */
  toCheck: number;
  minorDoubts: number;
  warnings: number;
  /** How many of those warnings are of a duplicate, and the first one's text. */
  duplicates?: { count: number; message: Message };
  /** How many invoices wait with nothing to check. */
  clear: number;
  /** What all its invoices have reached. */
  state?: 'approved' | 'exported';
  others: { kind: OtherDocument['kind']; pages: number }[];
  damaged?: Reading['damaged'];
}

export interface Original {
  id: string;
  blob: Blob;
  password?: string;
}

/** The part of a reading that corrections change. */
export type Contents = Omit<Reading, 'name' | 'pages'>;

export interface Setting {
  key: string;
  value: unknown;
  /** It means nothing on another computer, so backups leave it out. */
  local?: boolean;
}

/** An invoice as a witness of its seller's accounts. */
export interface Sighting {
  fileName: string;
  number?: string;
  date?: string;
  accounts: Account[];
}

/** What a person has said of an account, by approving an invoice or in the supplier's record. */
export interface Verdict {
  account: Account;
  isTrusted: boolean;
  /** In ISO 8601. */
  at: string;
}

/** What is known of a seller beyond the invoices that are in the library. */
export interface SellerRecord extends Placed {
  id: string;
  keys: string[];
  /** From its invoices that were deleted. */
  past: Sighting[];
  verdicts: Verdict[];
}

/** Names an invoice by its file and its first page. */
export interface InvoiceRef {
  fileId: string;
  page: number;
}

export function pagesByFile(refs: InvoiceRef[]): Map<string, Set<number>> {
  const byFile = new Map<string, Set<number>>();
  for (const { fileId, page } of refs) byFile.set(fileId, (byFile.get(fileId) ?? new Set<number>()).add(page));
  return byFile;
}
