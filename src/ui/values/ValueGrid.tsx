import { useEffect, useRef, type KeyboardEvent, type ReactNode } from 'react';
import { valueAt, type Invoice, type Slot } from '../../model/invoice';
import { isNumeric, sameSlot } from '../slots';
import { useStore } from '../state/store';
import { select } from '../state/view';
import { ROW_HEIGHT, useRowsInView } from './use-rows-in-view';
import { ValueInput } from './ValueInput';
import './grid.css';

export interface Column {
  label: string;
  /** Takes the room that the others leave. */
  wide?: boolean;
  slotIn(row: number): Slot;
}

interface Props {
  label: string;
  invoice: Invoice;
  part: 'lines' | 'taxes';
  columns: Column[];
  rowAction?: (row: number) => ReactNode;
}

const ROW_STEPS: Partial<Record<string, number>> = { ArrowUp: -1, ArrowDown: 1 };
/** A column that is not wide fits its longest value, within these numbers of characters. */
const [FEWEST_CHARACTERS, MOST_CHARACTERS] = [4, 18];

/** Rows of values. Only those near the view are drawn, so a long invoice costs little more than a short one. */
export function ValueGrid({ label, invoice, part, columns, rowAction }: Props) {
  const scroller = useRef<HTMLDivElement>(null);
  const selection = useStore((state) => (state.selection?.slot.part === part ? state.selection : undefined));
  const selected = selection?.slot.part === part ? selection.slot : undefined;
  const count = invoice[part].length;
  const rows = useRowsInView(scroller, count, selected?.row);

  useEffect(() => {
    if (selection)
      scroller.current?.querySelector('[data-selected=true]')?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [selection]);

  function moveByArrow(event: KeyboardEvent): void {
    const step = ROW_STEPS[event.key];
    if (!step || !selected || !invoice[part][selected.row + step]) return;
    event.preventDefault();
    select({ ...selected, row: selected.row + step }, true);
  }

  function track({ label, wide, slotIn }: Column): string {
    if (wide) return 'minmax(20ch, 1000fr)';
    const lengths = invoice[part].map((_, row) => valueAt(invoice, slotIn(row))?.value.length ?? 0);
    const longest = lengths.reduce((a, b) => Math.max(a, b), Math.max(label.length - 1, FEWEST_CHARACTERS));
    return `minmax(calc(${Math.min(longest, MOST_CHARACTERS)}ch + var(--cell-margins)), 1fr)`;
  }
  const gridTemplateColumns = ['max-content', ...columns.map(track), ...(rowAction ? ['auto'] : [])].join(' ');

  return (
    <div ref={scroller} className="grid-scroller">
      <div
        className="grid"
        role="table"
        aria-label={label}
        aria-rowcount={count + 1}
        style={{ gridTemplateColumns, gridTemplateRows: `repeat(${count + 1}, ${ROW_HEIGHT}px)` }}
        onKeyDown={moveByArrow}
      >
        <div role="row" aria-rowindex={1} className="grid-head">
          <div role="columnheader">
            <span className="unseen">Row</span>
          </div>
          {columns.map(({ label, slotIn }) => (
            <div key={label} role="columnheader" data-numeric={isNumeric(slotIn(0))}>
              {label}
            </div>
          ))}
          {rowAction && (
            <div role="columnheader">
              <span className="unseen">Actions</span>
            </div>
          )}
        </div>
        {rows.map((row) => (
          <div key={row} role="row" aria-rowindex={row + 2} style={{ gridRow: row + 2 }}>
            <div role="rowheader">{row + 1}</div>
            {columns.map(({ label, slotIn }) => {
              const slot = slotIn(row);
              const isSelected = sameSlot(selected, slot);
              return (
                <div key={label} role="cell" data-selected={isSelected}>
                  <ValueInput
                    slot={slot}
                    value={valueAt(invoice, slot)}
                    selection={isSelected ? selection : undefined}
                  />
                </div>
              );
            })}
            {rowAction && <div role="cell">{rowAction(row)}</div>}
          </div>
        ))}
      </div>
    </div>
  );
}
