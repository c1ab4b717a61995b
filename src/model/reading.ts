import type { Key, Message, ParamsOf } from '../messages/message';
import type { Invoice } from './invoice';
import type { OtherDocument } from './other-document';
import type { PageLayout } from './page';
import type { Statement } from './statement';

export type { SetAside } from './invoice';
export * from './other-document';

export const ERROR_CODES = ['empty', 'damaged', 'password', 'unsupported', 'too-large'] as const;
export type ErrorCode = (typeof ERROR_CODES)[number];

export type RefusalKey = Extract<Key, `refusal.${string}`>;

/** The parameters of a refusal's sentence other than the file's name, as the rest of a call's arguments. */
export type Details<Of extends RefusalKey, Rest = Omit<NonNullable<ParamsOf<Of>[0]>, 'name'>> = [keyof Rest] extends [
  never,
]
  ? []
  : [details: Rest];

/** Why a file is refused. The message is a sentence that names the file and the cause. */
export interface Refusal {
  code: ErrorCode;
  message: Message;
}

/** Refuses a file whose name the thrower need not know. */
export class ReadError<Of extends RefusalKey = RefusalKey> extends Error {
  private readonly told: Message;

  constructor(
    readonly code: ErrorCode,
    key: Of,
    ...[details]: Details<Of>
  ) {
    super(key);
    this.told = { key, params: details as Message['params'] };
  }

  /** As data, which can be stored and sent to another thread. */
  about(name: string | Message): Refusal {
    return { code: this.code, message: { key: this.told.key, params: { ...this.told.params, name } } };
  }
}

/** All that was read from one file. */
export interface Reading {
  name: string;
  pages: PageLayout[];
  /** Empty for a refused file, and for a document that is no invoice. */
  invoices: Invoice[];
  others?: OtherDocument[];
  /** The numbers of the pages that could not be decoded in full, whichever documents they are in. */
  damaged?: number[];
  /** What its XML and payment codes state. */
  statements?: Statement[];
  error?: Refusal;
}

/** A file that lay in a mail or an archive. */
export interface Unpacked {
  file: File;
  /** Its name, after those of the folders, archives and mails around it: "march/mail.eml/invoice.pdf". */
  path: string;
  /** Why it could not be taken out. Its file is then empty. */
  error?: Refusal;
  /** It is the text of a mail that has attachments, and is left out if it only announces them. */
  covering?: true;
}

/** What a mail or an archive holds: one file at least, or else the reason why it is refused whole. */
export interface Unpacking {
  parts: Unpacked[];
  error?: Refusal;
}

/** Where an unpacked file came from. */
export interface Origin extends Pick<Unpacked, 'path' | 'covering'> {
  /** The same for all the files of one mail or archive, which `name` names. */
  id: string;
  name: string;
}

export interface Progress {
  stage: 'opening' | 'reading' | 'checking';
  /** Of the whole file, from 0 to 1. */
  share: number;
}

export function refusal(name: string, error: ReadError): Reading {
  return { name, pages: [], invoices: [], error: error.about(name) };
}
