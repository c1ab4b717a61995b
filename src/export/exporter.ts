import type { Message } from '../messages/message';
import type { Findings, InvoiceValues } from '../model/findings';
import type { Origin } from '../model/reading';
import type { Needs } from './needs';
import type { Setting, Settings } from './settings';

/** A file with its invoices as they stand, corrections included. */
export interface Exported extends Findings {
  id: string;
  origin?: Pick<Origin, 'id' | 'name' | 'path'>;
}

/** One invoice of an export. */
export interface Item {
  /** Names it among all the invoices of a job. */
  key: string;
  file: Exported;
  /** Its place in its file, from 1. */
  position: number;
  invoice: InvoiceValues;
}

export interface Context {
  /** Each file that has an invoice in the export, or that has none at all. */
  files: Exported[];
  /** What the names of the written files start with. */
  stem: string;
  settings: Settings;
  /** A file's bytes. They are fetched one file at a time. */
  original(id: string): Promise<Blob>;
}

/** One format. `Entry` is an invoice as the format has prepared it. */
export interface Exporter<Entry = unknown> {
  settings?: Setting[];
  /** Its files go into a ZIP even if there is only one. */
  isArchive?: boolean;
  /** What the optional answers are good for. */
  optionalHint?: Message;
  /** Takes from `needs` all that the format cannot do without. An invoice that lacks any of that is left out. */
  prepare(item: Item, needs: Needs): Entry | undefined;
  write(entries: Entry[], context: Context): Iterable<File> | AsyncIterable<File>;
}

/** Its name, after those of the mails and archives around it. */
export const pathOf = ({ name, origin }: Exported): string => (origin ? `${origin.name}/${origin.path}` : name);
