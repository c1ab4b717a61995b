import { forgetting, insisting } from '../../learn/lessons';
import { message } from '../../messages/message';
import type { Lesson, Subject, Supplier } from '../../model/knowledge';
import { changeKnowledge } from '../state/learning';
import { notify } from '../state/store';
import { subjectLabel, supplierName } from './wording';

/** Forgets what a supplier was taught on one subject, or all of it, and says so. */
export function forget(supplier: Supplier, subject?: Subject): void {
  const name = supplierName(supplier);
  changeKnowledge((known) => forgetting(known, supplier.id, subject));
  notify(
    subject ? message('memory.forgot', { field: subjectLabel(subject), name }) : message('memory.forgotAll', { name }),
  );
}

/** Lets a lesson count that was withheld, and says so. */
export function insist(supplier: Supplier, { from, field }: Lesson): void {
  changeKnowledge((known) => insisting(known, from, field));
  notify(message('lesson.insisted', { name: supplierName(supplier) }));
}
