import { useEffect, useMemo } from 'react';
import { matcher, NEWEST_FIRST, sorted } from '../../library/query';
import { keyOf, withSales, type Summary } from '../../library/summary';
import { knowledge } from '../state/learning';
import { follow, useCatalogue } from './catalogue';
import { countFilters, useView, withAmounts } from './view';

export interface Listing {
  /** Undefined while there is nothing to show yet. */
  rows?: Summary[];
  /** The rows that all filters but that of the state leave. Undefined while `rows` is only the top of the list. */
  inAnyState?: Summary[];
}

export function useListing(): Listing {
  useEffect(() => follow(), []);
  const { all, newest, found } = useCatalogue();
  const filters = useView((view) => view.filters);
  const sort = useView((view) => view.sort);
  const { companies } = knowledge.use();
  const inOrder = useMemo(
    () =>
      all &&
      sorted(
        withSales(
          all,
          companies.map(({ name }) => name),
        ),
        sort,
      ),
    [all, companies, sort],
  );

  return useMemo(() => {
    if (!inOrder) {
      const isPlain = sort === NEWEST_FIRST && !found && countFilters(filters) === 0;
      return { rows: isPlain && newest?.length ? sorted(newest, sort) : undefined };
    }
    const matches = matcher({ ...withAmounts(filters), state: undefined });
    const inAnyState = inOrder.filter((row) => matches(row) && (!found || found.has(keyOf(row))));
    return { inAnyState, rows: filters.state ? inAnyState.filter(matcher({ state: filters.state })) : inAnyState };
  }, [inOrder, newest, found, filters, sort]);
}
