import { ChevronDown, ChevronUp, Columns3, Maximize2, Minimize2, Table2 } from 'lucide-react';
import { useState } from 'react';
import type { Invoice } from '../../model/invoice';
import { COMMANDS, shortcutHint } from '../commands';
import { RowButtons } from '../grid/RowButtons';
import { ValueGrid } from '../grid/ValueGrid';
import { useStore } from '../state/store';
import { select, toggleAllColumns } from '../state/view';
import { Balance } from './Balance';

export function LinesPanel({ invoice }: { invoice: Invoice }) {
  const { lines } = invoice;
  const [folded, setFolded] = useState(false);
  const [isTall, setTall] = useState(false);
  const allColumns = useStore((state) => state.allColumns);
  const isSelected = useStore(({ selection }) => selection?.slot.part === 'lines');
  const editsTable = useStore((state) => state.tableMode !== undefined);
  const isShown = !folded || isSelected;

  function toggle(): void {
    if (isSelected) select(undefined);
    setFolded(isShown);
  }

  return (
    <section className="lines-panel" aria-label="Lines" data-tall={isTall}>
      <div className="bar">
        <h2>
          Lines <span className="count">{lines.length}</span>
        </h2>
        <RowButtons invoice={invoice} part="lines" />
        <span className="divider" />
        <button
          className="button quiet"
          aria-pressed={editsTable}
          onClick={COMMANDS.editTable.run}
          {...shortcutHint('Change the table’s columns on the page, or draw a table', COMMANDS.editTable)}
        >
          <Table2 /> <span>Edit table</span>
        </button>
        <button
          className="button quiet"
          title="Show the empty columns too"
          aria-pressed={allColumns}
          onClick={toggleAllColumns}
        >
          <Columns3 /> <span>All columns</span>
        </button>
        <button
          className="icon-button"
          aria-label="More room for the lines"
          title={isTall ? 'Less room for the lines' : 'More room for the lines'}
          aria-pressed={isTall}
          onClick={() => setTall(!isTall)}
        >
          {isTall ? <Minimize2 /> : <Maximize2 />}
        </button>
        <button
          className="icon-button"
          aria-label="Show the lines"
          title={isShown ? 'Hide the lines' : 'Show the lines'}
          aria-expanded={isShown}
          onClick={toggle}
        >
          {isShown ? <ChevronDown /> : <ChevronUp />}
        </button>
      </div>
      {isShown && lines.length === 0 && (
        <p className="no-lines muted">
          No lines were found. Add one, or press Edit table to draw their table on the page.
        </p>
      )}
      {isShown && lines.length > 0 && <ValueGrid label="Lines" invoice={invoice} part="lines" />}
      {lines.length > 0 && <Balance invoice={invoice} />}
    </section>
  );
}
