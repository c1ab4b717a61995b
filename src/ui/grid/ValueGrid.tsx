import { useLayoutEffect, useMemo, useRef, type CSSProperties, type KeyboardEvent, type MouseEvent } from 'react';
import { cellSlot, type CellField, type CellSlot, type Part, type Row } from '../../edit/cells';
import { kindOf, type Invoice } from '../../model/invoice';
import { isNumeric, slotKey } from '../slots';
import { settleTyping } from '../state/edits';
import { useStore } from '../state/store';
import { select, selectRange } from '../state/view';
import { withCents } from '../values/shown';
import { t } from '../words';
import { columnsOf, moved, positionOf, rangeBetween, tabbed, type Position } from './cells';
import './grid.css';
import { GridRow } from './GridRow';
import { LeftOut } from './LeftOut';
import { useCutColumns } from './use-cut-columns';
import { ROW_HEIGHT, useRowsInView } from './use-rows-in-view';

const headingOf = (slot: CellSlot): string => t(slot.part === 'lines' ? `line.${slot.field}` : `tax.${slot.field}`);
/** A column other than the description fits its longest value, within these numbers of characters. */
const [FEWEST_CHARACTERS, MOST_CHARACTERS] = [4, 18];
/** Where room is short, a code gives way down to this many characters, until its column is selected. */
const CODE_CHARACTERS = 6;
const FIRST: Position = { row: 0, column: 0 };

/** Every row is laid out by itself, so no column's width may depend on what that row holds. */
function widthOf(rows: Row[], part: Part, field: CellField): string {
  const least = Math.max(headingOf(cellSlot(part, 0, field)).length - 1, FEWEST_CHARACTERS);
  const isMoney = kindOf(cellSlot(part, 0, field)) === 'amount';
  const lengthOf = (value = ''): number => (isMoney && !/\.\d\d/.test(value) ? withCents(value) : value).length;
  const longest = rows.reduce((most, row) => Math.max(most, lengthOf(row[field]?.value)), 0);
  // Its whole part gains a mark for each three digits.
  const shown = Math.max(least, longest + Math.max(0, Math.floor((longest - 4) / 3)));
  return `calc(${Math.min(shown, MOST_CHARACTERS)}ch + var(--cell-margins))`;
}

function tracksOf(rows: Row[], part: Part, columns: CellField[], selected?: CellField): Record<string, string> {
  function track(field: CellField): string {
    if (field === 'description') return 'minmax(clamp(20ch, 11vw, 32ch), 1000fr)';
    const width = widthOf(rows, part, field);
    return kindOf(cellSlot(part, 0, field)) === 'code' && field !== selected
      ? `minmax(min(${width}, ${CODE_CHARACTERS}ch + var(--cell-margins)), ${width})`
      : `minmax(${width}, 1fr)`;
  }
  return {
    '--tracks': [`calc(${String(rows.length).length}ch + 20px)`, ...columns.map(track)].join(' '),
    '--amount-width': widthOf(rows, part, 'amount'),
  };
}

/** The cell under the pointer. A row's number has no column. */
function pointedAt({ target }: MouseEvent): { row: number; column?: number } | undefined {
  const find = (name: string) => (target as Element).closest<HTMLElement>(`[data-${name}]`)?.dataset[name];
  const [row, column] = [find('row'), find('column')];
  return row === undefined
    ? undefined
    : { row: Number(row), column: column === undefined ? undefined : Number(column) };
}

