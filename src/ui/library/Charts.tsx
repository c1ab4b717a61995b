import { Info } from 'lucide-react';
import { useMemo } from 'react';
import { FLAGS } from '../../library/query';
import type { Summary } from '../../library/summary';
import { byMonth, bySupplier, LEFT_OUT, taxByRate, totalsOf, type Spend, type Totals } from '../../library/totals';
import { rich, t } from '../words';
import { Bars, Chart } from './Chart';
import './charts.css';
import { MonthColumns } from './MonthColumns';
import { monthNumber, months } from './periods';
import { setFilters, useView } from './view';
import { amountText, monthText } from './wording';

const FlagCount = ({ flag, count }: { flag: (typeof LEFT_OUT)[number]; count: number }) => (
  <button onClick={() => setFilters({ flag })}>{t(`chartFlag.${flag}`, { count })}</button>
);

function Caveats({ leftOut, spend }: { leftOut: Totals['leftOut']; spend?: Spend }) {
  const links = LEFT_OUT.filter((flag) => leftOut[flag] > 0).map((flag, at) => (
    <span key={flag}>
      {at > 0 && ', '}
      <FlagCount flag={flag} count={leftOut[flag]} />
    </span>
  ));
  const inDoubt = spend?.rows.filter(({ isInDoubt, state }) => isInDoubt && state === 'to-check').length ?? 0;
  const duplicates = spend?.rows.filter(FLAGS.duplicate).length ?? 0;
  return (
    <div className="caveats">
      <Info />
      <p>
        {t('chart.basis')} {inDoubt > 0 && <span className="check">{t('chart.inDoubt', { count: inDoubt })} </span>}
        {duplicates > 0 && (
          <span className="check">
            {rich('chart.counted', { duplicates: <FlagCount flag="duplicate" count={duplicates} /> })}{' '}
          </span>
        )}
        {links.length > 0 && rich('chart.leftOut', { invoices: <>{links}</> })}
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
const rateText = (rate: string): string => (rate ? t('chart.percent', { rate }) : t('chart.noRate'));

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
        <h2>{t('chart.spend')}</h2>
        {!spend && <p className="muted">{t('chart.nothing')}</p>}
        <div className="currencies" role="group" aria-label={t('chart.currency')}>
          {currencies.map(({ key, amount, invoices }) => (
            <button
              key={key}
              aria-pressed={key === spend?.key}
              onClick={() => useView.setState({ chartCurrency: key })}
            >
              <strong>
                {amountText(amount, key)} <span>{key}</span>
              </strong>{' '}
              <span>{t('library.invoices', { count: invoices })}</span>
            </button>
          ))}
        </div>
        {rows.length > 0 && <Caveats leftOut={leftOut} spend={spend} />}
      </section>
      {spend && shares && (
        <>
          <Chart
            by="month"
            currency={spend.key}
            shares={shares.months}
            nameOf={monthText}
            onPick={pickMonth}
            Picture={MonthColumns}
          />
          <Chart
            by="supplier"
            currency={spend.key}
            shares={shares.suppliers}
            nameOf={(key) => suppliers.get(key) || t('library.noSupplier')}
            onPick={pickSupplier}
            Picture={Bars}
          />
          <Chart by="rate" currency={spend.key} shares={shares.rates} nameOf={rateText} Picture={Bars} />
        </>
      )}
    </>
  );
}
