import { createPrivateDatabase } from '../library/database';
import { Library } from '../library/library';
import { newFile, nextOrder } from '../library/new-file';
import { verbatim } from '../messages/message';
import type { FieldName } from '../model/fields';
import type { Invoice, Status } from '../model/invoice';

export type Facts = Partial<Record<FieldName, string>>;

export const emptyLibrary = async (): Promise<Library> => new Library(await createPrivateDatabase());

/** An invoice with these values. One that ends in "?" is to check. */
export function invoiceOf(facts: Facts, page = 1): Invoice {
  const fields = Object.entries(facts).map(([field, text]) => {
    const status: Status = text.endsWith('?') ? 'check' : 'likely';
    return [
      field,
      { value: text.replace(/\?$/, ''), text, source: 'text', status, confidence: 0.9, reason: verbatim('') },
    ];
  });
  const parts = { fields: Object.fromEntries(fields), lines: [], taxes: [], warnings: [] };
  return { pages: [page], language: 'en', conventions: { decimalMark: '.' }, ...parts };
}

/** Adds a file that waits to be read, and gives its id. */
export async function addWaiting(library: Library, name: string, bytes = name): Promise<string> {
  const file = await newFile(new File([bytes], name), { order: nextOrder() });
  await library.add([file]);
  return file.facts.id;
}

export async function addRead(library: Library, name: string, facts: Facts, bytes = name): Promise<string> {
  const id = await addWaiting(library, name, bytes);
  await library.finish(id, { invoices: [invoiceOf(facts)] }, []);
  return id;
}
