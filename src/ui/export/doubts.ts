import { list, message, type Param } from '../../messages/message';
import type { Invoice } from '../../model/invoice';
import { fieldLabel } from '../../model/labels';
import { minorDoubts, valuesToCheck } from '../../model/to-check';
import { say } from '../words';

/** A reason to look at an invoice again before it is exported. */
export interface DoubtKind {
  /** "3 invoices with values still to check" */
  heading: `exportDoubt.${'toCheck' | 'minor' | 'duplicate' | 'bankAccount' | 'hiddenText' | 'damaged' | 'exported'}`;
  /** What there is to say of an invoice that has it. */
  of(invoice: Invoice): Param | undefined;
}

const warning =
  (code: string) =>
  ({ warnings }: Invoice) =>
    warnings.filter((other) => other.code === code).map(({ message }) => say(message))[0];

export const DUPLICATE: DoubtKind = {
  heading: 'exportDoubt.duplicate',
  of: warning('duplicate'),
};

export const DOUBT_KINDS: DoubtKind[] = [
  {
    heading: 'exportDoubt.toCheck',
    of(invoice) {
      const count = invoice.approvedAt ? 0 : valuesToCheck(invoice);
      return count > 0 ? message('exportDoubt.values', { count }) : undefined;
    },
  },
  {
    heading: 'exportDoubt.minor',
    of(invoice) {
      const fields = invoice.approvedAt || valuesToCheck(invoice) > 0 ? [] : minorDoubts(invoice);
      return fields.length > 0 ? list(fields.map(fieldLabel)) : undefined;
    },
  },
  DUPLICATE,
  { heading: 'exportDoubt.bankAccount', of: warning('bank-account') },
  { heading: 'exportDoubt.hiddenText', of: warning('hidden-text') },
  { heading: 'exportDoubt.damaged', of: warning('damaged-page') },
  {
    heading: 'exportDoubt.exported',
    of: ({ exportedAt }) =>
      exportedAt && new Date(exportedAt).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' }),
  },
];
