import type { Invoice } from '../../model/invoice';
import { fieldLabel } from '../../model/labels';
import { minorDoubts, valuesToCheck } from '../../model/to-check';
import { counted } from '../labels';
import { say } from '../words';

/** A reason to look at an invoice again before it is exported. */
export interface DoubtKind {
  /** It follows "3 invoices". */
  text: string;
  /** What follows "1 invoice", where that differs. */
  textOfOne?: string;
  /** What there is to say of an invoice that has it. */
  of(invoice: Invoice): string | undefined;
}

const warning = (code: string) => (invoice: Invoice) => invoice.warnings.find((other) => other.code === code)?.message;

export const DUPLICATE: DoubtKind = {
  text: 'that may be duplicates',
  textOfOne: 'that may be a duplicate',
  of: warning('duplicate'),
};

export const DOUBT_KINDS: DoubtKind[] = [
  {
    text: 'with values still to check',
    of(invoice) {
      const count = invoice.approvedAt ? 0 : valuesToCheck(invoice);
      return count > 0 ? counted(count, 'value') : undefined;
    },
  },
  {
    text: 'with only minor doubts',
    of: (invoice) =>
      invoice.approvedAt || valuesToCheck(invoice) > 0
        ? undefined
        : minorDoubts(invoice).map(fieldLabel).map(say).join(', ') || undefined,
  },
  DUPLICATE,
  { text: 'with a changed bank account', of: warning('bank-account') },
  {
    text: 'that went into an export before',
    of: ({ exportedAt }) =>
      exportedAt && new Date(exportedAt).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' }),
  },
];
