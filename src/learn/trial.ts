import { customKey, FIELD_NAMES, isAmountField, kindOfField, type FieldKey } from '../model/fields';
import { fieldOf, isVouched, type Invoice } from '../model/invoice';
import type { Knowledge, Lesson, Objection, Subject } from '../model/knowledge';
import type { PageLayout } from '../model/page';
import { SETTLEMENTS } from '../model/totals';
import { withTeaching, type Teaching } from './lessons';
import { isSame } from './printed';

/** An approved invoice with its pages. */
export interface Approved<Page = PageLayout> {
  invoice: Invoice;
  pages: Page[];
}

/** An invoice as a person has left it, and the way to read its pages with some knowledge. */
interface Witness {
  invoice: Invoice;
  read(knowledge: Knowledge): Invoice;
}

const FIGURES = ['quantity', 'unitPrice', 'amount'] as const;

/** Whether a reading has what a witness has. Of the lines only the figures count, since few people proofread the rest. */
function agrees(known: Invoice, read: Invoice, subject: Subject): boolean {
  if (subject !== 'columns')
    return isSame(kindOfField(subject), fieldOf(known, subject)?.value ?? '', fieldOf(read, subject)?.value ?? '');
  return (
    known.lines.length === read.lines.length &&
    known.lines.every((line, at) =>
      FIGURES.every(
        (field) => !line[field] || isSame('number', line[field].value, read.lines[at]?.[field]?.value ?? ''),
      ),
    )
  );
}

/**
 * What an invoice is known to have right: when it is approved, all its values, and that nothing else changes what is to
 * pay. Any other field that it lacks may only have been missed.
 */
function settledIn(invoice: Invoice, isApproved: boolean): Subject[] {
  const isSettled = (field: FieldKey): boolean => {
    const value = fieldOf(invoice, field);
    if (isApproved) return value !== undefined || (isAmountField(field) && field in SETTLEMENTS);
    return isVouched(value) || value?.status === 'verified';
  };
  const hasLines = invoice.lines.length > 0 && (isApproved || invoice.itemTables !== undefined);
  return [
    ...[...FIELD_NAMES, ...Object.keys(invoice.custom ?? {}).map(customKey)].filter(isSettled),
    ...(hasLines ? ['columns' as const] : []),
  ];
}

/** What a witness has right with the knowledge `before`, and wrong with that `after`. */
function spoiled(
  { invoice, read }: Witness,
  isApproved: boolean,
  before: Knowledge,
  after: Knowledge,
): Subject | undefined {
  const tried = read(after);
  const wrong = settledIn(invoice, isApproved).filter((subject) => !agrees(invoice, tried, subject));
  const untried = wrong.length > 0 ? read(before) : tried;
  return wrong.find((subject) => agrees(invoice, untried, subject));
}

/**
 * A teaching with those of its lessons withheld that make a right reading wrong, on the invoice that taught them or on one
 * that is `approved`. Each is tried on top of those before it.
 */
export function afterTrial(teaching: Teaching, knowledge: Knowledge, teacher: Witness, approved: Witness[]): Teaching {
  function objectionTo(lesson: Lesson, earlier: Lesson[]): Objection | undefined {
    const before = withTeaching(knowledge, { ...teaching, lessons: earlier });
    const after = withTeaching(knowledge, { ...teaching, lessons: [...earlier, lesson] });
    const own = spoiled(teacher, false, before, after);
    if (own) return { kind: 'changes', subject: own };
    for (const witness of approved) {
      const subject = spoiled(witness, true, before, after);
      if (subject) return { kind: 'approved', subject, number: witness.invoice.fields.invoiceNumber?.value ?? '' };
    }
    return undefined;
  }
  const lessons = teaching.lessons.reduce((earlier: Lesson[], lesson) => {
    const withheld = lesson.withheld ?? objectionTo(lesson, earlier);
    return [...earlier, withheld ? { ...lesson, withheld } : lesson];
  }, []);
  return { ...teaching, lessons };
}
