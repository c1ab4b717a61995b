import { drawnTable, itemTablesOf, readRowsAgain } from '../../edit/item-tables';
import { message, type Message } from '../../messages/message';
import type { ShareBox } from '../../model/box';
import type { Invoice, ItemTable } from '../../model/invoice';
import type { PageLayout } from '../../model/page';
import { withChanged, withDrawn } from '../table/table-shape';
import { settleTyping } from './edits';
import { commit } from './history';
import { getState, notify, openInvoice, openReading, setState, type State } from './store';
import { select } from './view';

// What a person does to the item tables on the page. Each act reads the rows again, as one step of the history.

function changeTables(
  label: Message,
  change: (tables: ItemTable[], invoice: Invoice, pages: PageLayout[]) => ItemTable[],
  isDrawing = false,
): void {
  const [invoice, pages] = [openInvoice(getState()), openReading(getState())?.pages];
  if (!invoice || !pages) return;
  const before = itemTablesOf(invoice, pages);
  const tables = change(before, invoice, pages);
  if (!isDrawing && JSON.stringify(tables) === JSON.stringify(before)) return;
  const changed = tables.filter((table) => !before.includes(table));
  const after = readRowsAgain(invoice, pages, tables, isDrawing ? changed : []);
  // A row's number may now be another row's.
  select(undefined);
  commit(after, label);
  notify(
    message('itemTable.readAgain', { pages: new Set(changed.map(({ page }) => page)).size, lines: after.lines.length }),
  );
}

const isAt = (a: ItemTable, b: ItemTable): boolean =>
  a.page === b.page && a.box.every((share, at) => share === b.box[at]);

export function changeTable(table: ItemTable, changed: ItemTable, label: Message): void {
  changeTables(label, (tables, _, pages) =>
    withChanged(
      tables,
      tables.findIndex((other) => isAt(other, table)),
      changed,
      pages.find(({ number }) => number === table.page),
    ),
  );
}

export function removeTable(table: ItemTable): void {
  changeTables(message('step.removeTable', { page: table.page }), (tables) =>
    tables.filter((other) => !isAt(other, table)),
  );
}

export function drawTable(page: number, box: ShareBox, label = message('step.drawTable', { page })): void {
  changeTables(label, (tables, invoice, pages) => withDrawn(tables, drawnTable(invoice, pages, page, box)), true);
  setTableMode('editing');
}

export function setTableMode(tableMode: State['tableMode']): void {
  setState({ tableMode, pointing: false });
}

/** An invoice with no table starts with drawing one. */
export function toggleTableMode(): void {
  settleTyping();
  const [invoice, pages] = [openInvoice(getState()), openReading(getState())?.pages];
  if (!invoice || !pages || getState().tableMode) setTableMode(undefined);
  else setTableMode(itemTablesOf(invoice, pages).length > 0 ? 'editing' : 'drawing');
}
