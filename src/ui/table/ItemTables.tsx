import { useMemo, type RefObject } from 'react';
import { itemTablesOf } from '../../edit/item-tables';
import type { Invoice, ItemTable } from '../../model/invoice';
import type { PageLayout } from '../../model/page';
import { columnLabel } from '../labels';
import { placed } from '../page/geometry';
import { openInvoice, useStore } from '../state/store';
import { say } from '../words';
import { DrawingSurface } from './DrawingSurface';
import { TableEditor } from './TableEditor';
import { spanOfColumn } from './table-shape';
import './table.css';

/** Screen readers skip it: the grid has the same columns. */
function Outline({ table }: { table: ItemTable }) {
  return table.columns.map(({ field }, index) => {
    const [start, end] = spanOfColumn(table, index);
    return (
      <div
        key={index}
        className="item-column"
        aria-hidden
        style={placed([start, table.box[1], end - start, table.box[3]])}
      >
        {field && <span>{say(columnLabel(field))}</span>}
      </div>
    );
  });
}

interface Props {
  invoice: Invoice;
  page: PageLayout;
  view: RefObject<HTMLElement | null>;
}

/** A page's item tables: their columns as a layer, or with handles while the open invoice's tables are edited. */
export function ItemTables({ invoice, page, view }: Props) {
  const mode = useStore((state) => (openInvoice(state) === invoice ? state.tableMode : undefined));
  const isShown = useStore(({ layers, pointing }) => layers.tables && !pointing);
  const tables = useMemo(
    () => itemTablesOf(invoice, [page]).filter((table) => table.page === page.number),
    [invoice, page],
  );
  return (
    <>
      {tables.map((table, index) =>
        mode === 'editing' ? (
          <TableEditor key={index} table={table} page={page} view={view} />
        ) : (
          (isShown || mode) && <Outline key={index} table={table} />
        ),
      )}
      {mode === 'drawing' && <DrawingSurface page={page.number} />}
    </>
  );
}
