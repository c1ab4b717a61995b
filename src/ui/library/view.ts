import { create } from 'zustand';
import { NEWEST_FIRST, typedAmount, type Filters, type Sort } from '../../library/query';

/** What the user has chosen. It outlives the screen, so the list is as it was left. */
export interface View {
  typed: string;
  /** The two amounts are as they were typed. */
  filters: Filters;
  sort: Sort;
  /** The keys of rows. */
  selected: ReadonlySet<string>;
  /** The row that takes the keyboard. */
  current?: string;
  /** Set until the search has its result, and the first row has taken the keyboard. */
  isListDue?: boolean;
  /** A narrow window has room for the list or the charts. */
  showsCharts: boolean;
  chartCurrency?: string;
  /** On a phone, the filters are folded away. */
  showsFilters: boolean;
}

/** The list's columns, from left to right. */
export const COLUMNS: Sort['by'][] = ['date', 'supplier', 'number', 'due', 'added', 'state', 'total'];

const wide = matchMedia('(width >= 1100px)');

export const useView = create<View>(() => ({
  typed: '',
  filters: {},
  sort: NEWEST_FIRST,
  selected: new Set(),
  showsFilters: false,
  showsCharts: wide.matches,
}));

/** A window that narrows keeps the list, and has its charts back when it widens again. */
let hadCharts = true;
wide.addEventListener('change', ({ matches }) => {
  if (!matches) hadCharts = useView.getState().showsCharts;
  useView.setState(({ showsCharts }) => ({ showsCharts: matches && (hadCharts || showsCharts) }));
});

/** Nothing stays selected out of sight. */
const narrow = (change: Partial<View>): void =>
  useView.setState({ ...change, selected: new Set(), current: undefined, isListDue: false });

export const setTyped = (typed: string): void => narrow({ typed });
export const setFilters = (change: Filters): void => narrow({ filters: { ...useView.getState().filters, ...change } });
export const clearFilters = (): void => narrow({ typed: '', filters: {} });

export const countFilters = (filters: Filters): number =>
  Object.values(filters).filter((value) => value !== undefined).length;

/** An amount that cannot be read filters nothing, and its box says so. */
export const withAmounts = (filters: Filters): Filters => ({
  ...filters,
  least: typedAmount(filters.least ?? ''),
  most: typedAmount(filters.most ?? ''),
});

export function sortBy(by: Sort['by']): void {
  const { sort } = useView.getState();
  const descending = sort.by === by ? !sort.descending : ['date', 'total', 'added'].includes(by);
  useView.setState({ sort: { by, descending }, current: undefined });
}

export function setSelected(keys: string[], isSelected: boolean): void {
  const selected = new Set(useView.getState().selected);
  for (const key of keys) selected[isSelected ? 'add' : 'delete'](key);
  useView.setState({ selected });
}
