import { applicableTo, withKnowledge } from '../learn/apply-knowledge';
import { taughtBy, type Teaching } from '../learn/lessons';
import { teachingOf, type Change } from '../learn/teach';
import { afterTrial, type Approved } from '../learn/trial';
import type { Invoice } from '../model/invoice';
import type { Knowledge } from '../model/knowledge';
import type { PageLayout } from '../model/page';
import { proposeAndDecide } from './extract';

function witnessOf({ invoice, pages: all }: Approved) {
  const pages = all.filter(({ number }) => invoice.pages.includes(number));
  const { invoice: unaided, proposals, document } = proposeAndDecide(pages);
  const read = (knowledge: Knowledge): Invoice =>
    withKnowledge(unaided, proposals, document, applicableTo(pages, knowledge)).invoice;
  return { invoice, unaided, document, read };
}

/**
 * Reads an invoice as it would be read without help, draws lessons from what a person made of it, and tries them on it and
 * on the supplier's `approved` invoices. Those that were withheld are drawn again, as the change may have cleared their way.
 */
export function teach(change: Change, pages: PageLayout[], knowledge: Knowledge, approved: Approved[] = []): Teaching {
  const teacher = witnessOf({ invoice: change.invoice, pages });
  const withheld = taughtBy(knowledge, change.from).flatMap(({ lesson }) => (lesson.withheld ? lesson.field : []));
  const subjects = [...new Set([...change.subjects, ...withheld])];
  const teaching = teachingOf({ ...change, subjects }, teacher.document, teacher.unaided, knowledge);
  return teaching.lessons.length > 0 ? afterTrial(teaching, knowledge, teacher, approved.map(witnessOf)) : teaching;
}
