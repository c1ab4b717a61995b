import { Check, TriangleAlert } from 'lucide-react';
import { useMemo } from 'react';
import { rowBalance, type RowBalance } from '../../edit/item-tables';
import { isCreditNote } from '../../model/credit';
import type { Invoice, Value } from '../../model/invoice';
import { absolute, isNegative, isZero } from '../../model/money';
import { useNotation } from '../state/notation';
import { select } from '../state/view';
import { shownValue } from '../values/shown';
import { t } from '../words';
import { useGapStop } from './use-gap-stop';

function Verdict({
  sum,
  target,
  difference = '0',
  holds,
  isOpposite,
  isCredit,
  currency,
}: RowBalance & { isCredit: boolean; currency?: string }) {
  const gap = shownValue(useNotation(), 'amount', absolute(difference), currency);
  // Of negative amounts, "too much" could mean either way.
  const isSigned = [sum, target?.value ?? '0'].some(isNegative);
  const apart = `${gap} ${isSigned ? 'apart' : isNegative(difference) ? 'too little' : 'too much'}`;
  if (!holds)
    return (
      <strong className="tally check">
        <TriangleAlert /> {apart}
      </strong>
    );
  if (isOpposite && !isCredit)
    return (
      <strong className="tally check">
        <TriangleAlert /> The signs differ
      </strong>
    );
  const match = isOpposite ? 'They match but for a credit note’s sign' : 'They match';
  return (
    <span className="tally verified">
      <Check /> {isZero(difference) ? match : `${gap} apart, by tax, discount, shipping or rounding`}
    </span>
  );
}

/** An e-invoice states a credit note's amounts as positive, whatever its page prints. */
function originOf({ status, source, own }: Partial<Value> = {}): string {
  if (status === 'edited') return 'Edited';
  if (source === 'xml') return 'E-invoice’s';
  return (source === 'text' || source === 'ocr') && !own?.cues.derived ? 'Printed' : 'Invoice’s';
}

/** The lines' running sum beside the printed amount that it should match. */
export function Balance({ invoice }: { invoice: Invoice }) {
  const [notation, currency] = [useNotation(), invoice.fields.currency?.value];
  const shown = (amount: string): string => shownValue(notation, 'amount', amount, currency);
  const balance = useMemo(() => rowBalance(invoice), [invoice]);
  const { sum, target } = balance;
  const [isAtStop, stop] = useGapStop();
  if (!invoice.lines.some(({ amount, netAmount }) => amount?.value || netAmount?.value))
    return (
      <div className="balance">
        <span className="muted">The lines have no amounts to add up.</span>
      </div>
    );
  return (
    <div className="balance" role="group" aria-label="Sum of the lines" aria-live="polite" aria-atomic {...stop}>
      {target ? (
        <Verdict {...balance} isCredit={isCreditNote(invoice)} currency={currency} />
      ) : (
        <span className="muted">No total to compare with</span>
      )}{' '}
      {isAtStop && (
        <span className="keys-only">
          <kbd>Enter</kbd> goes on
        </span>
      )}{' '}
      {target && (
        <button title="Go to this amount" onClick={() => select({ part: 'fields', field: target.field }, true)}>
          <span className="muted">
            {originOf(invoice.fields[target.field])} {t(`fieldInSentence.${target.field}`)}
          </span>{' '}
          <strong>{shown(target.value)}</strong>
        </button>
      )}{' '}
      <span>
        <span className="muted">Sum of lines</span> <strong>{shown(sum)}</strong>
      </span>
    </div>
  );
}
