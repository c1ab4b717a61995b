import { FoldVertical, Plus, Trash2, UnfoldVertical } from 'lucide-react';
import type { Part } from '../../edit/cells';
import type { Invoice } from '../../model/invoice';
import { COMMANDS, shortcutHint } from '../commands';
import { addRowId } from '../element-ids';
import { addRow } from '../state/rows';
import { useStore } from '../state/store';
import { t } from '../words';

/** Add, delete, merge and split. The tax summary has little room, so it shows only those that can be used. */
export function RowButtons({ invoice, part }: { invoice: Invoice; part: Part }) {
  const firstRow = useStore(({ selection }) =>
    selection && selection.slot.part !== 'fields' && selection.slot.part === part
      ? Math.min(selection.slot.row, selection.corner?.row ?? Infinity)
      : undefined,
  );
  const [isLines, isSelected] = [part === 'lines', firstRow !== undefined];

  const add = (
    <button
      id={addRowId(part)}
      className="button quiet"
      onClick={() => addRow(part)}
      {...shortcutHint(isSelected ? t('rows.addBelowHint') : t('rows.addAtEndHint'), COMMANDS.addRow)}
    >
      <Plus /> <span>{t(`rows.add.${part}`)}</span>
    </button>
  );
  return (
    <>
      {isLines && add}
      {(isLines || isSelected) && (
        <>
          <button
            className="button quiet"
            aria-label={t(`rows.delete.${part}`)}
            disabled={!isSelected}
            onClick={COMMANDS.deleteRows.run}
            {...shortcutHint(t(`rows.deleteHint.${part}`), COMMANDS.deleteRows)}
          >
            <Trash2 /> {isLines && <span>{t('rows.delete')}</span>}
          </button>
          <button
            className="button quiet"
            aria-label={t(`rows.merge.${part}`)}
            disabled={firstRow === undefined || firstRow >= invoice[part].length - 1}
            onClick={COMMANDS.mergeRows.run}
            {...shortcutHint(t(`rows.mergeHint.${part}`), COMMANDS.mergeRows)}
          >
            <FoldVertical /> {isLines && <span>{t('rows.merge')}</span>}
          </button>
        </>
      )}
      {isLines ? (
        <button
          className="button quiet"
          aria-label={t('rows.splitLine')}
          disabled={!isSelected}
          onClick={COMMANDS.splitRow.run}
          {...shortcutHint(t('rows.splitHint'), COMMANDS.splitRow)}
        >
          <UnfoldVertical /> <span>{t('rows.split')}</span>
        </button>
      ) : (
        add
      )}
    </>
  );
}
