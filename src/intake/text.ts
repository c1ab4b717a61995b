/** A file's first bytes without a byte-order mark, and without the zero that UTF-16 puts beside each letter. */
export const markupOf = (head: string): string => head.replaceAll('\0', '').replace(/^[\xef\xbb\xbf\xff\xfe\s]+/, '');

/** Which UTF-16 or UTF-32 some markup is in, if any: by its byte-order mark, or by the zeros beside its first letter. */
export function wideEncoding([first, second, third, fourth]: Uint8Array): string | undefined {
  if (first === 0 && second === 0) return 'utf-32be';
  if (third === 0 && fourth === 0) return 'utf-32le';
  if (first === 0xff || (first && second === 0)) return 'utf-16le';
  return first === 0xfe || first === 0 ? 'utf-16be' : undefined;
}

/** Browsers have no decoder for it. */
function fromUtf32({ buffer, byteOffset, length }: Uint8Array, isLittle: boolean): string {
  const view = new DataView(buffer, byteOffset, length);
  let text = '';
  for (let at = 0; at < length; at += 4) text += String.fromCodePoint(view.getUint32(at, isLittle));
  return text.replace(/^\ufeff/, '');
}

/** Undefined where the encoding is unknown, or the bytes are not in it. */
export function decodedAs(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    if (encoding.startsWith('utf-32')) return fromUtf32(bytes, encoding.endsWith('le'));
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

export const isKnownEncoding = (label: string): boolean => decodedAs(label, new Uint8Array()) !== undefined;
