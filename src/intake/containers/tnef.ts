import { decoderOf } from './code-pages';
import type { Bytes } from './entry';
import type { Attachment } from './mail';

// Outlook's "winmail.dat", in which it wraps the attachments of a rich-text mail (MS-OXTNEF).

const SIGNATURE = [0x78, 0x9f, 0x3e, 0x22];
const [STARTS_FILE, TITLE, DATA, CODE_PAGE] = [0x69002, 0x18010, 0x6800f, 0x69007];
/** An attribute has a level, an id and a length before its bytes, and a checksum after them. */
const [BEFORE, AFTER] = [9, 2];

export const isTnef = (bytes: Bytes): boolean => SIGNATURE.every((byte, at) => bytes[at] === byte);

/** The files in it. Undefined if it is cut off or holds a whole mail, so that it is reported and not passed over. */
export function readTnef(bytes: Bytes): Attachment[] | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const files: Partial<Attachment>[] = [];
  let decoder = decoderOf();
  // Two bytes of a key follow the signature.
  for (let at = SIGNATURE.length + 2; at + BEFORE <= bytes.length;) {
    const [id, length] = [view.getUint32(at + 1, true), view.getUint32(at + 5, true)];
    const value = bytes.subarray(at + BEFORE, at + BEFORE + length);
    if (value.length < length) return undefined;
    const file = files.at(-1);
    if (id === STARTS_FILE) files.push({});
    else if (id === CODE_PAGE && length >= 4) decoder = decoderOf(view.getUint32(at + BEFORE, true));
    else if (file && id === TITLE) file.name = decoder.decode(value).split('\0')[0];
    else if (file && id === DATA) file.bytes = value;
    at += BEFORE + length + AFTER;
  }
  return files.every((file): file is Attachment => file.bytes !== undefined) ? files : undefined;
}