/** Rows of values, worked like a spreadsheet. Only those near the view are drawn, however many there are. */
export function ValueGrid({ invoice, part }: { invoice: Invoice; part: Part }) {
  const scroller = useRef<HTMLDivElement>(null);
  /** Whether a drag that began in this grid selects cells or whole rows. */
  const dragging = useRef<'cells' | 'rows'>(undefined);
  /** After Escape, Tab leaves the grid. */
  const isLeaving = useRef(false);
  const allColumns = useStore((state) => state.allColumns);
  const selection = useStore((state) => (state.selection?.slot.part === part ? state.selection : undefined));
  const selected = selection?.slot.part === 'fields' ? undefined : selection?.slot;
  const rows: Row[] = invoice[part];
  const columns = useMemo(() => columnsOf(invoice, part, allColumns), [invoice, part, allColumns]);
  const widened = selected && kindOf(selected) === 'code' ? selected.field : undefined;
  const tracks = useMemo(() => tracksOf(rows, part, columns, widened), [rows, part, columns, widened]);
  const cut = useCutColumns(scroller, tracks);

  const cursor = selected ? positionOf(selected, columns) : FIRST;
  const corner = selection?.corner ? positionOf(selection.corner, columns) : cursor;
  const range = selected && rangeBetween(cursor, corner);
  const last = { row: rows.length - 1, column: columns.length - 1 };
  const drawn = useRowsInView(scroller, rows.length, [cursor.row, corner.row]);
  const slotAt = ({ row, column }: Position): CellSlot => cellSlot(part, row, columns[column] ?? 'amount');

  useLayoutEffect(() => {
    if (!selection) return;
    const cell = scroller.current?.querySelector(`[data-cell="${slotKey(selection.corner ?? selection.slot)}"]`);
    cell?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [selection]);

  // A column goes with its last value, as when a row is deleted.
  const hasLostColumn = selected !== undefined && !columns.includes(selected.field);
  useLayoutEffect(() => {
    if (hasLostColumn) select(slotAt(cursor), selection?.focus);
  });

  function onKeyDown(event: KeyboardEvent): void {
    const { key, shiftKey, altKey } = event;
    const control = event.ctrlKey || event.metaKey;
    const leaves = key === 'Tab' && isLeaving.current;
    if (key !== 'Shift') isLeaving.current = key === 'Escape';
    if (altKey || leaves || (control && key === 'Enter')) return;
    const pageRows = Math.max(1, Math.floor((scroller.current?.clientHeight ?? 0) / ROW_HEIGHT) - 1);
    const go = (from: Position, by: string) => moved(from, { key: by, control }, last, pageRows);
    const reach = shiftKey ? go(corner, key) : undefined;
    const next =
      key === 'Tab'
        ? tabbed(cursor, shiftKey ? -1 : 1, last)
        : key === 'Enter'
          ? moved(cursor, { key: shiftKey ? 'ArrowUp' : 'ArrowDown', control: false }, last, pageRows)
          : go(cursor, key);
    if (reach) selectRange(slotAt(cursor), slotAt(reach));
    else if (next) select(slotAt(next), true);
    else if (control && key.toLowerCase() === 'a') selectRange(slotAt(FIRST), slotAt(last));
    else if (key === 'Escape' && selection?.corner) select(slotAt(cursor), true);
    else return;
    event.preventDefault();
  }

  function reachTo({ row, column }: { row: number; column?: number }, from: Position): void {
    if (dragging.current === 'rows') selectRange(slotAt({ ...from, column: 0 }), slotAt({ ...last, row }));
    else selectRange(slotAt(from), slotAt({ row, column: column ?? 0 }));
  }

  function onMouseDown(event: MouseEvent): void {
    const cell = pointedAt(event);
    if (!cell) return;
    // The keyboard goes to the cell's input, with its text selected.
    event.preventDefault();
    const { row, column } = cell;
    // The browser's menu, with Copy and Paste, is for the whole selection.
    if (event.button !== 0 && range && row >= range.top && row <= range.bottom) return;
    settleTyping();
    dragging.current = column === undefined ? 'rows' : 'cells';
    addEventListener('mouseup', () => (dragging.current = undefined), { once: true });
    if (event.shiftKey && selected) reachTo(cell, cursor);
    else if (column === undefined) reachTo(cell, { row, column: 0 });
    else select(slotAt({ row, column }), true);
  }

  function onMouseMove(event: MouseEvent): void {
    const cell = dragging.current && event.buttons === 1 && pointedAt(event);
    if (!cell) return;
    const isNewColumn = dragging.current === 'cells' && (cell.column ?? 0) !== corner.column;
    if (cell.row !== corner.row || isNewColumn) reachTo(cell, cursor);
  }

  const style = { ...tracks, '--row': `${ROW_HEIGHT}px`, height: (rows.length + 1) * ROW_HEIGHT };
  return (
    <>
      <div ref={scroller} className="grid-scroller">
        <div
          className="grid"
          role="grid"
          aria-label={t(`grid.${part}`)}
          aria-rowcount={rows.length + 1}
          aria-multiselectable
          style={style as CSSProperties}
          {...{ onKeyDown, onMouseDown, onMouseMove }}
        >
          <div role="row" aria-rowindex={1} className="grid-head">
            <div role="columnheader">
              <span className="unseen">{t('grid.row')}</span>
            </div>
            {columns.map((field) => (
              <div key={field} role="columnheader" data-numeric={isNumeric(cellSlot(part, 0, field))}>
                {headingOf(cellSlot(part, 0, field))}
              </div>
            ))}
          </div>
          {drawn.map((row) => (
            <GridRow
              key={row}
              {...{ part, row, columns, ...cut }}
              values={rows[row]}
              {...(range && row >= range.top && row <= range.bottom && { left: range.left, right: range.right })}
              {...(row === cursor.row && { cursor: cursor.column, selection })}
            />
          ))}
        </div>
      </div>
      <LeftOut part={part} />
    </>
  );
}
