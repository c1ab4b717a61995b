import { blockTypes } from '../annotate/block-types';
import { annotate, type Document } from '../annotate/document';
import { hiddenFigures } from '../annotate/hidden';
import { withDamage } from '../decide/damage';
import { decide } from '../decide/decide';
import { doubtsOf } from '../decide/doubts';
import { withHidden } from '../decide/hidden';
import { withMissingPages } from '../decide/missing-pages';
import { withRoles } from '../decide/roles';
import { layOut } from '../layout/lay-out';
import { applicableTo, withKnowledge } from '../learn/apply-knowledge';
import { message } from '../messages/message';
import type { Proposal } from '../model/candidate';
import type { DocumentDoubts } from '../model/doubts';
import type { Invoice } from '../model/invoice';
import { NO_KNOWLEDGE, type Knowledge } from '../model/knowledge';
import type { Page, PageLayout } from '../model/page';
import type { SetAside } from '../model/reading';
import type { Statement } from '../model/statement';
import type { Switch } from '../model/switches';
import { withSupport } from '../propose/graph/support';
import { PROPOSERS } from '../propose/proposers';
import { gapsIn } from '../split/gaps';
import { gather } from '../split/gather';
import { languageWarnings } from '../split/lacking-language';
import { disclaimersOf } from '../split/pro-forma';
import { split, type Part } from '../split/split';
import { statementsByPage } from '../split/statements';
import { extractTypeset } from './extract-typeset';

export interface Extraction {
  pages: PageLayout[];
  invoices: Invoice[];
  others: SetAside[];
  doubts: DocumentDoubts[];
  /** Each document as it was read, whether or not it is an invoice, with all that was proposed for it. */
  attempts: { invoice: Invoice; proposals: Proposal[] }[];
}

/** Reads pages as one invoice. `file` has all the pages that they came with. */
export function proposeAndDecide(
  pages: PageLayout[],
  statements: Statement[] = [],
  off: Switch[] = [],
  knowledge: Knowledge = NO_KNOWLEDGE,
  file: PageLayout[] = pages,
): { invoice: Invoice; proposals: Proposal[]; document: Document } {
  const document = annotate(pages, statements);
  const proposed = Object.entries(PROPOSERS).flatMap(([name, propose]) =>
    off.some((other) => other === name) ? [] : withRoles(propose(document)),
  );
  const proposals = off.includes('graph') ? proposed : withSupport(proposed, pages);
  const { decimalMark, dateOrder } = document.usage;
  const about = {
    pages: pages.map(({ number }) => number),
    language: document.languages[0],
    conventions: { decimalMark, dateOrder },
  };
  const read = withKnowledge(decide(proposals, about), proposals, document, applicableTo(pages, knowledge));
  const seen = withDamage(withHidden(read.invoice, hiddenFigures(document)), pages);
  const invoice = withMissingPages(seen, gapsIn(document, pages, file));
  return {
    ...read,
    invoice: {
      ...invoice,
      warnings: [...languageWarnings(document), ...disclaimersOf(document, invoice), ...invoice.warnings],
    },
    document,
  };
}

/** A file's pages, laid out, as its documents. Pages that were typeset from XML, or that a person has joined, need no splitting. */
export function divide(read: Page[], statements: Statement[] = [], isJoined = false): Part[] {
  const pages = read.map(layOut);
  return isJoined || statements.some(({ typeset }) => typeset)
    ? [{ pages, start: 1, doubtfulJoins: [] }]
    : split(pages);
}

/** The same documents with the pages that were read again laid out anew. */
export function withPages(parts: Part[], pages: Page[]): Part[] {
  const changed = new Map(pages.map((page) => [page.number, page]));
  return parts.map((part) => ({
    ...part,
    pages: part.pages.map((layout) => {
      const page = changed.get(layout.number);
      return page ? layOut(page) : layout;
    }),
  }));
}

/** From a file's documents to its invoices: propose and decide for each, and set aside what is no invoice. */
export function extractParts(
  parts: Part[],
  statements: Statement[],
  off: Switch[] = [],
  knowledge: Knowledge = NO_KNOWLEDGE,
): Extraction {
  const pages = parts.flatMap((part) => part.pages);
  if (statements.some(({ typeset }) => typeset))
    return { pages, doubts: [], ...extractTypeset(pages, statements, knowledge) };
  const statementsOn = statementsByPage(parts, statements);
  const documents = gather(parts, (own) => ({
    ...proposeAndDecide(own, statementsOn(own), off, knowledge, pages),
    pages: own,
  }));
  const types = new Map(
    documents.flatMap(({ read }) =>
      read.proposals.flatMap(({ roles }) => (roles ? blockTypes(read.document, roles) : [])),
    ),
  );
  return {
    pages: pages.map((page) => ({
      ...page,
      blocks: page.blocks.map((block) => ({ ...block, type: types.get(block) })),
    })),
    invoices: documents.flatMap(({ read: { invoice }, numbers, warnings, other }) =>
      other ? [] : { ...invoice, pages: numbers, warnings: [...warnings, ...invoice.warnings] },
    ),
    others: documents.flatMap(({ read, numbers, other, warnings }) =>
      other
        ? {
            pages: numbers,
            kind: other.kind,
            reason: warnings.reduce(
              (reason, warning) => message('aside.withWarning', { reason, warning: warning.message }),
              other.reason,
            ),
            // Its pages alone would not give back what its XML or its payment code states.
            ...(other.kind === 'pro-forma' && { invoice: { ...read.invoice, pages: numbers } }),
          }
        : [],
    ),
    // A second reading may show a poor scan to be an invoice after all.
    doubts: documents
      .filter(({ other }) => other?.kind !== 'copy')
      .map(({ read }) => ({ ...doubtsOf(read.invoice, read.pages), pages: read.invoice.pages })),
    attempts: documents.map(({ read }) => read),
  };
}

/** From words to invoices: lay out, split, propose, decide. */
export const extract = (read: Page[], statements: Statement[] = [], off: Switch[] = []): Extraction =>
  extractParts(divide(read, statements), statements, off);

/** Reads pages that were not taken for an invoice as one all the same. */
export const readAsInvoice = (pages: PageLayout[]): Invoice => proposeAndDecide(pages).invoice;
