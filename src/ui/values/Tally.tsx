import { Check, CheckCheck, Send, TriangleAlert } from 'lucide-react';
import { gistOf } from '../../library/gist';
import type { Gist } from '../../library/records';
import type { Invoice } from '../../model/invoice';
import { counted } from '../labels';

export function TallyMark({ toCheck, minorDoubts, warnings, state }: Gist) {
  if (state && toCheck + warnings === 0)
    return (
      <span className="tally edited">
        {state === 'approved' ? <CheckCheck /> : <Send />} {state === 'approved' ? 'Approved' : 'Exported'}
      </span>
    );
  const left = [
    state === 'exported' && 'Exported',
    toCheck > 0 && `${toCheck} to check`,
    warnings > 0 && counted(warnings, 'warning'),
  ].filter(Boolean);
  return left.length > 0 ? (
    <span className="tally check">
      <TriangleAlert /> {left.join(', ')}
    </span>
  ) : (
    <span className="tally verified">
      <Check /> {minorDoubts > 0 ? `Ready, ${counted(minorDoubts, 'minor doubt')}` : 'Nothing to check'}
    </span>
  );
}

/** What is left for a person to look at. */
export const Tally = ({ invoices }: { invoices: Invoice[] }) => <TallyMark {...gistOf({ invoices })} />;
