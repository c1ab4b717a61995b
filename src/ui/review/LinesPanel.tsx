import { ChevronDown, ChevronUp, Columns3, Maximize2, Minimize2, Table2 } from 'lucide-react';
import { useState } from 'react';
import type { Invoice } from '../../model/invoice';
import { COMMANDS, shortcutHint } from '../commands';
import { RowButtons } from '../grid/RowButtons';
import { ValueGrid } from '../grid/ValueGrid';
import { useStore } from '../state/store';
import { select, toggleAllColumns } from '../state/view';
import { t } from '../words';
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
    <section className="lines-panel" aria-label={t('grid.lines')} data-tall={isTall}>
      <div className="bar">
        <h2>
          {t('grid.lines')} <span className="count">{lines.length}</span>
        </h2>
        <RowButtons invoice={invoice} part="lines" />
        <span className="divider" />
        <button
          className="button quiet"
          aria-pressed={editsTable}
          onClick={COMMANDS.editTable.run}
          {...shortcutHint(t('grid.editTableHint'), COMMANDS.editTable)}
        >
          <Table2 /> <span>{t('grid.editTable')}</span>
        </button>
        <button
          className="button quiet"
          title={t('grid.allColumnsHint')}
          aria-pressed={allColumns}
          onClick={toggleAllColumns}
        >
          <Columns3 /> <span>{t('grid.allColumns')}</span>
        </button>
        <button
          className="icon-button"
          aria-label={t('grid.moreRoom')}
          title={isTall ? t('grid.lessRoom') : t('grid.moreRoom')}
          aria-pressed={isTall}
          onClick={() => setTall(!isTall)}
        >
          {isTall ? <Minimize2 /> : <Maximize2 />}
        </button>
        <button
          className="icon-button"
          aria-label={t('grid.show')}
          title={isShown ? t('grid.hide') : t('grid.show')}
          aria-expanded={isShown}
          onClick={toggle}
        >
          {isShown ? <ChevronDown /> : <ChevronUp />}
        </button>
      </div>
      {isShown && lines.length === 0 && <p className="no-lines muted">{t('grid.noLines')}</p>}
      {isShown && lines.length > 0 && <ValueGrid invoice={invoice} part="lines" />}
      {lines.length > 0 && <Balance invoice={invoice} />}
    </section>
  );
}
