import { memo, useMemo, useRef, type RefObject } from 'react';
import { isInvoice, type FileDocument } from '../../edit/file-documents';
import type { PageLayout } from '../../model/page';
import { PageCaption } from '../batch/PageCaption';
import { ItemTables } from '../table/ItemTables';
import { turnedSize } from './geometry';
import { Layers } from './Layers';
import { PagePicture } from './PagePicture';
import { placesOn } from './places';
import { PointerSurface } from './PointerSurface';
import { useNear } from './use-near';

interface Props {
  file: File;
  page: PageLayout;
  /** In CSS pixels, as it is shown. */
  width: number;
  turns: number;
  documents: FileDocument[];
  view: RefObject<HTMLElement | null>;
}

/** One page under its caption. Both are empty boxes until they come within a view's height of being seen. */
export const Sheet = memo(function Sheet({ file, page, width, turns, documents, view }: Props) {
  const leaf = useRef<HTMLDivElement>(null);
  const isNear = useNear(leaf, view, '100%');

  const index = isNear ? documents.findIndex(({ pages }) => pages.includes(page.number)) : -1;
  const document = documents[index];
  const places = useMemo(
    () => (isInvoice(document) ? placesOn(page.number, document, index) : []),
    [page, document, index],
  );
  const shape = turnedSize(page, turns);
  const frame = { width, height: (width * shape.height) / shape.width };
  const size = turnedSize(frame, turns);
  return (
    <div ref={leaf} className="leaf" style={{ width }}>
      {document ? (
        <PageCaption page={page.number} isDamaged={page.damage !== undefined} document={document} index={index} />
      ) : (
        <div className="page-caption" />
      )}
      <div className="frame" style={frame}>
        <div
          className="sheet"
          data-page={page.number}
          style={{ ...size, rotate: turns ? `${turns * 90}deg` : undefined }}
        >
          {isNear && (
            <>
              <PagePicture file={file} page={page} size={size} viewer="sheet" />
              <PointerSurface page={page} places={places} view={view}>
                <Layers page={page} places={places} />
              </PointerSurface>
              {isInvoice(document) && <ItemTables invoice={document} page={page} view={view} />}
            </>
          )}
        </div>
      </div>
    </div>
  );
});
