import { Check, TriangleAlert } from 'lucide-react';
import type { Invoice } from '../../model/invoice';
import { counted } from '../labels';
import { countToCheck } from '../slots';

/** What is left for a person to look at. */
export function Tally({ invoices }: { invoices: Invoice[] }) {
  const toCheck = countToCheck(invoices);
  const warnings = invoices.flatMap((invoice) => invoice.warnings).length;
  const left = [toCheck > 0 && `${toCheck} to check`, warnings > 0 && counted(warnings, 'warning')].filter(Boolean);
  return left.length > 0 ? (
    <span className="tally check">
      <TriangleAlert /> {left.join(', ')}
    </span>
  ) : (
    <span className="tally verified">
      <Check /> Nothing to check
    </span>
  );
}
