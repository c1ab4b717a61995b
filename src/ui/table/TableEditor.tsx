import { Fragment, useState, type CSSProperties, type RefObject } from 'react';
import { message } from '../../messages/message';
import { boxAround } from '../../model/box';
import type { ItemTable } from '../../model/invoice';
import type { PageLayout } from '../../model/page';
import { placed } from '../page/geometry';
import { changeTable } from '../state/tables';
import { t } from '../words';
import { ColumnMenu } from './ColumnMenu';
import { EdgeHandle } from './EdgeHandle';
import { percent, sharesAt } from './pointer';
import { addEdge, moveEdge, removeEdge, spanOfColumn, type Edge } from './table-shape';

interface Props {
  table: ItemTable;
  page: PageLayout;
  view: RefObject<HTMLElement | null>;
}

/** As a share of the page's height: a row of several cells that starts this close above a table is its header. */
const HEADER_REACH = 0.07;

/** Where the table starts with its printed header, which the columns' names must leave readable. */
function headedTop({ rows, height }: PageLayout, top: number): number {
  const tops = rows.filter((row) => row.length > 1).map((row) => boxAround(row).top / height);
  return tops.findLast((other) => other < top && other > top - HEADER_REACH) ?? top;
}

/** An item table with handles. An edge moves as a draft, and the rows are read again when it is let go. */
export function TableEditor({ table, page, view }: Props) {
  const [draft, setDraft] = useState<ItemTable>();
  const shown = draft ?? table;
  const [, top, , down] = shown.box;
  const keepKeyboard = (): void => view.current?.focus({ preventScroll: true });

  function handle(edge: Edge) {
    const isInner = typeof edge === 'number';
    const settle = (): void => {
      setDraft(undefined);
      if (draft) changeTable(table, draft, message(isInner ? 'step.moveEdge' : 'step.resizeTable'));
    };
    const remove = (index: number): void => {
      if (index === table.columns.length - 1) keepKeyboard();
      changeTable(table, removeEdge(table, index), message('step.removeEdge'));
    };
    return (
      <EdgeHandle
        table={shown}
        edge={edge}
        onMove={(to) => setDraft(moveEdge(shown, edge, to))}
        onSettle={settle}
        onCancel={() => setDraft(undefined)}
        onRemove={isInner ? () => remove(edge) : undefined}
      />
    );
  }

  return (
    <div className="table-editor" role="group" aria-label={t('itemTable.on', { page: table.page })}>
      <div
        className="table-body"
        title={t('itemTable.addEdgeHint')}
        style={placed(shown.box)}
        onDoubleClick={(event) => changeTable(table, addEdge(table, sharesAt(event).x), message('step.addEdge'))}
      />
      {shown.columns.map((_, index) => {
        const [start, end] = spanOfColumn(shown, index);
        return (
          <Fragment key={index}>
            {handle(index > 0 ? index : 'left')}
            <div
              className="column-lane"
              style={
                {
                  left: percent(start),
                  width: percent(end - start),
                  bottom: percent(1 - top - down),
                  '--top': percent(headedTop(page, top)),
                } as CSSProperties
              }
            >
              <ColumnMenu table={table} index={index} page={page} onLeave={keepKeyboard} />
            </div>
          </Fragment>
        );
      })}
      {handle('right')}
      {handle('top')}
      {handle('bottom')}
    </div>
  );
}
