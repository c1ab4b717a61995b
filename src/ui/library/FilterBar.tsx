import { X } from 'lucide-react';
import { memo, useState } from 'react';
import { typedAmount, type Filters, type Flag, type Sort } from '../../library/query';
import { localDate } from '../values/shown';
import { periodsAround } from './periods';
import { clearFilters, countFilters, setFilters, useView, withAmounts } from './view';
import { FLAG_LABELS, NO_SUPPLIER, SORT_LABELS } from './wording';

/** No supplier's key is this, and the empty one is that of the invoices without a name. */
const ANY = '*';

interface ChoiceProps {
  label: string;
  any: string;
  filter: 'supplier' | 'currency' | 'flag';
  options: ReadonlyMap<string, string>;
}

const Options = memo(function Options({ options }: Pick<ChoiceProps, 'options'>) {
  return [...options].map(([value, name]) => (
    <option key={value} value={value}>
      {name || NO_SUPPLIER}
    </option>
  ));
});

function Choice({ label, any, filter, options }: ChoiceProps) {
  const value = useView(({ filters }) => filters[filter]);
  return (
    <select
      className={`control ${filter}`}
      aria-label={label}
      data-set={value !== undefined}
      value={value ?? ANY}
      onChange={({ target }) => setFilters({ [filter]: target.value === ANY ? undefined : target.value })}
    >
      <option value={ANY}>{any}</option>
      {value !== undefined && !options.has(value) && <option value={value}>No longer in the library</option>}
      <Options options={options} />
    </select>
  );
}

function Bound({ label, filter }: { label: string; filter: 'from' | 'to' | 'least' | 'most' }) {
  const value = useView(({ filters }) => filters[filter]) ?? '';
  const isDate = filter === 'from' || filter === 'to';
  return (
    <input
      className="control"
      aria-label={label}
      data-set={value !== ''}
      value={value}
      onChange={({ target }) => setFilters({ [filter]: target.value || undefined })}
      {...(isDate
        ? { type: 'date', max: '9999-12-31' }
        : { placeholder: label, autoComplete: 'off', 'aria-invalid': isNoAmount(value) })}
    />
  );
}

const isNoAmount = (typed = ''): boolean => /[^\s\p{Sc}−-]/u.test(typed) && !typedAmount(typed);

function problemOf(filters: Filters): string | undefined {
  const unread = [filters.least, filters.most].find(isNoAmount);
  if (unread) return `“${unread}” is not an amount, such as 1200.50, and is not used.`;
  const { from, to, least, most } = withAmounts(filters);
  if (from && to && from > to) return 'The period ends before it starts.';
  return Number(least) > Number(most) ? 'The lowest total is above the highest.' : undefined;
}

const FLAG_OPTIONS = new Map(Object.entries(FLAG_LABELS) as [Flag, string][]);

/** For a phone, which has no column headers to press. */
function SortChoice() {
  const { by, descending } = useView((view) => view.sort);
  const choose = ([by, way]: string[]): void =>
    useView.setState({ sort: { by: by as Sort['by'], descending: way === 'descending' }, current: undefined });
  return (
    <select
      className="control sort-choice"
      aria-label="Sort by"
      value={`${by} ${descending ? 'descending' : 'ascending'}`}
      onChange={({ target }) => choose(target.value.split(' '))}
    >
      {Object.entries(SORT_LABELS).flatMap(([key, label]) =>
        ['descending', 'ascending'].map((way) => (
          <option key={key + way} value={`${key} ${way}`}>
            {label}, {way}
          </option>
        )),
      )}
    </select>
  );
}

export function FilterBar({ suppliers, currencies }: { suppliers: Map<string, string>; currencies: string[] }) {
  const { typed, filters, showsFilters } = useView();
  const [periods] = useState(() => periodsAround(localDate(Date.now())));
  const named = Object.entries(periods).find(([, { from, to }]) => from === filters.from && to === filters.to)?.[0];
  const period = named ?? (filters.from || filters.to ? 'These dates' : 'Any date');
  const problem = problemOf(filters);

  return (
    <div className="library-filters" role="group" aria-label="Filters" data-shown={showsFilters}>
      <Choice label="Supplier" any="All suppliers" filter="supplier" options={suppliers} />
      <select
        className="control"
        aria-label="Period"
        data-set={period !== 'Any date'}
        value={period}
        onChange={({ target }) => setFilters(periods[target.value] ?? { from: undefined, to: undefined })}
      >
        {[...new Set(['Any date', ...Object.keys(periods), period])].map((name) => (
          <option key={name}>{name}</option>
        ))}
      </select>
      <div className="range">
        <Bound label="From date" filter="from" /> – <Bound label="To date" filter="to" />
      </div>
      <div className="range amounts">
        <Bound label="Lowest total" filter="least" /> – <Bound label="Highest total" filter="most" />
      </div>
      {(currencies.length > 1 || filters.currency) && (
        <Choice
          label="Currency"
          any="All currencies"
          filter="currency"
          options={new Map(currencies.map((code) => [code, code]))}
        />
      )}
      <Choice label="Warning" any="Any or no warning" filter="flag" options={FLAG_OPTIONS} />
      <SortChoice />
      <button className="button quiet" disabled={!typed && countFilters(filters) === 0} onClick={clearFilters}>
        <X /> Clear
      </button>
      {problem && (
        <p className="filter-problem" role="alert">
          {problem}
        </p>
      )}
    </div>
  );
}
