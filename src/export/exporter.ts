import type { Reading } from '../model/reading';

/** A file's invoices as they stand, corrections included. */
export type Exported = Pick<Reading, 'name' | 'invoices' | 'error'>;

export interface Exporter {
  /** The format's name in the download menu. */
  label: string;
  /** What it holds, in a few words. */
  hint: string;
  /** One download for all of `files`, of which there is at least one. */
  write(files: Exported[]): File;
}
