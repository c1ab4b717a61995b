import { memo } from 'react';
import { cellSlot, type CellField, type Part, type Row } from '../../edit/cells';
import { kindOf } from '../../model/invoice';
import { isNumeric, slotKey } from '../slots';
import { useNotation } from '../state/notation';
import { openCurrency, useStore, type Selection } from '../state/store';
import { shownValue } from '../values/shown';
import { StatusMark } from '../values/StatusMark';
import { CellInput } from './CellInput';
import type { CutColumns } from './use-cut-columns';
import { ROW_HEIGHT } from './use-rows-in-view';

interface Props extends CutColumns {
  part: Part;
  row: number;
  values?: Row;
  columns: CellField[];
  /** The first and last selected column, where the selection reaches this row. */
  left?: number;
  right?: number;
  /** The column that holds the keyboard or would take it, and the selection if it is there. */
  cursor?: number;
  selection?: Selection;
}

export const GridRow = memo(function GridRow(props: Props) {
  const { part, row, values, columns, left, right, cursor, selection, cutAtStart, cutAtEnd } = props;
  const notation = useNotation();
  const currency = useStore(openCurrency);
  const isReached = left !== undefined && right !== undefined;
  return (
    <div role="row" aria-rowindex={row + 2} data-row={row} style={{ top: (row + 1) * ROW_HEIGHT }}>
      <div role="rowheader" data-reached={isReached}>
        {row + 1}
      </div>
      {columns.map((field, column) => {
        const [slot, value] = [cellSlot(part, row, field), values?.[field]];
        const shown = shownValue(notation, kindOf(slot), value?.value, currency);
        const cut = column === cutAtEnd ? 'end' : column === cutAtStart ? 'start' : undefined;
        return (
          <div
            key={field}
            role="gridcell"
            aria-selected={isReached && column >= left && column <= right}
            data-cell={slotKey(slot)}
            data-column={column}
            data-cursor={column === cursor && selection !== undefined}
            data-status={value?.status}
            data-cut={shown && kindOf(slot) !== 'text' ? cut : undefined}
            data-numeric={isNumeric(slot)}
          >
            {column === cursor ? (
              <CellInput slot={slot} stored={shown} isToCheck={value?.status === 'check'} selection={selection} />
            ) : (
              <span className="cell-text">{shown}</span>
            )}
            {value && <StatusMark status={value.status} />}
          </div>
        );
      })}
    </div>
  );
});
