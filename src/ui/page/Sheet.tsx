import { memo, useEffect, useMemo, useRef, useState, type RefObject } from 'react';
import type { PageLayout } from '../../model/page';
import { isInvoice, type FileDocument } from '../../pipeline/file-documents';
import { PageCaption } from '../batch/PageCaption';
import { ItemTables } from '../table/ItemTables';
import { Layers } from './Layers';
import { PagePicture } from './PagePicture';
import { placesOn } from './places';
import { PointerSurface } from './PointerSurface';

interface Props {
  file: File;
  page: PageLayout;
  /** In CSS pixels. */
  width: number;
  documents: FileDocument[];
  view: RefObject<HTMLElement | null>;
}

/** One page under its caption. Both are empty boxes until they come within a view's height of being seen. */
export const Sheet = memo(function Sheet({ file, page, width, documents, view }: Props) {
  const leaf = useRef<HTMLDivElement>(null);
  const [isNear, setNear] = useState(false);
  useEffect(() => {
    const observer = new IntersectionObserver((changes) => setNear(changes.at(-1)?.isIntersecting ?? false), {
      root: view.current,
      rootMargin: '100%',
    });
    if (leaf.current) observer.observe(leaf.current);
    return () => observer.disconnect();
  }, [view]);

  const index = isNear ? documents.findIndex(({ pages }) => pages.includes(page.number)) : -1;
  const document = documents[index];
  const places = useMemo(
    () => (isInvoice(document) ? placesOn(page.number, document, index) : []),
    [page, document, index],
  );
  const size = { width, height: (width * page.height) / page.width };
  return (
    <div ref={leaf} className="leaf" style={{ width }}>
      {document ? (
        <PageCaption page={page.number} document={document} index={index} />
      ) : (
        <div className="page-caption" />
      )}
      <div className="sheet" data-page={page.number} style={size}>
        {isNear && (
          <>
            <PagePicture file={file} page={page} size={size} />
            <PointerSurface page={page} places={places} view={view}>
              <Layers page={page} places={places} />
            </PointerSurface>
            {isInvoice(document) && <ItemTables invoice={document} page={page} view={view} />}
          </>
        )}
      </div>
    </div>
  );
});
