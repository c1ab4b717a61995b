import { imageDimensionsFromData } from 'image-dimensions';
import type { Size } from '../../model/box';
import { refuseAbove } from '../limits';

/** A bitmap that a page carries in itself, with its size in pixels. */
export interface Picture extends Size {
  bytes: Uint8Array<ArrayBuffer>;
}

function fromBase64(text: string): Picture['bytes'] | undefined {
  try {
    const binary = atob(decodeURIComponent(text));
    const bytes = new Uint8Array(binary.length);
    for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
    return bytes;
  } catch {
    return undefined;
  }
}

/** The bitmap in a `data:` address. No other address is followed. */
export function pictureAt(address = ''): Picture | undefined {
  const start = /^\s*data:[^,]*;\s*base64,/i.exec(address)?.[0].length;
  const bytes = start ? fromBase64(address.slice(start)) : undefined;
  const size = bytes && imageDimensionsFromData(bytes);
  if (!bytes || !size?.width || !size.height) return undefined;
  refuseAbove((size.width * size.height) / 1e6, 'megapixels');
  return { width: size.width, height: size.height, bytes };
}
