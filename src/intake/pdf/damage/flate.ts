import { inflateSync } from 'fflate';

const ADLER_BASE = 65521;
/** The sums stay within 31 bits over this many bytes. */
const ADLER_RUN = 3800;
const CHECKSUM_BYTES = 4;
/** A line end may follow a stream within its stated length. */
const LINE_END = 2;

function adler32(bytes: Uint8Array): number[] {
  let [low, high] = [1, 0];
  for (let at = 0; at < bytes.length;) {
    for (const end = Math.min(at + ADLER_RUN, bytes.length); at < end; at++) {
      low += bytes[at] ?? 0;
      high += low;
    }
    [low, high] = [low % ADLER_BASE, high % ADLER_BASE];
  }
  return [high >> 8, high & 255, low >> 8, low & 255];
}

const holds = (bytes: Uint8Array, sought: number[]): boolean =>
  bytes.findLastIndex((_, at) => sought.every((byte, offset) => bytes[at + offset] === byte)) >= 0;

function reachesItsEnd(deflated: Uint8Array): boolean {
  try {
    inflateSync(deflated);
    return true;
  } catch {
    return false;
  }
}

/**
 * Whether a zlib stream, given without its header, has inflated to what was written. Some programs write no checksum, or
 * zeros for it, or flush the stream and never end it. All of those pass.
 */
export function isIntact(deflated: Uint8Array, inflated: Uint8Array): boolean {
  if (holds(deflated, adler32(inflated))) return true;
  const tail = deflated.subarray(-CHECKSUM_BYTES - LINE_END);
  if (holds(tail, [0, 0, 255, 255])) return true;
  return (
    reachesItsEnd(deflated) && (holds(tail, [0, 0, 0, 0]) || !reachesItsEnd(deflated.subarray(0, -CHECKSUM_BYTES)))
  );
}
