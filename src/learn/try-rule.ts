import { annotate } from '../annotate/document';
import type { Message } from '../messages/message';
import { isDoubt } from '../model/basis';
import { findingOf, type Finding, type Invoice } from '../model/invoice';
import type { Rule } from '../model/knowledge';
import type { PageLayout } from '../model/page';
import { isFrom } from './apply-knowledge';
import { applyRule } from './rules';

export interface RuleTrial {
  /** False where the rule is for another supplier. */
  applies: boolean;
  /** Best first. */
  found: (Finding & { reason: Message })[];
}

/** What a rule finds on one invoice, for its editor's preview. */
export function tryRule(rule: Rule, invoice: Invoice, pages: PageLayout[]): RuleTrial {
  const document = annotate(pages);
  return {
    applies: !rule.supplier || isFrom(rule.supplier, invoice, document),
    found: applyRule(document, rule).map((one) => ({
      ...findingOf(one),
      reason: one.vetoes.find(isDoubt)?.reason ?? one.origin,
    })),
  };
}
