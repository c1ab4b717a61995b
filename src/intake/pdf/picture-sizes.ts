import { refuseAbove } from '../limits';

/** The file is searched in pieces of this many bytes, which overlap by more than a picture's dictionary. */
const [PIECE, OVERLAP] = [4e6, 1000];
/** Both sides within one dictionary. A number that is followed by another is a reference. */
const SIDES =
  /\/(?:Width|Height)\s+(\d+)\b(?!\s+\d)(?:(?!stream|endobj)[^]){0,800}?\/(?:Width|Height)\s+(\d+)\b(?!\s+\d)/g;

/**
 * Refuses a PDF that holds a picture past the limit. pdf.js tells a picture's size only once it is unpacked, but a
 * stream's dictionary is never compressed or encrypted, so the bytes tell.
 */
export function checkPictureSizes(bytes: Uint8Array): void {
  const decoder = new TextDecoder('latin1');
  for (let at = 0; at < bytes.length; at += PIECE)
    for (const [, one, other] of decoder.decode(bytes.subarray(at, at + PIECE + OVERLAP)).matchAll(SIDES))
      refuseAbove((Number(one) * Number(other)) / 1e6, 'megapixels');
}
