import { X } from 'lucide-react';
import { memo, useState } from 'react';
import { FLAGS, typedAmount, type Filters, type Flag, type Sort } from '../../library/query';
import { localDate } from '../values/shown';
import { t } from '../words';
import { periodsAround, type PeriodName } from './periods';
import { clearFilters, COLUMNS, countFilters, setFilters, useView, withAmounts } from './view';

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
      {name || t('library.noSupplier')}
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
      {value !== undefined && !options.has(value) && <option value={value}>{t('filter.gone')}</option>}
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
  if (unread) return t('filter.noAmount', { text: unread });
  const { from, to, least, most } = withAmounts(filters);
  if (from && to && from > to) return t('filter.periodReversed');
  return Number(least) > Number(most) ? t('filter.totalsReversed') : undefined;
}

const flagOptions = () => new Map((Object.keys(FLAGS) as Flag[]).map((flag) => [flag, t(`libraryFlag.${flag}`)]));

/** For a phone, which has no column headers to press. */
function SortChoice() {
  const { by, descending } = useView((view) => view.sort);
  const choose = ([by, way]: string[]): void =>
    useView.setState({ sort: { by: by as Sort['by'], descending: way === 'descending' }, current: undefined });
  return (
    <select
      className="control sort-choice"
      aria-label={t('filter.sort')}
      value={`${by} ${descending ? 'descending' : 'ascending'}`}
      onChange={({ target }) => choose(target.value.split(' '))}
    >
      {COLUMNS.flatMap((key) =>
        (['descending', 'ascending'] as const).map((way) => (
          <option key={key + way} value={`${key} ${way}`}>
            {t(`filter.${way}`, { column: t(`libraryColumn.${key}`) })}
          </option>
        )),
      )}
    </select>
  );
}

export function FilterBar({ suppliers, currencies }: { suppliers: Map<string, string>; currencies: string[] }) {
  const { typed, filters, showsFilters } = useView();
  const [periods] = useState(() => periodsAround(localDate(Date.now())));
  const names = Object.keys(periods) as PeriodName[];
  const named = names.find((name) => periods[name].from === filters.from && periods[name].to === filters.to);
  const period = named ?? (filters.from || filters.to ? 'custom' : 'any');
  const problem = problemOf(filters);

  return (
    <div className="library-filters" role="group" aria-label={t('filter.title')} data-shown={showsFilters}>
      <Choice label={t('filter.supplier')} any={t('filter.anySupplier')} filter="supplier" options={suppliers} />
      <select
        className="control"
        aria-label={t('filter.period')}
        data-set={period !== 'any'}
        value={period}
        onChange={({ target }) =>
          setFilters(new Map(Object.entries(periods)).get(target.value) ?? { from: undefined, to: undefined })
        }
      >
        {[...new Set(['any', ...names, period] as const)].map((name) => (
          <option key={name} value={name}>
            {t(`period.${name}`)}
          </option>
        ))}
      </select>
      <div className="range">
        <Bound label={t('filter.from')} filter="from" /> – <Bound label={t('filter.to')} filter="to" />
      </div>
      <div className="range amounts">
        <Bound label={t('filter.least')} filter="least" /> – <Bound label={t('filter.most')} filter="most" />
      </div>
      {(currencies.length > 1 || filters.currency) && (
        <Choice
          label={t('filter.currency')}
          any={t('filter.anyCurrency')}
          filter="currency"
          options={new Map(currencies.map((code) => [code, code]))}
        />
      )}
      <Choice label={t('filter.flag')} any={t('filter.anyFlag')} filter="flag" options={flagOptions()} />
      <SortChoice />
      <button className="button quiet" disabled={!typed && countFilters(filters) === 0} onClick={clearFilters}>
        <X /> {t('filter.clear')}
      </button>
      {problem && (
        <p className="filter-problem" role="alert">
          {problem}
        </p>
      )}
    </div>
  );
}
