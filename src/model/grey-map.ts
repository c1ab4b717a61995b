import type { Size } from './box';
import { scratch } from './scratch';

/** One byte a pixel as a portable grey map: a file format that takes no time to write or to decode. */
export function greyMapOf({ width, height, data }: Size & { data: Uint8Array }): Uint8Array<ArrayBuffer> {
  const header = new TextEncoder().encode(`P5\n${width} ${height}\n255\n`);
  const file = scratch(new Uint8Array(header.length + data.length));
  file.set(header);
  file.set(data, header.length);
  return file;
}
