import { message } from '../messages/message';
import type { Invoice } from '../model/invoice';
import type { SetAside } from '../model/reading';
import { markOf, type Mark } from './marks';
import type { Contents, FileFacts } from './records';

// A duplicate that a person has discarded is still compared, so that it can come back when it is the only copy.

/** A copy that the splitter found holds no invoice of its own. */
const discardedIn = ({ kind, pages, invoice }: SetAside): Invoice | undefined =>
  kind === 'copy' && invoice ? { ...invoice, pages } : undefined;

/** Those of a file's invoices and of its discarded duplicates, by page. */
export const marksOfFile = (file: FileFacts, { invoices, others = [] }: Contents): Mark[] =>
  [
    ...invoices.map((invoice) => markOf(file, invoice)),
    ...others
      .flatMap((other) => discardedIn(other) ?? [])
      .map((invoice): Mark => ({ ...markOf(file, invoice), isDiscarded: true })),
  ].sort((a, b) => a.page - b.page);

export const isOnlyCopy = ({ isDiscarded, cautions }: Mark): boolean => isDiscarded === true && cautions.length === 0;

/** It warns, since the other may have been paid before it was deleted. */
function broughtBack(invoice: Invoice): Invoice {
  const told = message('warning.onlyCopy');
  const others = invoice.warnings.filter((warning) => warning.message.key !== told.key);
  const warnings: Invoice['warnings'] = [{ code: 'possible-copy', fields: [], message: told }, ...others];
  return { ...invoice, warnings, state: undefined, approvedAt: undefined };
}

/** With the discarded duplicates that start on these pages as invoices again. */
export function withCopiesBack(contents: Contents, pages: number[]): Contents {
  const { invoices, others = [] } = contents;
  const back = others.filter((other) => discardedIn(other) && pages.includes(other.pages[0] ?? 1));
  return {
    ...contents,
    invoices: [...invoices, ...back.flatMap((other) => discardedIn(other) ?? []).map(broughtBack)].sort(
      (a, b) => (a.pages[0] ?? 1) - (b.pages[0] ?? 1),
    ),
    others: others.filter((other) => !back.includes(other)),
  };
}
