import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual';
import { ArrowDown, ArrowUp } from 'lucide-react';
import {
  useCallback,
  useEffect,
  useMemo,
  useRef,
  useSyncExternalStore,
  type CSSProperties,
  type KeyboardEvent,
} from 'react';
import { flushSync } from 'react-dom';
import { keyOf, type Summary } from '../../library/summary';
import { openFromLibrary } from '../state/view';
import { t } from '../words';
import { useCatalogue } from './catalogue';
import { InvoiceRow } from './InvoiceRow';
import './table.css';
import { COLUMNS, setSelected, sortBy, useView } from './view';
import { amountText } from './wording';

/** As in the style sheet: on a phone a row has two lines, and the headers are not shown. */
const phone = matchMedia('(width < 700px)');
const watchPhone = (listener: () => void): (() => void) => {
  phone.addEventListener('change', listener);
  return () => phone.removeEventListener('change', listener);
};

/** In pixels: the totals' column fits the longest of them, with its currency. */
const TOTAL = { least: 130, most: 260, character: 8, currency: 42 };

function totalWidth(rows: Summary[]): string {
  const digits = (total: string): number => (total.includes('.') ? total.indexOf('.') : total.length);
  const longest = rows.reduce((most, { total = '0' }) => (digits(total) > digits(most) ? total : most), '0');
  const needed = amountText(longest).length * TOTAL.character + TOTAL.currency;
  return `${Math.min(TOTAL.most, Math.max(TOTAL.least, needed))}px`;
}

/** Where the list was scrolled to when it was left. */
let leftAt = 0;
useView.subscribe((view, before) => {
  if (view.filters !== before.filters || view.typed !== before.typed) leftAt = 0;
});

function Headers() {
  const sort = useView((view) => view.sort);
  const Arrow = sort.descending ? ArrowDown : ArrowUp;
  return (
    <div role="row" className="invoice-row headers" aria-rowindex={1}>
      <div role="columnheader" className="pick">
        <span className="unseen">{t('listing.selected')}</span>
      </div>
      {COLUMNS.map((by) => (
        <div
          key={by}
          role="columnheader"
          className={by}
          aria-sort={by !== sort.by ? undefined : sort.descending ? 'descending' : 'ascending'}
        >
          <button onClick={() => sortBy(by)}>
            {t(`libraryColumn.${by}`)} {by === sort.by && <Arrow />}
          </button>
        </div>
      ))}
    </div>
  );
}

/** Only the rows in view are drawn, and the one that holds the keyboard. */
export function InvoiceTable({ rows, isWhole }: { rows: Summary[]; isWhole: boolean }) {
  const { selected, current, filters, sort, typed, isListDue } = useView();
  const sought = useCatalogue((catalogue) => catalogue.sought);
  const [rowHeight, headerHeight] = useSyncExternalStore(watchPhone, () => phone.matches) ? [54, 0] : [32, 30];
  const scroller = useRef<HTMLDivElement>(null);
  const style = useMemo(() => ({ '--total-width': totalWidth(rows) }) as CSSProperties, [rows]);
  const currentIndex = useMemo(
    () =>
      current
        ? Math.max(
            0,
            rows.findIndex((row) => keyOf(row) === current),
          )
        : 0,
    [rows, current],
  );
  // eslint-disable-next-line react-hooks/incompatible-library -- The build does not use the React compiler.
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    overscan: 6,
    initialOffset: leftAt,
    scrollMargin: headerHeight,
    scrollPaddingStart: headerHeight,
    rangeExtractor: useCallback(
      (range: Parameters<typeof defaultRangeExtractor>[0]) =>
        [...new Set([...defaultRangeExtractor(range), currentIndex])].sort((a, b) => a - b),
      [currentIndex],
    ),
  });
  useEffect(() => virtualizer.measure(), [virtualizer, rowHeight]);

  const asked = useRef([filters, sort, sought]);
  useEffect(() => {
    const now = [filters, sort, sought];
    if (now.some((part, at) => part !== asked.current[at])) scroller.current?.scrollTo({ top: 0 });
    asked.current = now;
  }, [filters, sort, sought]);

  useEffect(() => {
    if (!isListDue || sought !== typed) return;
    scroller.current?.scrollTo({ top: 0 });
    scroller.current?.querySelector<HTMLElement>('[data-index="0"] button')?.focus({ preventScroll: true });
  }, [isListDue, sought, typed]);

  const lastPicked = useRef<string>(undefined);
  const onSelect = useCallback(
    (index: number, isSelected: boolean, isRange: boolean) => {
      const other = isRange ? rows.findIndex((row) => keyOf(row) === lastPicked.current) : -1;
      const [first, last] = other < 0 ? [index, index] : [Math.min(index, other), Math.max(index, other)];
      setSelected(rows.slice(first, last + 1).map(keyOf), isSelected);
      lastPicked.current = rows[index] && keyOf(rows[index]);
    },
    [rows],
  );

  function onKeyDown(event: KeyboardEvent): void {
    const page = Math.floor((scroller.current?.clientHeight ?? 0) / rowHeight) - 1;
    const steps: Record<string, number> = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: page,
      PageUp: -page,
      End: Infinity,
      Home: -Infinity,
    };
    const [step, from, isOnBox] = [steps[event.key], rows[currentIndex], event.target instanceof HTMLInputElement];
    if (event.key === 'Enter' && isOnBox && from) void openFromLibrary(from);
    const index = Math.max(0, Math.min(rows.length - 1, currentIndex + (step ?? 0)));
    const to = rows[index];
    if (!step || !to) return;
    event.preventDefault();
    if (event.shiftKey)
      setSelected(rows.slice(Math.min(index, currentIndex), Math.max(index, currentIndex) + 1).map(keyOf), true);
    flushSync(() => useView.setState({ current: keyOf(to) }));
    virtualizer.scrollToIndex(index);
    scroller.current
      ?.querySelector<HTMLElement>(`[data-index="${index}"] ${isOnBox ? 'input' : 'button'}`)
      ?.focus({ preventScroll: true });
  }

  return (
    <div
      ref={scroller}
      className="invoice-table"
      style={style}
      role="table"
      aria-label={t('listing.title')}
      aria-rowcount={isWhole ? rows.length + 1 : -1}
      onScroll={({ currentTarget }) => (leftAt = currentTarget.scrollTop)}
    >
      <Headers />
      <div role="rowgroup" style={{ height: virtualizer.getTotalSize() }} onKeyDown={onKeyDown}>
        {virtualizer.getVirtualItems().map(({ index, start }) => {
          const row = rows[index];
          return (
            row && (
              <InvoiceRow
                key={keyOf(row)}
                row={row}
                index={index}
                top={start - headerHeight}
                isCurrent={index === currentIndex}
                isSelected={selected.has(keyOf(row))}
                onSelect={onSelect}
              />
            )
          );
        })}
      </div>
    </div>
  );
}
