import type { Message } from '../../messages/message';
import type { Invoice, Value, Warning } from '../../model/invoice';

/** The warnings that checks give, and so take back when they run again. */
export const CHECK_WARNINGS = [
  'totals',
  'amount-due',
  'line',
  'lines-sum',
  'tax',
  'check-digits',
  'dates',
  'conversion',
] as const;

type CheckWarning = Warning & { code: (typeof CHECK_WARNINGS)[number] };

/** What a check finds: that some values prove each other, or that they cannot all be right. */
export type Verdict =
  { proves: (Value | undefined)[]; reason: Message } | { doubts: (Value | undefined)[]; warning: CheckWarning };

/** Its `invoice` has only the values that are filled in. `whole` also has those that were cleared. */
export type Check = (invoice: Invoice, whole: Invoice) => Verdict[];
