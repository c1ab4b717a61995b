import { memo, useEffect, useRef, useState, type RefObject } from 'react';
import type { PageLayout } from '../../model/page';
import { Layers } from './Layers';
import { PagePicture } from './PagePicture';
import type { Place } from './places';
import { PointerSurface } from './PointerSurface';

interface Props {
  file: File;
  page: PageLayout;
  /** In CSS pixels. */
  width: number;
  places: Place[];
  view: RefObject<HTMLElement | null>;
}

/** One page. It is an empty box until it comes within a view's height of being seen. */
export const Sheet = memo(function Sheet({ file, page, width, places, view }: Props) {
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
