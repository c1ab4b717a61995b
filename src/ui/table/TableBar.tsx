import { SquareDashed, Table2 } from 'lucide-react';
import { useEffect, useRef, type RefObject } from 'react';
import { message } from '../../messages/message';
import { overlapY, toShares, type Box } from '../../model/box';
import { withKeys } from '../keys';
import { getState, notify, openInvoice, useStore } from '../state/store';
import { drawTable, setTableMode } from '../state/tables';
import { t } from '../words';

/** A table that is placed without a pointer leaves this share of what is in view free on each side. */
const INSET = 0.04;

/** Puts a table over the part of the open invoice that is most in view. */
function placeInView(view: HTMLElement): void {
  const frame = view.getBoundingClientRect();
  const [best] = (openInvoice(getState())?.pages ?? [])
    .flatMap((page) => {
      const sheet = view.querySelector(`[data-page="${page}"]`)?.getBoundingClientRect();
      return sheet && overlapY(sheet, frame) > 0 ? { page, sheet } : [];
    })
    .sort((a, b) => overlapY(b.sheet, frame) - overlapY(a.sheet, frame));
  if (!best) return notify(message('itemTable.notInView'), 'problem');
  const { page, sheet } = best;
  const seen: Box = {
    left: frame.left - sheet.left,
    top: frame.top - sheet.top,
    right: frame.right - sheet.left,
    bottom: frame.bottom - sheet.top,
  };
  const [left, top, across, down] = toShares(seen, sheet);
  drawTable(page, [left + INSET * across, top + INSET * down, (1 - 2 * INSET) * across, (1 - 2 * INSET) * down]);
}

/** Covers the page's toolbar while tables are edited or drawn. */
export function TableBar({ view }: { view: RefObject<HTMLElement | null> }) {
  const isDrawing = useStore((state) => state.tableMode === 'drawing');
  const first = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    const opener = document.activeElement;
    first.current?.focus();
    return () => {
      if (opener instanceof HTMLElement && document.activeElement === document.body) opener.focus();
    };
  }, []);

  return (
    <p className="mode-bar">
      {isDrawing ? <SquareDashed /> : <Table2 />}
      <span>{isDrawing ? t('itemTable.drawPrompt') : t('itemTable.editPrompt')}</span>
      <button
        ref={first}
        className="button"
        title={isDrawing ? t('itemTable.placeHint') : undefined}
        onClick={() => (isDrawing ? view.current && placeInView(view.current) : setTableMode('drawing'))}
      >
        {isDrawing ? t('itemTable.place') : t('itemTable.draw')}
      </button>
      <button
        className="button"
        title={withKeys(t('itemTable.done'), 'Escape')}
        onClick={() => setTableMode(undefined)}
      >
        {t('itemTable.done')}
      </button>
    </p>
  );
}
