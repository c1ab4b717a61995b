import { FoldVertical, Plus, Trash2, UnfoldVertical } from 'lucide-react';
import type { Part } from '../../edit/cells';
import type { Invoice } from '../../model/invoice';
import { COMMANDS, shortcutHint } from '../commands';
import { addRow } from '../state/rows';
import { useStore } from '../state/store';

/** Add, delete, merge and split. The tax summary has little room, so it shows only those that can be used. */
export function RowButtons({ invoice, part }: { invoice: Invoice; part: Part }) {
  const firstRow = useStore(({ selection }) =>
    selection && selection.slot.part !== 'fields' && selection.slot.part === part
      ? Math.min(selection.slot.row, selection.corner?.row ?? Infinity)
      : undefined,
  );
  const [isLines, isSelected] = [part === 'lines', firstRow !== undefined];
  const rows = isLines ? 'lines' : 'tax rows';
  const add = (
    <button
      className="button quiet"
      onClick={() => addRow(part)}
      {...shortcutHint(isSelected ? 'Add a row below the selected one' : 'Add a row at the end', COMMANDS.addRow)}
    >
      <Plus /> <span>{isLines ? 'Add line' : 'Add rate'}</span>
    </button>
  );
  return (
    <>
      {isLines && add}
      {(isLines || isSelected) && (
        <>
          <button
            className="button quiet"
            aria-label={`Delete ${rows}`}
            disabled={!isSelected}
            onClick={COMMANDS.deleteRows.run}
            {...shortcutHint(`Delete the selected ${rows}`, COMMANDS.deleteRows)}
          >
            <Trash2 /> {isLines && <span>Delete</span>}
          </button>
          <button
            className="button quiet"
            aria-label={`Merge ${rows}`}
            disabled={firstRow === undefined || firstRow >= invoice[part].length - 1}
            onClick={COMMANDS.mergeRows.run}
            {...shortcutHint(`Merge the selected ${rows}, or one with the next`, COMMANDS.mergeRows)}
          >
            <FoldVertical /> {isLines && <span>Merge</span>}
          </button>
        </>
      )}
      {isLines ? (
        <button
          className="button quiet"
          aria-label="Split line"
          disabled={!isSelected}
          onClick={COMMANDS.splitRow.run}
          {...shortcutHint('Split the selected line in two', COMMANDS.splitRow)}
        >
          <UnfoldVertical /> <span>Split</span>
        </button>
      ) : (
        add
      )}
    </>
  );
}
