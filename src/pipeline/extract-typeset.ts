import { annotate } from '../annotate/document';
import { decideStated } from '../decide/decide';
import { withCustomFields } from '../learn/apply-knowledge';
import type { Proposal } from '../model/candidate';
import { LANGUAGE_CODES } from '../locale/vocabularies';
import type { LanguageCode } from '../model/invoice';
import type { Knowledge } from '../model/knowledge';
import type { PageLayout } from '../model/page';
import type { Statement } from '../model/statement';
import { earlyDiscount } from '../propose/early-discount';
import { asTypeset } from '../propose/statements';
import { statedKindOf } from '../split/pro-forma';

/** EN 16931 has no element for an early discount, so most senders word it in their terms. */
function discountInTerms({ fields }: Statement, pages: PageLayout[], language: LanguageCode): Proposal[] {
  const page = pages.find(({ number }) => number === fields.paymentTerms?.page);
  if (!page || fields.earlyDiscountRate || fields.earlyDiscount) return [];
  // The typeset captions are English, and say nothing of the terms' language.
  return [earlyDiscount(annotate([page], [], [language, ...LANGUAGE_CODES.filter((other) => other !== language)]))];
}

/** Pages that were typeset from XML are nothing but its statements. */
export function extractTypeset(pages: PageLayout[], statements: Statement[], knowledge: Knowledge) {
  const attempts = statements.flatMap(({ typeset, ...statement }) => {
    if (!typeset) return [];
    const located = asTypeset(statement);
    const conventions = { decimalMark: '.', dateOrder: 'day-first' } as const;
    const stated = decideStated(
      located,
      { ...typeset, conventions },
      discountInTerms(statement, pages, typeset.language),
    );
    const invoice = withCustomFields(stated, pages, knowledge);
    return { invoice, proposals: [{ statements: [located] }], other: statedKindOf(statement) };
  });
  return {
    invoices: attempts.flatMap(({ invoice, other }) => (other ? [] : invoice)),
    others: attempts.flatMap(({ invoice, other }) => (other ? { ...other, pages: invoice.pages, invoice } : [])),
    attempts,
  };
}
