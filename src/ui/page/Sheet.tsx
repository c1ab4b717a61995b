import { memo, useEffect, useMemo, useRef, useState, type RefObject } from 'react';
import type { Invoice } from '../../model/invoice';
import type { PageLayout } from '../../model/page';
import { Layers } from './Layers';
import { PagePicture } from './PagePicture';
import { placesOn } from './places';
import { PointerSurface } from './PointerSurface';

interface Props {
  file: File;
  page: PageLayout;
  /** In CSS pixels. */
  width: number;
  invoices: Invoice[];
  view: RefObject<HTMLElement | null>;
}

/** One page. It is an empty box until it comes within a view's height of being seen. */
export const Sheet = memo(function Sheet({ file, page, width, invoices, view }: Props) {
  const sheet = useRef<HTMLDivElement>(null);
  const [isNear, setNear] = useState(false);
  useEffect(() => {
    const observer = new IntersectionObserver((changes) => setNear(changes.at(-1)?.isIntersecting ?? false), {
      root: view.current,
      rootMargin: '100%',
    });
    if (sheet.current) observer.observe(sheet.current);
    return () => observer.disconnect();
  }, [view]);

  const places = useMemo(() => (isNear ? placesOn(page.number, invoices) : []), [isNear, page, invoices]);
  const size = { width, height: (width * page.height) / page.width };
  return (
    <div ref={sheet} className="sheet" data-page={page.number} style={size}>
      {isNear && (
        <>
          <PagePicture file={file} page={page} size={size} />
          <PointerSurface page={page} places={places} view={view}>
            <Layers page={page} places={places} />
          </PointerSurface>
        </>
      )}
    </div>
  );
});
