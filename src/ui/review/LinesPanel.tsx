import { ChevronDown, ChevronUp, Columns3, Plus, Trash2 } from 'lucide-react';
import { useState } from 'react';
import { LINE_FIELD_NAMES, type LineField } from '../../model/fields';
import type { Invoice } from '../../model/invoice';
import { LINE_LABELS } from '../../model/labels';
import { deleteLine, insertLine } from '../state/edits';
import { useStore } from '../state/store';
import { select } from '../state/view';
import { ValueGrid, type Column } from '../values/ValueGrid';

/** Shown even when empty. */
const MAIN_COLUMNS: LineField[] = ['description', 'quantity', 'unitPrice', 'amount'];

const deleteButton = (row: number) => (
  <button
    className="icon-button"
    title="Delete line"
    aria-label={`Delete line ${row + 1}`}
    onClick={() => deleteLine(row)}
  >
    <Trash2 />
  </button>
);

export function LinesPanel({ invoice }: { invoice: Invoice }) {
  const { lines } = invoice;
  const [allColumns, setAllColumns] = useState(false);
  const [folded, setFolded] = useState(false);
  const selected = useStore(({ selection }) => (selection?.slot.part === 'lines' ? selection.slot : undefined));
  const isShown = !folded || selected !== undefined;

  const columns = LINE_FIELD_NAMES.filter(
    (field) =>
      allColumns || MAIN_COLUMNS.includes(field) || field === selected?.field || lines.some((line) => line[field]),
  ).map((field): Column => ({
    label: LINE_LABELS[field],
    wide: field === 'description',
    slotIn: (row) => ({ part: 'lines', row, field }),
  }));

  function toggle(): void {
    if (selected) select(undefined);
    setFolded(isShown);
  }

  return (
    <section className="lines-panel" aria-label="Lines">
      <div className="bar">
        <h2>
          Lines <span className="count">{lines.length}</span>
        </h2>
        <button
          className="button quiet"
          title={selected ? `Add a line below line ${selected.row + 1}` : 'Add a line at the end'}
          onClick={() => insertLine(selected ? selected.row + 1 : lines.length)}
        >
          <Plus /> Add line
        </button>
        <button className="button quiet" aria-pressed={allColumns} onClick={() => setAllColumns(!allColumns)}>
          <Columns3 /> All columns
        </button>
        <button className="icon-button" aria-label="Show the lines" aria-expanded={isShown} onClick={toggle}>
          {isShown ? <ChevronDown /> : <ChevronUp />}
        </button>
      </div>
      {isShown && lines.length === 0 && <p className="no-lines muted">No lines were found.</p>}
      {isShown && lines.length > 0 && (
        <ValueGrid label="Lines" invoice={invoice} part="lines" columns={columns} rowAction={deleteButton} />
      )}
    </section>
  );
}
