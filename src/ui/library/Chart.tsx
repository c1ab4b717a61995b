import { Table2 } from 'lucide-react';
import { useId, useState, type ComponentType } from 'react';
import type { Share } from '../../library/totals';
import { sum } from '../../model/money';
import { t } from '../words';
import { scaleOf } from './scale';
import { amountText, countText } from './wording';

export interface Series {
  title: string;
  currency: string;
  shares: Share[];
  nameOf(key: string): string;
  /** Narrows the list to one share. */
  onPick?(key: string): void;
}

const MOST_BARS = 6;

export function Bars({ title, currency, shares, nameOf, onPick }: Series) {
  const drawn = shares.slice(0, shares.length > MOST_BARS + 1 ? MOST_BARS : undefined);
  const rest = shares.slice(drawn.length);
  const place = scaleOf(drawn.map(({ amount }) => amount));
  const Name = onPick ? 'button' : 'span';
  return (
    <ul className="bars" aria-label={title}>
      {drawn.map(({ key, amount }) => {
        const { start, length, isNegative } = place(amount);
        return (
          <li key={key}>
            <Name title={nameOf(key)} onClick={onPick && (() => onPick(key))}>
              {nameOf(key)}
            </Name>{' '}
            <span>{amountText(amount, currency)}</span>
            <i data-negative={isNegative} style={{ marginLeft: start, width: length }} />
          </li>
        );
      })}
      {rest.length > 0 && (
        <li className="muted">
          <span>{t('chart.others', { count: rest.length })}</span>{' '}
          <span>{amountText(sum(rest.map(({ amount }) => amount)), currency)}</span>
        </li>
      )}
    </ul>
  );
}

function Figures({ title, heading, currency, shares, nameOf, onPick }: Series & { heading: string }) {
  return (
    <table className="figures" aria-label={title}>
      <thead>
        <tr>
          <th scope="col">{heading}</th>
          <th scope="col">{t('chart.invoices')}</th>
          <th scope="col">{currency}</th>
        </tr>
      </thead>
      <tbody>
        {shares.map(({ key, amount, invoices }) => (
          <tr key={key}>
            <th scope="row">{onPick ? <button onClick={() => onPick(key)}>{nameOf(key)}</button> : nameOf(key)}</th>
            <td>{countText(invoices)}</td>
            <td>{amountText(amount, currency)}</td>
          </tr>
        ))}
      </tbody>
      <tfoot>
        <tr>
          <th scope="row" colSpan={2}>
            {t('chart.total')}
          </th>
          <td>{amountText(sum(shares.map(({ amount }) => amount)), currency)}</td>
        </tr>
      </tfoot>
    </table>
  );
}

interface Props extends Omit<Series, 'title'> {
  by: 'month' | 'supplier' | 'rate';
  Picture: ComponentType<Series>;
}

/** A picture of some sums, or the table of all their figures. */
export function Chart({ by, Picture, ...sums }: Props) {
  const series = { ...sums, title: t(`chart.${by}.title`) };
  const [isTable, setTable] = useState(false);
  const id = useId();
  return (
    <section aria-labelledby={id}>
      <header>
        <h2 id={id}>
          {series.title} <span className="count">{series.currency}</span>
        </h2>
        <button
          className="button quiet"
          aria-label={t(`chart.${by}.table`)}
          aria-pressed={isTable}
          onClick={() => setTable(!isTable)}
        >
          <Table2 /> {t('chart.table')}
        </button>
      </header>
      {series.shares.length === 0 ? (
        <p className="muted">{t('chart.none')}</p>
      ) : isTable ? (
        <Figures heading={t(`chart.${by}.heading`)} {...series} />
      ) : (
        <Picture {...series} />
      )}
    </section>
  );
}
