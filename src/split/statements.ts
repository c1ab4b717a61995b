import type { Statement } from '../model/statement';
import { keyOf } from './page-facts';
import { cites } from './run';
import type { Part } from './split';

/** The part that prints the XML's invoice number as its own, else one that prints it at all, else the first with a total. */
function partOfXml(parts: Part[], { fields }: Statement): Part | undefined {
  const number = keyOf(fields.invoiceNumber?.value ?? '');
  const billing = parts.filter(({ run }) => run && run.totals.size > 0);
  return (
    billing.find(({ run }) => run?.invoiceNumber?.key === number) ??
    billing.find(({ run }) => run && cites(run, number)) ??
    billing[0] ??
    parts[0]
  );
}

/** Gives the statements that are about some of a file's pages: the codes printed on them, and the XML of their invoice. */
export function statementsByPage(parts: Part[], statements: Statement[]): (pages: { number: number }[]) => Statement[] {
  const pageOf = (statement: Statement) => statement.place?.page ?? partOfXml(parts, statement)?.pages[0]?.number;
  const byPage = new Map<number | undefined, Statement[]>();
  for (const statement of statements) {
    const page = pageOf(statement);
    byPage.set(page, [...(byPage.get(page) ?? []), statement]);
  }
  return (pages) => {
    const own = pages.flatMap(({ number }) => byPage.get(number) ?? []);
    // Further codes of a kind are for instalments.
    const firsts = own.filter((statement) => own.find(({ format }) => format === statement.format) === statement);
    return firsts.sort((a, b) => Number(b.source === 'xml') - Number(a.source === 'xml'));
  };
}
