import type { Size } from '../../model/box';

/** A JPEG that a PDF can hold as it is. Its size is that of the stored pixels, before they are turned. */
export interface Jpeg extends Size {
  isGrey: boolean;
  /** EXIF's, from 1 to 8. */
  orientation: number;
  /** Its bytes without the EXIF segment, which names the place of the photo, and would make some viewers turn it twice. */
  pieces: Uint8Array<ArrayBuffer>[];
}

const [START, EXIF_SEGMENT, SCAN] = [0xffd8, 0xffe1, 0xffda];
/** Baseline, extended and progressive. PDF viewers know no other kind. */
const FRAMES = [0xffc0, 0xffc1, 0xffc2];
const [EXIF, LITTLE_ENDIAN, ORIENTATION_TAG, TAG_BYTES] = [0x45786966, 0x4949, 0x0112, 12];

/** `tiff` is where the segment's TIFF header starts. */
function orientationAt(view: DataView, tiff: number): number {
  const isLittle = view.getUint16(tiff) === LITTLE_ENDIAN;
  const list = tiff + view.getUint32(tiff + 4, isLittle);
  for (let tag = 0; tag < view.getUint16(list, isLittle); tag++) {
    const at = list + 2 + tag * TAG_BYTES;
    if (view.getUint16(at, isLittle) === ORIENTATION_TAG) return view.getUint16(at + 8, isLittle);
  }
  return 1;
}

function parse(bytes: Uint8Array<ArrayBuffer>): Jpeg | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (view.getUint16(0) !== START) return undefined;
  const pieces = [bytes.subarray(0, 2)];
  let [at, frame, orientation] = [2, 0, 0];
  for (let marker; (marker = view.getUint16(at)) !== SCAN;) {
    if (marker < 0xffc0 || marker === 0xffff) return undefined;
    const end = at + 2 + view.getUint16(at + 2);
    if (marker !== EXIF_SEGMENT) pieces.push(bytes.subarray(at, end));
    else if (view.getUint32(at + 4) === EXIF) orientation ||= orientationAt(view, at + 10);
    if (FRAMES.includes(marker)) frame = at;
    at = end;
  }
  const [bits, channels] = [bytes[frame + 4], bytes[frame + 9]];
  if (!frame || bits !== 8 || (channels !== 1 && channels !== 3)) return undefined;
  return {
    height: view.getUint16(frame + 5),
    width: view.getUint16(frame + 7),
    isGrey: channels === 1,
    orientation: orientation >= 1 && orientation <= 8 ? orientation : 1,
    pieces: [...pieces, bytes.subarray(at)],
  };
}

/** Undefined for any other picture, and for a JPEG that is odd or in print colours: those are drawn anew. */
export function asJpeg(bytes: Uint8Array<ArrayBuffer>): Jpeg | undefined {
  try {
    return parse(bytes);
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
