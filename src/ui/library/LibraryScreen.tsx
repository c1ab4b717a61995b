import { Library, OctagonAlert, SearchX } from 'lucide-react';
import { memo, useDeferredValue, useMemo } from 'react';
import { supplierNames } from '../../library/totals';
import { setState, useStore } from '../state/store';
import { ActionBar } from './ActionBar';
import { refresh, useCatalogue } from './catalogue';
import { Charts } from './Charts';
import { FilterBar } from './FilterBar';
import { InvoiceTable } from './InvoiceTable';
import { SearchBar } from './SearchBar';
import { useListing } from './use-listing';
import { clearFilters, setFilters, useView } from './view';
import { many, STATE_LABELS } from './wording';
import './library.css';

function EmptyLibrary() {
  const waiting = useStore(({ entries }) => entries.filter(({ stage }) => stage === 'waiting').length);
  return (
    <div className="message">
      <Library />
      <h2>No invoices yet</h2>
      <p>
        {waiting > 0
          ? `Reading ${many(waiting, 'file')}. Invoices are listed here as they are found.`
          : 'Each invoice that is read is listed here, to search, total and export. Drop files anywhere to begin.'}
      </p>
      <button className="button" onClick={() => setState({ screen: 'review' })}>
        Go to the inbox
      </button>
    </div>
  );
}

function NoMatch({ inOtherStates }: { inOtherStates: number }) {
  const state = useView(({ filters }) => filters.state);
  return state && inOtherStates > 0 ? (
    <div className="message">
      <SearchX />
      <h2>Nothing is {STATE_LABELS[state].toLowerCase().replace('to check', 'left to check')}</h2>
      <button className="button" onClick={() => setFilters({ state: undefined })}>
        Show {many(inOtherStates, 'other invoice')}
      </button>
    </div>
  ) : (
    <div className="message">
      <SearchX />
      <h2>No invoice matches</h2>
      <p>An invoice must pass every filter, and have every word that is typed, or a word that starts with it.</p>
      <button className="button" onClick={clearFilters}>
        Show all invoices
      </button>
    </div>
  );
}

function Unreadable({ failure }: { failure: string }) {
  return (
    <div className="message" role="alert">
      <OctagonAlert className="problem" />
      <h2>The library could not be read</h2>
      <p>{failure}</p>
      <button className="button" onClick={() => void refresh()}>
        Try again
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
        <section className="library-list" aria-label="List">
          <ActionBar rows={matching} />
          {rows?.length === 0 ? (
            <NoMatch inOtherStates={inAnyState?.length ?? 0} />
          ) : (
            rows && <InvoiceTable rows={rows} isWhole={matching !== undefined} />
          )}
        </section>
        {showsCharts && (
          <aside className="charts" aria-label="Charts" aria-busy={!charted || charted !== matching} tabIndex={0}>
            {charted && <LaterCharts rows={charted} suppliers={suppliers} />}
          </aside>
        )}
      </div>
    </main>
  );
}
