import type { LineReader } from '../ocr/line-reader';
import type { Picture, ReadWord } from '../ocr/reading';

/** The pool's other workers, which read some of a page's lines and cells while they have no file of their own. */
export interface IdleWorkers {
  free(): Promise<number>;
  /** Undefined where none is free any more, or the one that was asked has failed. */
  read(lines: Picture[]): Promise<ReadWord[][] | undefined>;
}

/** Fewer lines than this are read sooner than they are handed over. */
const LEAST_SHARE = 20;

export async function readEach(reader: LineReader, lines: Picture[]): Promise<ReadWord[][]> {
  const read: ReadWord[][] = [];
  for (const line of lines) read.push(await reader.read(line));
  return read;
}

/** The words of each line, in the lines' order. They are the same whoever reads them. */
export async function readShared(
  reader: LineReader,
  lines: Picture[],
  idleWorkers?: IdleWorkers,
): Promise<ReadWord[][]> {
  const readers = Math.max(1, Math.min(1 + ((await idleWorkers?.free()) ?? 0), Math.floor(lines.length / LEAST_SHARE)));
  const [own = [], ...others] = Array.from({ length: readers }, (_, turn) =>
    lines.filter((_, at) => at % readers === turn),
  );
  const handedOver = others.map(async (share) => (await idleWorkers?.read(share)) ?? readEach(reader, share));
  // Reading holds this thread, so the requests must have left before it starts.
  if (handedOver.length > 0) await new Promise((resolve) => setTimeout(resolve));
  const shares = await Promise.all([readEach(reader, own), ...handedOver]);
  return lines.map((_, at) => shares[at % readers]?.[Math.floor(at / readers)] ?? []);
}
