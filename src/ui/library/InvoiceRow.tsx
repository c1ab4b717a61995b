import { Check, CircleDashed, Copy, Landmark, Send, TriangleAlert } from 'lucide-react';
import { memo } from 'react';
import { FLAGS } from '../../library/query';
import { keyOf, type Summary } from '../../library/summary';
import { openFromLibrary } from '../state/view';
import { localDate } from '../values/shown';
import { t } from '../words';
import { useView } from './view';
import { amountText, dateText, rowName } from './wording';

const CAUTIONS = [
  { flag: 'duplicate', Icon: Copy },
  { flag: 'bank-account', Icon: Landmark },
] as const;

function State({ row: { state, toCheck, warnings } }: { row: Summary }) {
  const others = warnings.filter((code) => !CAUTIONS.some(({ flag }) => flag === code)).length;
  const warned = t('listing.warnings', { count: others });
  const [tone, Icon, text] =
    state !== 'to-check'
      ? [state === 'approved' ? 'verified' : 'edited', state === 'approved' ? Check : Send, t(`libraryState.${state}`)]
      : toCheck + others > 0
        ? ['check', TriangleAlert, toCheck > 0 ? t('listing.toCheck', { count: toCheck }) : warned]
        : ['muted', CircleDashed, t('listing.toApprove')];
  const areUntold = others > 0 && (state !== 'to-check' || toCheck > 0);
  return (
    <span className={`tally ${tone}`}>
      <Icon /> {text}
      {areUntold && (
        <span className="tag caution" role="img" aria-label={warned} title={warned}>
          <TriangleAlert /> {others}
        </span>
      )}
    </span>
  );
}

const Missing = () => (
  <span className="muted">
    <span aria-hidden>–</span>
    <span className="unseen">{t('listing.none')}</span>
  </span>
);

interface Props {
  row: Summary;
  index: number;
  top: number;
  isCurrent: boolean;
  isSelected: boolean;
  onSelect(index: number, isSelected: boolean, isRange: boolean): void;
}

export const InvoiceRow = memo(function InvoiceRow({ row, index, top, isCurrent, isSelected, onSelect }: Props) {
  const tabIndex = isCurrent ? 0 : -1;
  const makeCurrent = (): void => useView.setState({ current: keyOf(row) });
  const added = dateText(localDate(row.order));
  const file = row.page > 1 ? t('listing.filePage', { file: row.fileName, page: row.page }) : row.fileName;
  return (
    <div
      role="row"
      className="invoice-row"
      aria-rowindex={index + 2}
      data-index={index}
      data-current={isCurrent}
      data-selected={isSelected}
      style={{ top }}
      onFocus={makeCurrent}
      onClick={({ target }) => {
        makeCurrent();
        if (!(target as Element).closest('.pick')) void openFromLibrary(row);
      }}
    >
      <div role="cell" className="pick">
        <label>
          <input
            type="checkbox"
            aria-label={t('listing.select', { invoice: rowName(row) })}
            tabIndex={tabIndex}
            checked={isSelected}
            onChange={({ target, nativeEvent }) =>
              onSelect(index, target.checked, (nativeEvent as MouseEvent).shiftKey)
            }
          />
        </label>
      </div>
      <div role="cell" className="date">
        {row.date ? dateText(row.date) : <Missing />}
      </div>
      <div role="cell" className="supplier">
        <button tabIndex={tabIndex} className={row.seller ? undefined : 'muted'} title={row.seller}>
          {row.seller ?? t('library.noSupplier')}
        </button>
        {row.type !== 'invoice' && <span className="tag">{t(`documentType.${row.type}`)}</span>}
        {CAUTIONS.filter(({ flag }) => FLAGS[flag](row)).map(({ flag, Icon }) => (
          <span key={flag} className="tag caution" title={t(`libraryFlag.${flag}`)}>
            <Icon /> <span>{t(`libraryFlag.${flag}`)}</span>
          </span>
        ))}
      </div>
      <div role="cell" className="number" title={row.number}>
        {row.number ?? <Missing />}
      </div>
      <div role="cell" className="due">
        {row.due ? dateText(row.due) : <Missing />}
      </div>
      <div role="cell" className="added" title={t('listing.added', { file, day: added })}>
        <span>{added}</span> {file}
      </div>
      <div role="cell" className="state">
        <State row={row} />
      </div>
      <div role="cell" className="total">
        {row.total === undefined ? <Missing /> : amountText(row.total, row.currency)}{' '}
        <span className="currency">{row.currency}</span>
      </div>
    </div>
  );
});
