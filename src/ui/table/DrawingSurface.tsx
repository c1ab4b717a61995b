import { useState, type PointerEvent } from 'react';
import { toShares, type ShareBox } from '../../model/box';
import { boxBetween, placed, type Point } from '../page/geometry';
import { drawTable } from '../state/tables';
import { sharesAt } from './pointer';
import { NARROWEST } from './table-shape';

const boxOf = (start: Point, end: Point): ShareBox => toShares(boxBetween(start, end), { width: 1, height: 1 });

/** A drag on the page makes a table. */
export function DrawingSurface({ page }: { page: number }) {
  const [drag, setDrag] = useState<{ start: Point; end: Point }>();

  function begin(event: PointerEvent): void {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    setDrag({ start: sharesAt(event), end: sharesAt(event) });
  }

  function finish(event: PointerEvent): void {
    const box = drag && boxOf(drag.start, sharesAt(event));
    setDrag(undefined);
    if (box && Math.min(box[2], box[3]) >= NARROWEST) drawTable(page, box);
  }

  return (
    <div
      className="drawing-surface"
      onPointerDown={begin}
      onPointerMove={(event) => drag && setDrag({ ...drag, end: sharesAt(event) })}
      onPointerUp={finish}
      onPointerCancel={() => setDrag(undefined)}
    >
      {drag && <div style={placed(boxOf(drag.start, drag.end))} />}
    </div>
  );
}
