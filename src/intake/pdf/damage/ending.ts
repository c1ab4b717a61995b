/** A file's last table of objects is sought within this many bytes of its end. */
const TAIL = 1e6;

/**
 * Whether a file ends in the middle of changes that were appended to it. pdf.js then shows it as it was before them,
 * whichever pages they were to.
 */
export function endsInChanges(bytes: Uint8Array): boolean {
  const decoder = new TextDecoder('latin1');
  if (decoder.decode(bytes.subarray(-64)).includes('startxref')) return false;
  const tail = decoder.decode(bytes.subarray(-TAIL));
  const end = tail.lastIndexOf('startxref');
  return end >= 0 && /^startxref\s+[1-9]\d*\s+%%EOF\s+(%.*\s+)?\d+ \d+ obj/.test(tail.slice(end, end + 200));
}
