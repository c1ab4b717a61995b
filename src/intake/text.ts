/** A file's first bytes without a byte-order mark, and without the zero that UTF-16 puts beside each letter. */
export const markupOf = (head: string): string => head.replaceAll('\0', '').replace(/^[\xef\xbb\xbf\xff\xfe\s]+/, '');

/** Which UTF-16 some markup is in, if any: by its byte-order mark, or by the zero beside its first letter. */
export function wideEncoding([first, second]: Uint8Array): string | undefined {
  if (first === 0xff || (first && second === 0)) return 'utf-16le';
  return first === 0xfe || first === 0 ? 'utf-16be' : undefined;
}

/** Undefined where the encoding is unknown, or the bytes are not in it. */
export function decodedAs(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}
