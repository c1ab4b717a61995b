import { applicableTo, withKnowledge } from '../learn/apply-knowledge';
import { taughtBy, withTeaching, type Teaching } from '../learn/lessons';
import { teachingOf, type Change } from '../learn/teach';
import { afterTrial, type Approved } from '../learn/trial';
import type { Invoice } from '../model/invoice';
import type { Knowledge, Lesson } from '../model/knowledge';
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
  const earlier = taughtBy(knowledge, change.from).map(({ lesson }) => lesson);
  const drawnWith = (again: Lesson[]): Teaching => {
    const subjects = [...new Set([...change.subjects, ...again.map(({ field }) => field)])];
    return teachingOf({ ...change, subjects }, teacher.document, teacher.unaided, knowledge);
  };
  const drawn = drawnWith(earlier.filter(({ withheld }) => withheld));
  const reach = (known: Knowledge, { pages: own }: Approved): number => {
    const { recognition } = applicableTo(own, known);
    return recognition?.supplier.id === drawn.supplierId ? 1 + Number(recognition.sure) : 0;
  };
  // A corrected tax number may make the supplier known, or certain, where the earlier lessons had no say in their trial.
  const reachesFurther =
    earlier.length > 0 && approved.some((one) => reach(withTeaching(knowledge, drawn), one) > reach(knowledge, one));
  const teaching = reachesFurther ? drawnWith(earlier) : drawn;
  return teaching.lessons.length > 0 ? afterTrial(teaching, knowledge, teacher, approved.map(witnessOf)) : teaching;
}
