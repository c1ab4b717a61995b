import { ReadError } from '../../model/reading';

export type Bytes = Uint8Array<ArrayBuffer>;

/** A file in a mail or an archive. Both `head` and `bytes` throw a `ReadError` if it cannot be taken out. */
export interface Entry {
  /** With its folders. It may be anything that the sender has written. */
  name: string;
  /** As declared. `bytes` never gives more. */
  size: number;
  /** Its first bytes, which cost no more for a huge file than for a small one. */
  head(): Bytes;
  bytes(): Promise<Bytes>;
  /** For a mail that is no file of its own, in place of its bytes. */
  entries?(): Entry[];
  /** It is the text of a mail that has attachments. */
  covering?: true;
  /** It is one of a mailbox's mails, most of which may have nothing to do with invoices. */
  inMailbox?: true;
}

export const entryOf = (name: string, bytes: Bytes): Entry => ({
  name,
  size: bytes.length,
  head: () => bytes,
  bytes: async () => bytes,
});

export function refusedEntry(name: string, error: ReadError): Entry {
  const refuse = (): never => {
    throw error;
  };
  return { name, size: 0, head: refuse, bytes: refuse };
}

/** A mail that holds neither a file nor an amount. */
export class NothingInMail extends ReadError {
  constructor(readonly subject: string) {
    super('empty', 'refusal.emptyMail');
  }
}

export const officeFile = (): ReadError => new ReadError('unsupported', 'refusal.office');
