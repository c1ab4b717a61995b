import { Hourglass } from 'lucide-react';
import { useEffect, useState } from 'react';
import { straightening, type Size } from '../../model/box';
import type { PageLayout } from '../../model/page';
import { client } from '../state/client';
import { setPicture, usePictures, type Viewer } from '../state/pictures';
import { t } from '../words';
import { drawAhead, drawnAhead } from './draw-ahead';

/** The long sides that pictures are drawn with, in pixels. Few steps, so that most zooms need no new picture. */
const [SIDES, LARGEST] = [[1200, 1800, 2600], 3600];
/** A photo shows more than its page, so it needs this many times the pixels. */
const PHOTO_SURPLUS = 1.4;

interface Props {
  file: File;
  page: PageLayout;
  size: Size;
  /** The long side of a picture that only repeats the page, as a thumbnail does. It has no text of its own. */
  copyAt?: number;
  viewer?: Viewer;
}

export function PagePicture({ file, page, size, copyAt, viewer }: Props) {
  const { number, fromSource } = page;
  const [own, setUrl] = useState<string>();
  // The page's own picture stands in until the crop has its sharper one.
  const standIn = usePictures(({ sheet }) => (viewer === 'crop' ? sheet[number] : undefined));
  const url = own ?? standIn;
  const [failed, setFailed] = useState(false);
  const needed = Math.max(size.width, size.height) * devicePixelRatio * (fromSource ? PHOTO_SURPLUS : 1);
  const longSide = copyAt ?? SIDES.find((side) => side >= needed) ?? LARGEST;

  useEffect(() => {
    const wanted = new AbortController();
    const show = (picture: Blob): void => setUrl(URL.createObjectURL(picture));
    const { picture: early, longSide: earlySide = 0 } = (!copyAt && drawnAhead(number)) || {};
    // One that is too small stands in until the right one is drawn.
    if (early) show(early);
    const drawn =
      early && earlySide >= longSide
        ? Promise.resolve()
        : client.draw(file, number, longSide, wanted.signal).then(show);
    drawn.then(
      () => copyAt ?? drawAhead(longSide),
      () => setFailed(!wanted.signal.aborted),
    );
    return () => wanted.abort();
  }, [file, number, longSide, copyAt]);

  useEffect(() => (own ? () => URL.revokeObjectURL(own) : undefined), [own]);

  useEffect(() => {
    if (!viewer || !(own || failed)) return;
    setPicture(viewer, number, own ?? null);
    return () => setPicture(viewer, number, undefined);
  }, [viewer, number, own, failed]);

  if (!url && copyAt) return null;
  if (!url)
    return (
      <p className="no-picture">
        {!failed && <Hourglass />}
        {t(failed ? 'page.notDrawnAdvice' : 'page.drawing', { page: number })}
      </p>
    );
  const transform = fromSource && `matrix3d(${straightening(fromSource, size).join()})`;
  return (
    <img
      src={url}
      alt={copyAt ? '' : t('page.numbered', { page: number })}
      draggable={false}
      style={{ ...size, transform }}
    />
  );
}
