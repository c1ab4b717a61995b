import type { Extracted } from '../../src/automation';
import { compared } from '../../src/library/ledger';
import { markOf, type Mark } from '../../src/library/marks';
import { keyOf } from '../../src/library/summary';
import { withCautions } from '../../src/model/cautions';
import type { Findings } from '../../src/model/findings';

/** Compares the invoices of one run with each other. Any file may bear on any other, so all are added first. */
export class Comparison {
  private readonly marks: Mark[] = [];
  private judged?: Map<string, Mark>;

  add(id: string, name: string, { invoices, hash, accounts = [] }: Extracted): void {
    const facts = { id, name, hash, order: this.marks.length };
    this.marks.push(...invoices.map((invoice, at) => markOf(facts, invoice, accounts[at])));
  }

  /** The file with its warnings of duplicates and accounts, or the very same one if it has none. */
  warned<File extends Findings & { id: string }>(file: File): File {
    const judged = (this.judged ??= new Map(compared(this.marks).map((mark) => [keyOf(mark), mark])));
    const invoices = file.invoices.map((invoice) =>
      withCautions(invoice, judged.get(keyOf({ fileId: file.id, page: invoice.pages[0] ?? 1 }))?.cautions ?? []),
    );
    return invoices.some((invoice, at) => invoice !== file.invoices[at]) ? { ...file, invoices } : file;
  }
}
