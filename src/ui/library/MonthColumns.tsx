import { useState } from 'react';
import { compare } from '../../model/money';
import { t } from '../words';
import type { Series } from './Chart';
import { monthAxis, monthNumber } from './periods';
import { scaleOf } from './scale';
import { amountText, briefMonthText, monthText } from './wording';

const [MOST_MONTHS, MOST_LABELS] = [36, 6];

/** The figure above the columns is that of the month under the pointer, or else of the highest. */
export function MonthColumns({ title, currency, shares, onPick }: Series) {
  const [pointed, setPointed] = useState<string>();
  const dated = shares.filter(({ key }) => key !== '');
  const undated = shares.find(({ key }) => key === '');
  const axis = monthAxis(
    dated.map(({ key }) => key),
    MOST_MONTHS,
  );
  const columns = axis.map((key) => dated.find((share) => share.key === key) ?? { key, amount: '0', invoices: 0 });
  const place = scaleOf(columns.map(({ amount }) => amount));
  const [highest] = columns.filter(({ invoices }) => invoices > 0).sort((a, b) => compare(b.amount, a.amount));
  const named = columns.find(({ key }) => key === pointed) ?? highest;
  const [first = '', last = ''] = [axis[0], axis.at(-1)];
  const isBroken = dated.length > axis.length || monthNumber(last) - monthNumber(first) >= axis.length;
  const step = Math.ceil(axis.length / MOST_LABELS);

  return (
    <>
      {highest && named && (
        <div
          className="month-chart"
          role="img"
          aria-label={t('chart.months', {
            title,
            first: monthText(first),
            last: monthText(last),
            highest: monthText(highest.key),
            amount: amountText(highest.amount, currency),
            currency,
          })}
        >
          <p>
            <span>
              {monthText(named.key)} <span className="muted">{t('library.invoices', { count: named.invoices })}</span>
            </span>
            <strong>{amountText(named.amount, currency)}</strong>
          </p>
          <div className="columns" onPointerLeave={() => setPointed(undefined)}>
            <hr style={{ bottom: place('0').start }} />
            {columns.map(({ key, amount, invoices }, at) => {
              const { start, length, isNegative } = place(amount);
              return (
                <div
                  key={key}
                  data-named={key === named.key}
                  onPointerEnter={() => setPointed(key)}
                  onClick={() => invoices > 0 && onPick?.(key)}
                >
                  {invoices > 0 && <i data-negative={isNegative} style={{ bottom: start, height: length }} />}
                  {at % step === Math.floor((step - 1) / 2) && <span>{briefMonthText(key)}</span>}
                </div>
              );
            })}
          </div>
        </div>
      )}
      {isBroken && <p className="muted">{t('chart.lastMonths', { count: axis.length })}</p>}
      {undated && (
        <p className="undated muted">
          <button onClick={() => onPick?.('')}>{t('chart.undated', { count: undated.invoices })}</button>{' '}
          <span>{amountText(undated.amount, currency)}</span>
        </p>
      )}
    </>
  );
}
