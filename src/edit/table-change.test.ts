import fc from 'fast-check';
import { expect, it } from 'vitest';
import { centreX, fromShares, holdsCentre } from '../model/box';
import type { Invoice, ItemTable } from '../model/invoice';
import { columnAt } from '../model/item-table';
import { lineValues } from '../testing/drawn-page';
import { generated, type Generated } from '../testing/generated-invoices';
import { moveEdge, setMeaning, withChanged } from '../ui/table/table-shape';
import { likelySplit, mergeRows, splitLine } from './edit-rows';
import { itemTablesOf, readRowsAgain, rowBalance } from './item-tables';

const RUNS = { seed: 16, numRuns: 80 };
const seeds = fc.integer({ min: 1, max: 20 });
const among = <Item>(items: Item[], pick: number): Item => items[pick % items.length]!;

/** One table changed, as the editor does it. */
function changed({ invoice, pages }: Generated, pick: number, change: (table: ItemTable) => ItemTable): Invoice {
  const tables = itemTablesOf(invoice, pages);
  fc.pre(tables.length > 0);
  const table = among(tables, pick);
  return readRowsAgain(
    invoice,
    pages,
    withChanged(tables, tables.indexOf(table), change(table), pages[table.page - 1]),
  );
}

const without = (invoice: Invoice, ...fields: (string | undefined)[]) =>
  lineValues(invoice).map((line) =>
    Object.entries(line)
      .filter(([field]) => !fields.includes(field))
      .sort(),
  );

it('changes no line, wherever an edge moves through blank space', () => {
  fc.assert(
    fc.property(seeds, fc.nat(), fc.nat(), fc.integer({ min: -30, max: 30 }), (seed, which, edge, by) => {
      const read = generated(seed);
      const after = changed(read, which, (table) => {
        const [page, index] = [read.pages[table.page - 1]!, 1 + (edge % (table.columns.length - 1))];
        fc.pre(table.columns.length > 1);
        const moved = moveEdge(table, index, table.columns[index]!.left + by / 1000);
        const [from, to] = [table, moved].map(({ columns }) => columns[index]!.left * page.width).sort((a, b) => a - b);
        const words = page.words.filter(({ box }) => holdsCentre(fromShares(table.box, page), box));
        fc.pre(words.every(({ box }) => box.right < from! || box.left > to!));
        return moved;
      });
      expect([after.lines, after.warnings]).toEqual([read.invoice.lines, read.invoice.warnings]);
    }),
    RUNS,
  );
});

it('opens with each amount in the column of amounts', () => {
  fc.assert(
    fc.property(seeds, (seed) => {
      const { invoice, pages } = generated(seed);
      const tables = itemTablesOf(invoice, pages);
      for (const { page, box } of invoice.lines.flatMap(({ amount }) => amount ?? [])) {
        const table = tables.find((other) => other.page === page)!;
        expect(columnAt(table, centreX(fromShares(box!, { width: 1, height: 1 })))?.field).toBe('amount');
      }
    }),
    RUNS,
  );
});

it('changes no other column where one is no longer read', () => {
  const fields = fc.constantFrom('description', 'code', 'quantity', 'unitPrice', 'taxRate', 'discount');
  fc.assert(
    fc.property(seeds, fc.nat(), fields, (seed, which, field) => {
      const read = generated(seed);
      const after = changed(read, which, (table) => {
        const index = table.columns.findIndex((column) => column.field === field);
        fc.pre(index >= 0);
        return setMeaning(table, index, undefined);
      });
      // A unit may share its quantity's column.
      const touched = [field, field === 'quantity' ? 'unit' : undefined];
      expect(without(after, ...touched)).toEqual(without(read.invoice, ...touched));
    }),
    RUNS,
  );
});

it('counts each row once, after any merges, splits and changes of the table', () => {
  const acts = fc.array(fc.tuple(fc.constantFrom('merge', 'split', 'nudge', 'unread', 'draw'), fc.nat()), {
    minLength: 3,
    maxLength: 8,
  });
  fc.assert(
    fc.property(seeds, acts, (seed, steps) => {
      const { invoice: read, pages } = generated(seed);
      const tables = itemTablesOf(read, pages);
      const { sum } = rowBalance(read);
      // Drawn anew, a table with sections gains their sums as rows, whatever was merged.
      fc.pre(read.lines.length > 1 && readRowsAgain(read, pages, tables, tables).lines.length === read.lines.length);
      const after = steps.reduce((invoice, [act, pick]) => {
        const row = pick % invoice.lines.length;
        const description = invoice.lines[row]!.description;
        if (act === 'merge') return mergeRows(invoice, 'lines', row, row + 1);
        if (act === 'split')
          return description ? splitLine(invoice, row, likelySplit(description, pages), pages) : invoice;
        if (act === 'draw') return readRowsAgain(invoice, pages, tables, tables);
        return changed({ invoice, pages }, pick, (table) => {
          const index = table.columns.findIndex(({ field }) => field === 'description');
          return act === 'unread' ? setMeaning(table, index, undefined) : moveEdge(table, 'left', table.box[0] - 0.004);
        });
      }, read);
      expect(rowBalance(after).sum).toBe(sum);
    }),
    RUNS,
  );
});
