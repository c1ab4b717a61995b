import type { Invoice } from '../model/invoice';
import type { Reading } from '../model/reading';
import { withExport } from './export-records';
import { documentsOf, inOrder, invoiceIn, withDocuments, type FileDocument } from './file-documents';

/** A change to a file, as the documents that it took out and those that it put in. To reverse it leaves the others alone. */
export interface Exchange {
  taken: FileDocument[];
  put: FileDocument[];
}

export function exchangeBetween(before: Reading, after: Reading): Exchange {
  const [earlier, later] = [documentsOf(before), documentsOf(after)];
  return {
    taken: earlier.filter((document) => !later.includes(document)),
    put: later.filter((document) => !earlier.includes(document)),
  };
}

const marked = (documents: FileDocument[], exported: Invoice[]): FileDocument[] =>
  documents.map((document) => exported.reduce(withExport, document));

export const withExports = <Step extends Exchange>(step: Step, exported: Invoice[]): Step =>
  exported.length > 0 ? { ...step, taken: marked(step.taken, exported), put: marked(step.put, exported) } : step;

export interface Reversal {
  reading: Reading;
  /** To reverse this in turn brings back the documents as they stand now. */
  exchange: Exchange;
  /** The invoices that were exported since the change. */
  exported: Invoice[];
}

/** Undefined if the file no longer has the documents that were put in. */
export function reversal({ taken, put }: Exchange, reading: Reading): Reversal | undefined {
  const documents = documentsOf(reading);
  const current = put.flatMap(({ pages }) => documents.find((other) => String(other.pages) === String(pages)) ?? []);
  if (current.length < put.length) return undefined;
  const [now, then] = [current.map(invoiceIn), put.map(invoiceIn)];
  const exported = now.flatMap((invoice, at) =>
    invoice?.exportedAt && invoice.exportedAt !== then[at]?.exportedAt ? invoice : [],
  );
  const back = marked(taken, exported);
  return {
    reading: withDocuments(reading, inOrder([...documents.filter((other) => !current.includes(other)), ...back])),
    exchange: { taken: current, put: back },
    exported,
  };
}
