import { Library, OctagonAlert, SearchX } from 'lucide-react';
import { memo, useDeferredValue, useMemo } from 'react';
import { supplierNames } from '../../library/totals';
import type { Message } from '../../messages/message';
import { setState, useStore } from '../state/store';
import { say, t } from '../words';
import { ActionBar } from './ActionBar';
import { refresh, useCatalogue } from './catalogue';
import { Charts } from './Charts';
import { FilterBar } from './FilterBar';
import { InvoiceTable } from './InvoiceTable';
import './library.css';
import { SearchBar } from './SearchBar';
import { useListing } from './use-listing';
import { clearFilters, setFilters, useView } from './view';

function EmptyLibrary() {
  const waiting = useStore(({ entries }) => entries.filter(({ stage }) => stage === 'waiting').length);
  return (
    <div className="message">
      <Library />
      <h2>{t('library.empty')}</h2>
      <p>{waiting > 0 ? t('library.reading', { count: waiting }) : t('library.emptyText')}</p>
      <button className="button" onClick={() => setState({ screen: 'review' })}>
        {t('library.toInbox')}
      </button>
    </div>
  );
}

function NoMatch({ inOtherStates }: { inOtherStates: number }) {
  const state = useView(({ filters }) => filters.state);
  return state && inOtherStates > 0 ? (
    <div className="message">
      <SearchX />
      <h2>{t(`library.nothing.${state}`)}</h2>
      <button className="button" onClick={() => setFilters({ state: undefined })}>
        {t('library.showOthers', { count: inOtherStates })}
      </button>
    </div>
  ) : (
    <div className="message">
      <SearchX />
      <h2>{t('library.noMatch')}</h2>
      <p>{t('library.noMatchText')}</p>
      <button className="button" onClick={clearFilters}>
        {t('library.showAll')}
      </button>
    </div>
  );
}

function Unreadable({ failure }: { failure: Message }) {
  return (
    <div className="message" role="alert">
      <OctagonAlert className="problem" />
      <h2>{t('library.unreadable')}</h2>
      <p>{say(failure)}</p>
      <button className="button" onClick={() => void refresh()}>
        {t('library.retry')}
      </button>
    </div>
  );
}

const LaterCharts = memo(Charts);

export function LibraryScreen() {
  const { rows, inAnyState } = useListing();
  const { all, failure } = useCatalogue();
  const showsCharts = useView((view) => view.showsCharts);
  // What needs a pass over all invoices is drawn after the rows.
  const matching = inAnyState && rows;
  const [known, charted] = [useDeferredValue(all), useDeferredValue(matching)];
  const suppliers = useMemo(() => supplierNames(known ?? []), [known]);
  const currencies = useMemo(
    () => [...new Set(known?.map(({ currency }) => currency ?? ''))].filter(Boolean).sort(),
    [known],
  );

  if (failure || all?.length === 0)
    return <main className="library">{failure ? <Unreadable failure={failure} /> : <EmptyLibrary />}</main>;
  return (
    <main className="library" data-charts={showsCharts}>
      <SearchBar rows={inAnyState} />
      <FilterBar suppliers={suppliers} currencies={currencies} />
      <div className="library-body">
        <section className="library-list" aria-label={t('library.list')}>
          <ActionBar rows={matching} />
          {rows?.length === 0 ? (
            <NoMatch inOtherStates={inAnyState?.length ?? 0} />
          ) : (
            rows && <InvoiceTable rows={rows} isWhole={matching !== undefined} />
          )}
        </section>
        {showsCharts && (
          <aside
            className="charts"
            aria-label={t('library.charts')}
            aria-busy={!charted || charted !== matching}
            tabIndex={0}
          >
            {charted && <LaterCharts rows={charted} suppliers={suppliers} />}
          </aside>
        )}
      </div>
    </main>
  );
}
