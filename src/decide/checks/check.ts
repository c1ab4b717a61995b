import type { Invoice, Value, Warning } from '../../model/invoice';

/** What a check finds: that some values prove each other, or that they cannot all be right. */
export type Verdict =
  { proves: (Value | undefined)[]; reason: string } | { doubts: (Value | undefined)[]; warning: Warning };

/** Sees only the values that are filled in. */
export type Check = (invoice: Invoice) => Verdict[];
