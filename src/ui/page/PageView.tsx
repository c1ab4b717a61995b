import { Crosshair } from 'lucide-react';
import { useEffect, useLayoutEffect, useRef, useState } from 'react';
import type { ShareBox } from '../../model/box';
import { valueAt } from '../../model/invoice';
import type { PageLayout } from '../../model/page';
import type { FileDocument } from '../../pipeline/file-documents';
import { itemTablesOf } from '../../pipeline/item-tables';
import { slotLabel } from '../labels';
import { getState, openInvoice, useStore } from '../state/store';
import { setPointing } from '../state/view';
import { TableBar } from '../table/TableBar';
import { PageToolbar } from './PageToolbar';
import { Sheet } from './Sheet';
import './page.css';

/** In pixels: the room around the pages, and the room that a place and a table's header get when scrolled to. */
const [GUTTER, PLACE_MARGIN, TABLE_MARGIN] = [14, 24, 80];
/** At 100% a page fills the view's width, but is no wider than this, nor taller than this many views are wide. */
const [WIDEST, TALLEST] = [1100, 2];

/** How far to scroll, across and down, to bring a place into view. */
function wayTo(view: HTMLElement, page: number, [left, top, across, down]: ShareBox, margin: number): [number, number] {
  const sheet = view.querySelector(`[data-page="${page}"]`)?.getBoundingClientRect();
  if (!sheet) return [0, 0];
  const frame = view.getBoundingClientRect();
  const shift = (start: number, length: number, room: number, free: number): number =>
    start >= free && start + length <= room - PLACE_MARGIN ? 0 : start - Math.max(free, (room - length) / 2);
  return [
    shift(sheet.left - frame.left + left * sheet.width, across * sheet.width, view.clientWidth, PLACE_MARGIN),
    shift(sheet.top - frame.top + top * sheet.height, down * sheet.height, view.clientHeight, margin),
  ];
}

function showSelected(view: HTMLElement): void {
  const [invoice, slot] = [openInvoice(getState()), getState().selection?.slot];
  const value = invoice && slot && valueAt(invoice, slot);
  if (value?.page && value.box) view.scrollBy(...wayTo(view, value.page, value.box, PLACE_MARGIN));
}

/** Scrolls to the nearest item table. */
function showTable(view: HTMLElement, pages: PageLayout[]): void {
  const invoice = openInvoice(getState());
  const ways = (invoice ? itemTablesOf(invoice, pages) : []).map(({ page, box }) =>
    wayTo(view, page, box, TABLE_MARGIN),
  );
  const [nearest] = ways.sort((a, b) => Math.abs(a[1]) - Math.abs(b[1]));
  if (nearest) view.scrollBy(...nearest);
}

function PointingHint() {
  const slot = useStore(({ pointing, selection }) => (pointing ? selection?.slot : undefined));
  return (
    <div aria-live="polite">
      {slot && (
        <p className="mode-bar">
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

export function PageView({ file, pages, documents }: { file: File; pages: PageLayout[]; documents: FileDocument[] }) {
  const view = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState(0);
  const [zoom, setZoom] = useState(1);
  /** The middle of the view before a zoom, as shares of all that scrolls. */
  const middle = useRef<[number, number]>(undefined);
  const selection = useStore((state) => state.selection);
  const firstPage = useStore((state) => documents[state.documentIndex]?.pages[0]);
  const editsTable = useStore((state) => state.tableMode !== undefined);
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
    // Whoever works on a page's caption is looking at the right place already.
    if (getState().selection || document.activeElement?.closest('.page-caption')) return;
    const leaf = view.current?.querySelector(`[data-page="${firstPage}"]`)?.parentElement;
    if (leaf) view.current?.scrollTo({ top: leaf.offsetTop });
  }, [firstPage, isMeasured]);

  useEffect(() => {
    if (editsTable && view.current) showTable(view.current, pages);
  }, [editsTable, pages]);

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
    <section className="page-view" aria-label="Document" data-tables={editsTable}>
      <PageToolbar pageCount={pages.length} zoom={zoom} onZoom={zoomTo} />
      <PointingHint />
      {editsTable && <TableBar view={view} />}
      <div ref={view} className="page-scroller" tabIndex={0} role="group" aria-label="Pages">
        <div className="sheets" style={{ padding: `0 ${GUTTER}px ${GUTTER}px` }}>
          {isMeasured &&
            pages.map((page) => (
              <Sheet
                key={page.number}
                file={file}
                page={page}
                width={widthOf(page)}
                documents={documents}
                view={view}
              />
            ))}
        </div>
      </div>
    </section>
  );
}
