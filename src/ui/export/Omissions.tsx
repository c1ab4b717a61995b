import type { InvoiceRef } from '../../library/records';
import { keyOf } from '../../library/summary';
import { t } from '../words';

interface Props {
  listed: InvoiceRef[];
  unexported: InvoiceRef[];
  /** How many of the inbox's files are left out for want of an invoice. */
  withoutInvoice: number;
}

/** What the user may take to be in the export, and is not. */
export function Omissions({ listed, unexported, withoutInvoice }: Props) {
  const held = new Set(listed.map(keyOf));
  const missed = unexported.filter((ref) => !held.has(keyOf(ref))).length;
  if (missed + withoutInvoice === 0) return null;
  return (
    <ul className="export-warnings" aria-label={t('exportOmissions.label')}>
      {missed > 0 && <li>{t('exportOmissions.approved', { count: missed })}</li>}
      {withoutInvoice > 0 && <li>{t('exportOmissions.files', { count: withoutInvoice })}</li>}
    </ul>
  );
}
