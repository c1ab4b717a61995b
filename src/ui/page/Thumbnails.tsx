import { TriangleAlert } from 'lucide-react';
import { memo, useEffect, useMemo, useRef, type KeyboardEvent, type RefObject } from 'react';
import { isInvoice, type FileDocument } from '../../edit/file-documents';
import { valueAt } from '../../model/invoice';
import type { PageLayout } from '../../model/page';
import { isMinor, slotsWhere } from '../slots';
import { useStore } from '../state/store';
import { turnsOf } from '../state/view';
import { t } from '../words';
import { turnedSize } from './geometry';
import { PagePicture } from './PagePicture';
import { useNear } from './use-near';

/** In pixels: the most room that a thumbnail takes, and the long side that it is drawn with. */
const [WIDTH, HEIGHT, LONG_SIDE] = [56, 80, 240];

interface ThumbnailProps {
  file: File;
  page: PageLayout;
  isCurrent: boolean;
  hasDoubts: boolean;
  rail: RefObject<HTMLElement | null>;
  onGo(page: number): void;
}

const Thumbnail = memo(function Thumbnail({ file, page, isCurrent, hasDoubts, rail, onGo }: ThumbnailProps) {
  const button = useRef<HTMLButtonElement>(null);
  const isNear = useNear(button, rail, '20%');
  const turns = useStore((state) => turnsOf(state, page.number));
  useEffect(() => {
    if (isCurrent) button.current?.scrollIntoView({ block: 'nearest' });
  }, [isCurrent]);

  const shape = turnedSize(page, turns);
  const scale = Math.min(WIDTH / shape.width, HEIGHT / shape.height);
  const size = { width: page.width * scale, height: page.height * scale };
  return (
    <button
      ref={button}
      aria-label={t(hasDoubts ? 'page.goToDoubts' : 'page.goTo', { page: page.number })}
      aria-current={isCurrent}
      tabIndex={isCurrent ? 0 : -1}
      onClick={() => onGo(page.number)}
    >
      <span className="frame" style={turnedSize(size, turns)}>
        <span className="sheet" style={{ ...size, rotate: `${turns * 90}deg` }}>
          {isNear && <PagePicture file={file} page={page} size={size} copyAt={LONG_SIDE} />}
        </span>
      </span>
      <span className={hasDoubts ? 'tally check' : 'tally'}>
        {hasDoubts && <TriangleAlert />} {page.number}
      </span>
    </button>
  );
});

function step(event: KeyboardEvent): void {
  const { nextElementSibling: below, previousElementSibling: above } = event.target as Element;
  const next = event.key === 'ArrowDown' ? below : event.key === 'ArrowUp' ? above : undefined;
  if (!(next instanceof HTMLElement)) return;
  event.preventDefault();
  next.focus();
  next.click();
}

const pagesInDoubt = (documents: FileDocument[]): Set<number | undefined> =>
  new Set(
    documents
      .filter(isInvoice)
      .filter(({ approvedAt }) => !approvedAt)
      .flatMap((invoice) =>
        slotsWhere(invoice, ({ status }) => status === 'check')
          .filter((slot) => !isMinor(slot))
          .map((slot) => valueAt(invoice, slot)?.page),
      ),
  );

interface Props {
  file: File;
  pages: PageLayout[];
  documents: FileDocument[];
  current: number;
  onGo(page: number): void;
}

/** The file's pages in small. It is one stop for Tab, and the arrow keys go through it. */
export function Thumbnails({ file, pages, documents, current, onGo }: Props) {
  const rail = useRef<HTMLDivElement>(null);
  const inDoubt = useMemo(() => pagesInDoubt(documents), [documents]);
  return (
    <div
      ref={rail}
      className="thumbnails"
      role="toolbar"
      aria-orientation="vertical"
      aria-label={t('page.thumbnails')}
      onKeyDown={step}
    >
      {pages.map((page) => (
        <Thumbnail
          key={page.number}
          {...{ file, page, rail, onGo }}
          isCurrent={page.number === current}
          hasDoubts={inDoubt.has(page.number)}
        />
      ))}
    </div>
  );
}
