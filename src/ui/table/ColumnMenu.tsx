import { ChevronDown } from 'lucide-react';
import { useId, useRef, useState, type ToggleEvent } from 'react';
import { message } from '../../messages/message';
import { LINE_FIELD_NAMES } from '../../model/fields';
import type { ItemTable } from '../../model/invoice';
import type { PageLayout } from '../../model/page';
import { columnLabel } from '../labels';
import { changeTable, drawTable, removeTable } from '../state/tables';
import { say, t } from '../words';
import { addEdge, removeEdge, setMeaning, widestGap } from './table-shape';

/** In pixels: the menu's size, by which it is kept inside the window. */
const MENU = { width: 264, height: 300 };

interface Props {
  table: ItemTable;
  index: number;
  page: PageLayout;
  /** Called before an act that takes this column's button away. */
  onLeave(): void;
}

/** A column's meaning, and the menu that changes it, the column or the table. */
export function ColumnMenu({ table, index, page, onLeave }: Props) {
  const id = useId();
  const opener = useRef<HTMLButtonElement>(null);
  const [place, setPlace] = useState<{ left: number; top: number }>();
  const { field } = table.columns[index] ?? {};

  function onBeforeToggle({ newState }: ToggleEvent): void {
    const { left = 0, bottom = 0 } = opener.current?.getBoundingClientRect() ?? {};
    const within = (start: number, room: number): number => Math.max(0, Math.min(start, room));
    const open = { left: within(left, innerWidth - MENU.width), top: within(bottom + 2, innerHeight - MENU.height) };
    setPlace(newState === 'open' ? open : undefined);
  }

  const item = (label: string, act: () => void, isPressed?: boolean) => (
    <button
      key={label}
      aria-pressed={isPressed}
      onClick={() => {
        document.getElementById(id)?.hidePopover();
        act();
      }}
    >
      {label}
    </button>
  );
  const leaving = (act: () => void) => () => {
    onLeave();
    act();
  };

  return (
    <>
      <button
        ref={opener}
        className="column-head"
        popoverTarget={id}
        data-unread={!field}
        title={say(columnLabel(field))}
        aria-label={t('itemTable.column', { number: index + 1, meaning: columnLabel(field) })}
      >
        <span>{say(columnLabel(field))}</span>
        <ChevronDown />
      </button>
      <div
        id={id}
        className="column-menu"
        popover="auto"
        style={{ ...place, width: MENU.width }}
        onBeforeToggle={onBeforeToggle}
      >
        {place && (
          <>
            <div role="group" aria-label={t('itemTable.meanings')} className="meanings">
              {[...LINE_FIELD_NAMES, undefined].map((meaning) =>
                item(
                  say(columnLabel(meaning)),
                  () => changeTable(table, setMeaning(table, index, meaning), message('step.columnMeaning')),
                  meaning === field,
                ),
              )}
            </div>
            <div>
              {item(t('itemTable.splitColumn'), () =>
                changeTable(table, addEdge(table, widestGap(table, index, page)), message('step.addEdge')),
              )}
              {index + 1 < table.columns.length &&
                item(t('itemTable.joinColumns'), () =>
                  changeTable(table, removeEdge(table, index + 1), message('step.removeEdge')),
                )}
            </div>
            <div>
              {item(
                t('itemTable.guess'),
                leaving(() => drawTable(table.page, table.box, message('step.guessColumns'))),
              )}
              {item(
                t('itemTable.remove'),
                leaving(() => removeTable(table)),
              )}
            </div>
          </>
        )}
      </div>
    </>
  );
}
