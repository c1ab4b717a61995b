import { ChartColumn, ListFilter, Search } from 'lucide-react';
import { useEffect, useRef, type KeyboardEvent as ReactKeyboardEvent } from 'react';
import type { Summary } from '../../library/summary';
import { t } from '../words';
import { countFilters, setFilters, setTyped, useView } from './view';
import { countText } from './wording';

const STATES = [undefined, 'to-check', 'approved', 'exported'] as const;

function goToList(event: ReactKeyboardEvent): void {
  if (!['ArrowDown', 'Enter'].includes(event.key) || event.nativeEvent.isComposing) return;
  event.preventDefault();
  useView.setState({ isListDue: true, current: undefined });
}

/** `rows` are those that the states are counted among. */
export function SearchBar({ rows }: { rows?: Summary[] }) {
  const { typed, filters, showsCharts, showsFilters } = useView();
  const box = useRef<HTMLInputElement>(null);
  useEffect(() => {
    const goToBox = (event: KeyboardEvent): void => {
      if (event.key !== '/' || (event.target as Element).closest('input:not([type=checkbox]), select, dialog')) return;
      event.preventDefault();
      box.current?.select();
    };
    addEventListener('keydown', goToBox);
    return () => removeEventListener('keydown', goToBox);
  }, []);
  const set = countFilters({ ...filters, state: undefined });

  return (
    <div className="library-search">
      <label className="search-box">
        <Search />
        <input
          ref={box}
          type="search"
          aria-label={t('filter.search')}
          aria-keyshortcuts="/"
          placeholder={t('filter.searchHint')}
          spellCheck={false}
          autoComplete="off"
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
          onKeyDown={goToList}
          onBlur={() => useView.setState({ isListDue: false })}
        />
      </label>
      <div className="states" role="group" aria-label={t('filter.state')}>
        {STATES.map((state) => (
          <button key={state ?? 'all'} aria-pressed={filters.state === state} onClick={() => setFilters({ state })}>
            {state ? t(`libraryState.${state}`) : t('filter.anyState')}{' '}
            {rows && (
              <span className="count">
                {countText(rows.reduce((count, row) => count + Number(!state || row.state === state), 0))}
              </span>
            )}
          </button>
        ))}
      </div>
      <button
        className="button show-filters"
        aria-expanded={showsFilters}
        onClick={() => useView.setState({ showsFilters: !showsFilters })}
      >
        <ListFilter /> <span className="name">{t('filter.title')}</span> {set > 0 && <strong>{set}</strong>}
      </button>
      <button
        className="button show-charts"
        aria-pressed={showsCharts}
        onClick={() => useView.setState({ showsCharts: !showsCharts })}
      >
        <ChartColumn /> <span className="name">{t('library.charts')}</span>
      </button>
    </div>
  );
}
