import { english } from '../messages/words';
import { isDuplicate, numberOf } from '../model/invoice';
import { sum } from '../model/money';
import type { Reconciled } from './reconciled';
import { AMOUNTS, stateOf, type Table } from './tables';

const currencyOf = ({ fields }: Reconciled): string => fields.currency?.value ?? '';

/** Why an invoice is kept apart from the others of its currency. */
function keptApartFor(item: Reconciled): 'noCurrency' | 'noTotal' | 'suspectedDuplicates' | undefined {
  if (!currencyOf(item)) return 'noCurrency';
  if (item.invoice.warnings.some(isDuplicate)) return 'suspectedDuplicates';
  return numberOf(item.fields.total) ? undefined : 'noTotal';
}

/** Why the net and the tax of some invoices fall short of their total. */
function untaxedNote(items: Reconciled[]): string {
  const count = items.filter(({ fields }) => fields.unsplitTotal && !numberOf(fields.taxTotal)).length;
  return count > 0 ? english.t('cell.noTaxStated', { count }) : '';
}

/** The invoices' sums, for a person. Two currencies are never added, and an unknown one may be any. */
export function totalsTable(items: Reconciled[]): Table {
  const groups = new Map<string, Reconciled[]>();
  for (const item of items) {
    // The tilde sorts last.
    const key = `${currencyOf(item) || '~'} ${keptApartFor(item) ?? ''}`;
    groups.get(key)?.push(item);
    if (!groups.has(key)) groups.set(key, [item]);
  }
  return {
    columns: [
      { heading: english.t('field.currency'), kind: 'text' },
      { heading: english.t('heading.invoices'), kind: 'number' },
      ...AMOUNTS.map(({ label, kind }) => ({ heading: english.say(label), kind })),
      { heading: english.t('heading.note'), kind: 'text' },
      { heading: english.t('heading.stillToCheck'), kind: 'number' },
      { heading: english.t('heading.keptApart'), kind: 'text' },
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
      const apart = keptApartFor(first);
      const cells = [
        currencyOf(first),
        String(own.length),
        ...sums,
        untaxedNote(own),
        String(open.length),
        apart ? english.t(`keptApart.${apart}`) : '',
      ].map((value) => ({ value }));
      return { cells, isDuplicate: own.every(({ invoice }) => invoice.warnings.some(isDuplicate)) };
    }),
  };
}
