import { useEffect, useState, type KeyboardEvent, type PointerEvent } from 'react';
import type { ItemTable } from '../../model/invoice';
import { columnLabel } from '../labels';
import { t } from '../words';
import { percent, sharesAt } from './pointer';
import { placeOfEdge, reachOf, type Edge } from './table-shape';

/** How far an arrow key moves an edge, as a share of the page, and how far with Shift. */
const [STEP, LONG_STEP] = [0.005, 0.03];
/** In milliseconds. Presses that follow each other more closely are one move, and the rows are read once. */
const PAUSE = 500;

interface Props {
  table: ItemTable;
  edge: Edge;
  onMove(to: number): void;
  /** The drag or the run of key presses is over. */
  onSettle(): void;
  onCancel(): void;
  onRemove?(): void;
}

/** A column's edge or a side of the table, to be dragged or moved by the arrow keys. */
export function EdgeHandle({ table, edge, onMove, onSettle, onCancel, onRemove }: Props) {
  const isLevel = edge === 'top' || edge === 'bottom';
  const [place, [least, most]] = [placeOfEdge(table, edge), reachOf(table, edge)];
  const [left, top, across, down] = table.box;
  const label =
    typeof edge === 'number'
      ? t('itemTable.edge', {
          before: columnLabel(table.columns[edge - 1]?.field),
          after: columnLabel(table.columns[edge]?.field),
        })
      : t(`itemTable.side.${edge}`);

  const [isNudged, setNudged] = useState(false);
  function settle(): void {
    setNudged(false);
    onSettle();
  }
  useEffect(() => {
    if (!isNudged) return;
    const timer = setTimeout(settle, PAUSE);
    return () => clearTimeout(timer);
  });

  function onKeyDown(event: KeyboardEvent): void {
    const { key, shiftKey } = event;
    const direction = (isLevel ? ['ArrowUp', 'ArrowDown'] : ['ArrowLeft', 'ArrowRight']).indexOf(key);
    if (direction >= 0) {
      event.preventDefault();
      setNudged(true);
      onMove(place + (2 * direction - 1) * (shiftKey ? LONG_STEP : STEP));
    } else if (key !== 'Shift') settle();
    if (key === 'Delete' || key === 'Backspace') onRemove?.();
  }

  function onPointerMove(event: PointerEvent): void {
    if (event.currentTarget.hasPointerCapture(event.pointerId)) onMove(sharesAt(event)[isLevel ? 'y' : 'x']);
  }

  return (
    <div
      className="edge"
      role="slider"
      tabIndex={0}
      aria-label={label}
      title={t(onRemove ? 'itemTable.edgeHint' : 'itemTable.sideHint', { edge: label })}
      aria-orientation={isLevel ? 'vertical' : 'horizontal'}
      aria-valuemin={Math.floor(least * 100)}
      aria-valuemax={Math.ceil(most * 100)}
      aria-valuenow={Math.round(place * 1000) / 10}
      data-level={isLevel}
      style={
        isLevel
          ? { left: percent(left), width: percent(across), top: percent(place) }
          : { top: percent(top), height: percent(down), left: percent(place) }
      }
      onKeyDown={onKeyDown}
      onBlur={settle}
      onPointerDown={({ button, currentTarget, pointerId }) =>
        button === 0 && currentTarget.setPointerCapture(pointerId)
      }
      onPointerMove={onPointerMove}
      onPointerUp={settle}
      onPointerCancel={onCancel}
      onDoubleClick={onRemove}
    />
  );
}
