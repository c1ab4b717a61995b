import { Hourglass } from 'lucide-react';
import { fromShares, height, holdsCentre, width } from '../../model/box';
import type { Finding } from '../../model/invoice';
import { pictureOf, usePictures } from '../state/pictures';
import { openFile, useStore } from '../state/store';
import { turnsOf } from '../state/view';
import { t } from '../words';
import { placed, turnedSize } from './geometry';
import { PagePicture } from './PagePicture';

/** In pixels: the room for the value within the crop, and the height that its text is enlarged to if that fits. */
const [ROOM, TEXT_HEIGHT] = [{ width: 296, height: 50 }, 24];
/** The long sides that a page and a photo are drawn with. One picture serves all of a page's values. */
const [PAGE_SIDE, PHOTO_SIDE] = [2000, 2600];

/** A value's place on its page, enlarged. Screen readers skip it: the inspector has its text. */
export function Crop({ finding }: { finding?: Finding }) {
  const opened = useStore(openFile);
  const turns = useStore((state) => turnsOf(state, finding?.page ?? 0));
  const picture = usePictures((pictures) => pictureOf(pictures, finding?.page ?? 0));
  const page = opened?.reading.pages.find(({ number }) => number === finding?.page);
  if (!opened || !page || !finding?.box) return null;
  const box = fromShares(finding.box, page);
  const seen = turnedSize({ width: width(box), height: height(box) }, turns);
  const textHeight = height(page.words.find((word) => holdsCentre(box, word.box))?.box ?? box);
  const scale = Math.min(ROOM.width / seen.width, ROOM.height / seen.height, TEXT_HEIGHT / textHeight);
  const size = { width: page.width * scale, height: page.height * scale };
  const [x, y] = [((box.left + box.right) / 2) * scale, ((box.top + box.bottom) / 2) * scale];
  return (
    <div className="crop" aria-hidden>
      <div style={{ ...size, transform: `rotate(${turns * 90}deg) translate(${-x}px, ${-y}px)` }}>
        <PagePicture
          key={page.number}
          file={opened.file}
          page={page}
          size={size}
          viewer="crop"
          copyAt={page.fromSource ? PHOTO_SIDE : PAGE_SIDE}
        />
        <span style={placed(finding.box)} />
      </div>
      {!picture && (
        <p>
          {picture === undefined && <Hourglass />}
          {t(picture === null ? 'page.notDrawn' : 'page.drawing', { page: page.number })}
        </p>
      )}
    </div>
  );
}
