import type { InvoiceRef } from '../../library/records';
import { keyOf } from '../../library/summary';
import { counted } from '../labels';

interface Props {
  listed: InvoiceRef[];
  unexported: InvoiceRef[];
  /** How many of the inbox's files are left out for want of an invoice. */
  barren: number;
}

/** What the user may take to be in the export, and is not. */
export function Omissions({ listed, unexported, barren }: Props) {
  const held = new Set(listed.map(keyOf));
  const missed = unexported.filter((ref) => !held.has(keyOf(ref))).length;
  if (missed + barren === 0) return null;
  return (
    <ul className="export-warnings" aria-label="Left out">
      {missed > 0 && <li>This leaves out {counted(missed, 'approved invoice')} not yet exported.</li>}
      {barren > 0 && (
        <li>
          This leaves out {counted(barren, 'file')} in the inbox that{' '}
          {barren === 1 ? 'was refused or holds' : 'were refused or hold'} no invoice.
        </li>
      )}
    </ul>
  );
}
