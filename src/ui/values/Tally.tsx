import { Check, CheckCheck, Send, TriangleAlert } from 'lucide-react';
import { gistOf } from '../../library/gist';
import type { Gist } from '../../library/records';
import type { Invoice } from '../../model/invoice';
import { t } from '../words';

export function TallyMark({ toCheck, minorDoubts, warnings, state }: Gist) {
  if (state && toCheck + warnings === 0)
    return (
      <span className="tally edited">
        {state === 'approved' ? <CheckCheck /> : <Send />} {t(`tally.${state}`)}
      </span>
    );
  const left = [
    state === 'exported' && t('tally.exported'),
    toCheck > 0 && t('tally.toCheck', { count: toCheck }),
    warnings > 0 && t('tally.warnings', { count: warnings }),
  ].filter(Boolean);
  return left.length > 0 ? (
    <span className="tally check">
      <TriangleAlert /> {left.join(', ')}
    </span>
  ) : (
    <span className="tally verified">
      <Check /> {t('tally.clear', { count: minorDoubts })}
    </span>
  );
}

/** What is left for a person to look at. */
export const Tally = ({ invoices }: { invoices: Invoice[] }) => <TallyMark {...gistOf({ invoices })} />;
