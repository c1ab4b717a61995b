import { useCallback, useEffect, useLayoutEffect, useRef, useState, type KeyboardEvent } from 'react';
import type { FileDocument } from '../../edit/file-documents';
import type { PageLayout } from '../../model/page';
import { RegroupingBar } from '../batch/RegroupingBar';
import { PAGES_ID } from '../element-ids';
import { useStore } from '../state/store';
import { turnPage } from '../state/view';
import { TableBar } from '../table/TableBar';
import { t } from '../words';
import { fittedWidth } from './fit';
import './page.css';
import { PageToolbar } from './PageToolbar';
import { PointingBar } from './PointingBar';
import { pageInView, showPage, showSelected, showTable } from './scrolling';
import { Sheet } from './Sheet';
import { Thumbnails } from './Thumbnails';
import { useZoom } from './use-zoom';

/** In pixels: the room around the pages. */
const GUTTER = 14;
/** At 100% a page fills the view's width, but is no wider than this. */
const WIDEST = 1100;

export function PageView({ file, pages, documents }: { file: File; pages: PageLayout[]; documents: FileDocument[] }) {
  const view = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState(0);
  const [current, setCurrent] = useState(1);
  const [isWide] = useState(() => matchMedia('(width >= 1150px)').matches);
  const zoom = useZoom(view, showSelected);
  const selection = useStore((state) => state.selection);
  const firstPage = useStore((state) => documents[state.documentIndex]?.pages[0] ?? 1);
  const editsTable = useStore((state) => state.tableMode !== undefined);
  const isSumDue = useStore((state) => state.isSumDue);
  const turned = useStore((state) => state.turns);
  const showsThumbnails = useStore((state) => pages.length > 1 && (state.showsThumbnails ?? isWide));
  const isMeasured = room > 0;

  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => setRoom(entry?.contentRect.width ?? 0));
    if (view.current) observer.observe(view.current);
    return () => observer.disconnect();
  }, []);

  useEffect(() => {
    // Whoever works on a page's caption is looking at the right place already.
    if (!view.current || document.activeElement?.closest('.page-caption')) return;
    if (!showSelected(view.current)) showPage(view.current, firstPage);
  }, [firstPage, isMeasured]);

  useEffect(() => {
    if (editsTable && view.current) showTable(view.current, pages);
  }, [editsTable, pages]);

  useEffect(() => {
    if (isSumDue && view.current) showTable(view.current, pages);
  }, [isSumDue, pages]);

  useEffect(() => {
    if (view.current) showSelected(view.current);
  }, [selection]);

  const goTo = useCallback((page: number): void => {
    if (view.current) showPage(view.current, page);
    setCurrent(page);
  }, []);

  function onKeyDown(event: KeyboardEvent): void {
    const { key, target, currentTarget, ctrlKey, metaKey, altKey } = event;
    if (target !== currentTarget || ctrlKey || metaKey || altKey) return;
    if (key === '+' || key === '=') zoom.set(zoom.larger);
    else if (key === '-') zoom.set(zoom.smaller);
    else if (key === '0') zoom.set(1);
    else if (key.toLowerCase() === 'r' && !editsTable) turnPage(current);
    else return;
    event.preventDefault();
  }

  const fitting = Math.min(room - 2 * GUTTER, WIDEST);
  function sheetOf(page: PageLayout) {
    const turns = editsTable ? 0 : (turned[page.number] ?? 0);
    return (
      <Sheet
        key={page.number}
        width={Math.floor(zoom.level * fittedWidth(page, turns, fitting))}
        {...{ file, page, turns, documents, view }}
      />
    );
  }

  return (
    <section className="page-view" aria-label={t('page.view')} data-tables={editsTable}>
      <PageToolbar page={current} pageCount={pages.length} {...{ showsThumbnails, zoom }} />
      <RegroupingBar />
      <PointingBar pages={pages} view={view} />
      {editsTable && <TableBar view={view} />}
      <div className="page-body">
        {showsThumbnails && <Thumbnails {...{ file, pages, documents, current }} onGo={goTo} />}
        <div
          ref={view}
          id={PAGES_ID}
          className="page-scroller"
          tabIndex={0}
          role="group"
          aria-label={t('page.all')}
          onKeyDown={onKeyDown}
          onScroll={({ currentTarget }) => setCurrent(pageInView(currentTarget, current))}
        >
          <div className="sheets" style={{ padding: `0 ${GUTTER}px ${GUTTER}px` }}>
            {isMeasured && pages.map(sheetOf)}
          </div>
        </div>
      </div>
    </section>
  );
}
