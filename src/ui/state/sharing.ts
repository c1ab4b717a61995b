import { LINE_FIELD_NAMES } from '../../model/fields';
import type { LineItem, Value } from '../../model/invoice';

/** The checks change only the standing of a value that was read, and keep its `own`. */
const isSame = (a?: Value, b?: Value): boolean =>
  a === b ||
  (a?.own !== undefined &&
    a.own === b?.own &&
    a.value === b.value &&
    a.status === b.status &&
    a.confidence === b.confidence &&
    a.reason === b.reason);

/**
 * The rows after a change, with the earlier object in the place of each that is unchanged. The checks copy every row,
 * so without this each step of the history would hold megabytes of a long invoice.
 */
export function sharingRows(before: LineItem[], after: LineItem[]): LineItem[] {
  const added = after.length - before.length;
  return after.map(
    (row, at) =>
      [before[at], before[at - added]].find(
        (earlier) => earlier && LINE_FIELD_NAMES.every((field) => isSame(earlier[field], row[field])),
      ) ?? row,
  );
}
