import { Info } from 'lucide-react';
import { useMemo } from 'react';
import { FLAGS, type Flag } from '../../library/query';
import type { Summary } from '../../library/summary';
import { byMonth, bySupplier, taxByRate, totalsOf, type Spend, type Totals } from '../../library/totals';
import { Bars, Chart } from './Chart';
import { MonthColumns } from './MonthColumns';
import { monthNumber, months } from './periods';
import { setFilters, useView } from './view';
import { amountText, many, monthText, NO_SUPPLIER } from './wording';
import './charts.css';

const LEFT_OUT: [keyof Totals['leftOut'] & Flag, (count: number) => string][] = [
  ['duplicate', (count) => many(count, 'suspected duplicate')],
  ['no-total', (count) => `${many(count, 'invoice')} with no total`],
  ['no-currency', (count) => `${many(count, 'invoice')} with no currency`],
];

function Caveats({ leftOut, spend }: { leftOut: Totals['leftOut']; spend?: Spend }) {
  const reasons = LEFT_OUT.filter(([flag]) => leftOut[flag] > 0);
  const inDoubt = spend?.rows.filter(({ isInDoubt, state }) => isInDoubt && state === 'to-check').length ?? 0;
  const duplicates = spend?.rows.filter(FLAGS.duplicate).length ?? 0;
  return (
    <div className="caveats">
      <Info />
      <p>
        Totals include tax, and credit notes subtract.{' '}
        {inDoubt > 0 && <span className="check">{`Figures are still to check in ${many(inDoubt, 'invoice')}. `}</span>}
        {duplicates > 0 && (
          <span className="check">
            Counted, as approved or exported:{' '}
            <button onClick={() => setFilters({ flag: 'duplicate' })}>{many(duplicates, 'suspected duplicate')}</button>
            .{' '}
          </span>
        )}
        {reasons.length > 0 && 'Left out: '}
        {reasons.map(([flag, text], at) => (
          <span key={flag}>
            <button onClick={() => setFilters({ flag })}>{text(leftOut[flag])}</button>
            {at < reasons.length - 1 ? ', ' : '.'}
          </span>
        ))}
      </p>
    </div>
  );
}

function pickMonth(month: string): void {
  if (!month) return setFilters({ flag: 'no-date' });
  // A bar holds only the days that the period leaves of its month.
  const [{ from, to }, { filters }] = [months(monthNumber(month)), useView.getState()];
  setFilters({
    from: filters.from && filters.from > from ? filters.from : from,
    to: filters.to && filters.to < to ? filters.to : to,
  });
}

const pickSupplier = (supplier: string): void => setFilters({ supplier });
const rateText = (rate: string): string => (rate ? `${rate}%` : 'No rate');

interface Props {
  rows: Summary[];
  suppliers: Map<string, string>;
}

/** One currency is drawn at a time. */
export function Charts({ rows, suppliers }: Props) {
  const { currencies, leftOut } = useMemo(() => totalsOf(rows), [rows]);
  const wanted = useView((view) => view.chartCurrency);
  const spend = currencies.find(({ key }) => key === wanted) ?? currencies[0];
  const shares = useMemo(
    () => spend && { months: byMonth(spend), suppliers: bySupplier(spend), rates: taxByRate(spend) },
    [spend],
  );

  return (
    <>
      <section>
        <h2>Spend</h2>
        {!spend && <p className="muted">There is nothing to add up.</p>}
        <div className="currencies" role="group" aria-label="Currency of the charts">
          {currencies.map(({ key, amount, invoices }) => (
            <button
              key={key}
              aria-pressed={key === spend?.key}
              onClick={() => useView.setState({ chartCurrency: key })}
            >
              <strong>
                {amountText(amount, key)} <span>{key}</span>
              </strong>{' '}
              <span>{many(invoices, 'invoice')}</span>
            </button>
          ))}
        </div>
        {rows.length > 0 && <Caveats leftOut={leftOut} spend={spend} />}
      </section>
      {spend && shares && (
        <>
          <Chart
            title="Spend by month"
            heading="Month"
            currency={spend.key}
            shares={shares.months}
            nameOf={monthText}
            onPick={pickMonth}
            Picture={MonthColumns}
          />
          <Chart
            title="Spend by supplier"
            heading="Supplier"
            currency={spend.key}
            shares={shares.suppliers}
            nameOf={(key) => suppliers.get(key) || NO_SUPPLIER}
            onPick={pickSupplier}
            Picture={Bars}
          />
          <Chart
            title="Tax by rate"
            heading="Rate"
            currency={spend.key}
            shares={shares.rates}
            nameOf={rateText}
            Picture={Bars}
          />
        </>
      )}
    </>
  );
}
