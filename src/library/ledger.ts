import { isDuplicate } from '../model/invoice';
import { Duplicates } from './duplicates';
import type { Mark } from './marks';
import type { SellerRecord } from './records';
import { suppliersOf } from './suppliers';
import { Trust } from './trust';

// Invoices are compared with each other in two steps. Each gives the marks back in their order, which has no bearing.

/** With their suppliers, and the warnings of their accounts. */
export function withSuppliers(marks: Mark[], records: SellerRecord[]): Mark[] {
  const judged = new Map<Mark, Mark>();
  for (const supplier of suppliersOf(marks, records)) {
    const trust = new Trust(supplier);
    for (const mark of supplier.sellers.flatMap((seller) => seller.marks)) {
      const cautions = mark.cautions.filter(isDuplicate).concat(trust.cautionOf(mark) ?? []);
      judged.set(mark, { ...mark, supplier: supplier.key, cautions });
    }
  }
  return marks.map((mark) => judged.get(mark) ?? mark);
}

/** With the warnings of those that repeat one of `others`. */
export function withDuplicates(marks: Mark[], others: Mark[] = marks): Mark[] {
  const duplicates = new Duplicates(others);
  return marks.map((mark) => ({
    ...mark,
    cautions: [duplicates.cautionOf(mark) ?? [], mark.cautions.filter((caution) => !isDuplicate(caution))].flat(),
  }));
}

/** With all that follows from comparing them. */
export const compared = (marks: Mark[], records: SellerRecord[] = []): Mark[] =>
  withDuplicates(withSuppliers(marks, records));
