import { annotate } from '../annotate/document';
import { findingOf, type Finding, type Invoice } from '../model/invoice';
import type { Rule } from '../model/knowledge';
import type { PageLayout } from '../model/page';
import { isFrom } from './apply-knowledge';
import { applyRule } from './rules';

export interface RuleTrial {
  /** False where the rule is for another supplier. */
  applies: boolean;
  /** Best first. */
  found: (Finding & { evidence: string })[];
}

/** What a rule finds on one invoice, for its editor's preview. */
export function tryRule(rule: Rule, invoice: Invoice, pages: PageLayout[]): RuleTrial {
  const document = annotate(pages);
  return {
    applies: !rule.supplier || isFrom(rule.supplier, invoice, document),
    found: applyRule(document, rule).map((one) => ({ ...findingOf(one), evidence: one.doubt ?? one.evidence })),
  };
}
