import { decide, decideStated } from '../decide/decide';
import { doubtsOf } from '../decide/doubts';
import { isInvoice } from '../decide/is-invoice';
import { layOut } from '../layout/lay-out';
import type { Proposal } from '../model/candidate';
import type { Doubts } from '../model/doubts';
import type { Invoice } from '../model/invoice';
import type { Page, PageLayout } from '../model/page';
import type { Statement } from '../model/statement';
import { annotate } from '../propose/document';
import { PROPOSERS } from '../propose/proposers';
import { asTypeset } from '../propose/statements';

export interface Extraction {
  pages: PageLayout[];
  invoices: Invoice[];
  doubts?: Doubts;
}

export function proposeAndDecide(
  pages: PageLayout[],
  statements: Statement[] = [],
): { invoice: Invoice; proposals: Proposal[] } {
  const document = annotate(pages, statements);
  const proposals = PROPOSERS.map((propose) => propose(document));
  const { decimalMark, dateOrder } = document.usage;
  const about = {
    pages: pages.map(({ number }) => number),
    language: document.languages[0],
    conventions: { decimalMark, dateOrder },
  };
  return { invoice: decide(proposals, about), proposals };
}

/** From words to invoices: lay out, propose, decide. */
export function extract(read: Page[], statements: Statement[] = []): Extraction {
  const pages = read.map(layOut);
  const stated = statements.flatMap(({ typeset, ...statement }) =>
    typeset
      ? decideStated(asTypeset(statement), { ...typeset, conventions: { decimalMark: '.', dateOrder: 'day-first' } })
      : [],
  );
  if (stated.length > 0) return { pages, invoices: stated };
  const { invoice, proposals } = proposeAndDecide(pages, statements);
  const types = new Map(proposals.flatMap(({ blockTypes = [] }) => blockTypes));
  return {
    pages: pages.map((page) => ({
      ...page,
      blocks: page.blocks.map((block) => ({ ...block, type: types.get(block) })),
    })),
    invoices: isInvoice(invoice, proposals) ? [invoice] : [],
    doubts: doubtsOf(invoice, pages),
  };
}
