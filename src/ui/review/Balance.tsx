import { Check, TriangleAlert } from 'lucide-react';
import { useMemo } from 'react';
import { rowBalance, type RowBalance } from '../../edit/item-tables';
import { hasVeto } from '../../model/basis';
import { isCreditNote } from '../../model/credit';
import type { Invoice, Value } from '../../model/invoice';
import { absolute, isNegative, isZero } from '../../model/money';
import { keysText } from '../keys';
import { useNotation } from '../state/notation';
import { select } from '../state/view';
import { shownValue } from '../values/shown';
import { rich, t } from '../words';
import { useSumStop } from './use-sum-stop';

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
  const apart = t(`balance.${isSigned ? 'apart' : isNegative(difference) ? 'tooLittle' : 'tooMuch'}`, { gap });
  if (!holds)
    return (
      <strong className="tally check">
        <TriangleAlert /> {apart}
      </strong>
    );
  if (isOpposite && !isCredit)
    return (
      <strong className="tally check">
        <TriangleAlert /> {t('balance.signsDiffer')}
      </strong>
    );
  const match = t(isOpposite ? 'balance.matchButSign' : 'balance.match');
  return (
    <span className="tally verified">
      <Check /> {isZero(difference) ? match : t('balance.explained', { gap })}
    </span>
  );
}

/** An e-invoice states a credit note's amounts as positive, whatever its page prints. */
function originOf({ status, source, basis }: Partial<Value> = {}): 'edited' | 'stated' | 'printed' | 'other' {
  if (status === 'edited') return 'edited';
  if (source === 'xml') return 'stated';
  return (source === 'text' || source === 'ocr') && !hasVeto(basis, 'inferred') ? 'printed' : 'other';
}

/** The lines' running sum beside the printed amount that it should match. */
export function Balance({ invoice }: { invoice: Invoice }) {
  const [notation, currency] = [useNotation(), invoice.fields.currency?.value];
  const shown = (amount: string): string => shownValue(notation, 'amount', amount, currency);
  const balance = useMemo(() => rowBalance(invoice), [invoice]);
  const { sum, target } = balance;
  const [isAtStop, stop] = useSumStop();
  if (!invoice.lines.some(({ amount, netAmount }) => amount?.value || netAmount?.value))
    return (
      <div className="balance">
        <span className="muted">{t('balance.noAmounts')}</span>
      </div>
    );
  return (
    <div className="balance" role="group" aria-label={t('balance.title')} aria-live="polite" aria-atomic {...stop}>
      {target ? (
        <Verdict {...balance} isCredit={isCreditNote(invoice)} currency={currency} />
      ) : (
        <span className="muted">{t('balance.noTotal')}</span>
      )}{' '}
      {isAtStop && <span className="keys-only">{rich('balance.goOn', { key: <kbd>{keysText('Enter')}</kbd> })}</span>}{' '}
      {target && (
        <button title={t('balance.goToTarget')} onClick={() => select({ part: 'fields', field: target.field }, true)}>
          <span className="muted">
            {t(`balance.target.${originOf(invoice.fields[target.field])}`, {
              field: t(`fieldInSentence.${target.field}`),
            })}
          </span>{' '}
          <strong>{shown(target.value)}</strong>
        </button>
      )}{' '}
      <span>
        <span className="muted">{t('balance.sum')}</span> <strong>{shown(sum)}</strong>
      </span>
    </div>
  );
}
