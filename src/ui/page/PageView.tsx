import { Crosshair } from 'lucide-react';
import { useEffect, useLayoutEffect, useRef, useState } from 'react';
import { valueAt, type Invoice } from '../../model/invoice';
import type { PageLayout } from '../../model/page';
import { slotLabel } from '../labels';
import { getState, openInvoice, useStore } from '../state/store';
import { setPointing } from '../state/view';
import { PageToolbar } from './PageToolbar';
import { Sheet } from './Sheet';
import './page.css';

/** In pixels: the room around the pages, and the room that a place is given when it is scrolled to. */
const [GUTTER, PLACE_MARGIN] = [14, 24];
/** At 100% a page fills the view's width, but is no wider than this, nor taller than this many views are wide. */
const [WIDEST, TALLEST] = [1100, 2];

/** Scrolls to the selected value's place, unless it is in view. */
function showSelected(view: HTMLElement): void {
  const [invoice, slot] = [openInvoice(getState()), getState().selection?.slot];
  const value = invoice && slot && valueAt(invoice, slot);
  const sheet = view.querySelector(`[data-page="${value?.page}"]`)?.getBoundingClientRect();
  if (!value?.box || !sheet) return;
  const frame = view.getBoundingClientRect();
  const [left, top, across, down] = value.box;
  const shift = (start: number, length: number, room: number): number =>
    start >= PLACE_MARGIN && start + length <= room - PLACE_MARGIN
      ? 0
      : start - Math.max(PLACE_MARGIN, (room - length) / 2);
  view.scrollBy(
    shift(sheet.left - frame.left + left * sheet.width, across * sheet.width, view.clientWidth),
    shift(sheet.top - frame.top + top * sheet.height, down * sheet.height, view.clientHeight),
  );
}

function PointingHint() {
  const slot = useStore(({ pointing, selection }) => (pointing ? selection?.slot : undefined));
  return (
    <div aria-live="polite">
      {slot && (
        <p className="pointing-hint">
          <Crosshair />
          <span>
            Click a word or drag a box to set <strong>{slotLabel(slot)}</strong>
          </span>
          <button className="button" title="Cancel (Esc)" onClick={() => setPointing(false)}>
            Cancel
          </button>
        </p>
      )}
    </div>
  );
}

export function PageView({ file, pages, invoices }: { file: File; pages: PageLayout[]; invoices: Invoice[] }) {
  const view = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState(0);
  const [zoom, setZoom] = useState(1);
  /** The middle of the view before a zoom, as shares of all that scrolls. */
  const middle = useRef<[number, number]>(undefined);
  const selection = useStore((state) => state.selection);
  const firstPage = useStore((state) => openInvoice(state)?.pages[0]);
  const isMeasured = room > 0;

  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => setRoom(entry?.contentRect.width ?? 0));
    if (view.current) observer.observe(view.current);
    return () => observer.disconnect();
  }, []);

  useLayoutEffect(() => {
    if (!view.current || !middle.current) return;
    const [{ scrollWidth, scrollHeight, clientWidth, clientHeight }, [x, y]] = [view.current, middle.current];
    view.current.scrollTo(x * scrollWidth - clientWidth / 2, y * scrollHeight - clientHeight / 2);
    showSelected(view.current);
  }, [zoom]);

  useEffect(() => {
    const sheet = view.current?.querySelector<HTMLElement>(`[data-page="${firstPage}"]`);
    if (sheet && !getState().selection) view.current?.scrollTo({ top: sheet.offsetTop - GUTTER });
  }, [firstPage, isMeasured]);

  useEffect(() => {
    if (view.current) showSelected(view.current);
  }, [selection, isMeasured]);

  function zoomTo(next: number): void {
    if (!view.current) return;
    const { scrollLeft, scrollTop, scrollWidth, scrollHeight, clientWidth, clientHeight } = view.current;
    middle.current = [(scrollLeft + clientWidth / 2) / scrollWidth, (scrollTop + clientHeight / 2) / scrollHeight];
    setZoom(next);
  }

  const fitting = Math.min(room - 2 * GUTTER, WIDEST);
  const widthOf = ({ width, height }: PageLayout): number =>
    Math.floor(zoom * fitting * Math.min(1, Math.max(1 / TALLEST, (TALLEST * width) / height)));

  return (
    <section className="page-view" aria-label="Document">
      <PageToolbar pageCount={pages.length} zoom={zoom} onZoom={zoomTo} />
      <PointingHint />
      <div ref={view} className="page-scroller" tabIndex={0} role="group" aria-label="Pages">
        <div className="sheets" style={{ padding: GUTTER, gap: GUTTER }}>
          {isMeasured &&
            pages.map((page) => (
              <Sheet key={page.number} file={file} page={page} width={widthOf(page)} invoices={invoices} view={view} />
            ))}
        </div>
      </div>
    </section>
  );
}
