import { isDuplicate, numberOf } from '../model/invoice';
import { sum } from '../model/money';
import type { Reconciled } from './reconciled';
import { AMOUNTS, stateOf, type Table } from './tables';

const currencyOf = ({ fields }: Reconciled): string => fields.currency?.value ?? '';

/** Why an invoice is kept apart from the others of its currency. */
function noteOn(item: Reconciled): string {
  if (!currencyOf(item)) return 'No currency: not summed';
  if (item.invoice.warnings.some(isDuplicate)) return 'Suspected duplicates';
  return numberOf(item.fields.total) ? '' : 'No total';
}

/** Why the net and the tax of some invoices fall short of their total. */
function untaxedNote(items: Reconciled[]): string {
  const count = items.filter(({ fields }) => fields.unsplitTotal && !numberOf(fields.taxTotal)).length;
  return count > 0 ? `No tax stated on ${count} invoice${count === 1 ? '' : 's'}` : '';
}

/** The invoices' sums, for a person. Two currencies are never added, and an unknown one may be any. */
export function totalsTable(items: Reconciled[]): Table {
  const groups = new Map<string, Reconciled[]>();
  for (const item of items) {
    // The tilde sorts last.
    const key = `${currencyOf(item) || '~'} ${noteOn(item)}`;
    groups.get(key)?.push(item);
    if (!groups.has(key)) groups.set(key, [item]);
  }
  return {
    columns: [
      { heading: 'Currency', kind: 'text' },
      { heading: 'Invoices', kind: 'number' },
      ...AMOUNTS.map(({ label, kind }) => ({ heading: label, kind })),
      { heading: 'Note', kind: 'text' },
      { heading: 'Still to check', kind: 'number' },
      { heading: 'Kept apart', kind: 'text' },
    ],
    rows: [...groups.keys()].sort().flatMap((key) => {
      const own = groups.get(key) ?? [];
      const [first] = own;
      if (!first) return [];
      const sums = AMOUNTS.map(({ name }) => {
        const amounts = own.flatMap(({ fields }) => numberOf(fields[name]) ?? []);
        return currencyOf(first) && amounts.length > 0 ? sum(amounts) : '';
      });
      const open = own.filter(({ invoice }) => stateOf(invoice) === 'to-check');
      const cells = [
        currencyOf(first),
        String(own.length),
        ...sums,
        untaxedNote(own),
        String(open.length),
        noteOn(first),
      ].map((value) => ({ value }));
      return { cells, isDuplicate: own.every(({ invoice }) => invoice.warnings.some(isDuplicate)) };
    }),
  };
}
