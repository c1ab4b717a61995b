import type { Bytes } from './entry';

// Microsoft's compound file (MS-CFB): a small file system, in which Outlook saves a mail. The libraries for it follow
// a damaged chain of sectors round and round until memory is gone. Here no sector and no entry is visited twice.

export interface Storage {
  storages: Map<string, Storage>;
  streams: Map<string, () => Bytes>;
}

/** Numbers from here on are marks, such as the end of a chain, and no sectors. */
const MARKS = 0xfffffffa;
const [ENTRY_BYTES, MINI_SECTOR, MINI_LIMIT, TABLES_IN_HEADER] = [128, 64, 4096, 109];
const [STORAGE, STREAM] = [1, 2];
const HEADER = { shift: 30, directory: 48, miniTable: 60, moreTables: 68, tables: 76 };
const ENTRY = { nameLength: 64, type: 66, left: 68, right: 72, child: 76, start: 116, size: 120 };

const viewOf = (bytes: Bytes): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

function numbersIn(bytes: Bytes): number[] {
  const view = viewOf(bytes);
  return Array.from({ length: bytes.length >> 2 }, (_, at) => view.getUint32(4 * at, true));
}

function visit(visited: Set<number>, number: number): void {
  if (visited.has(number)) throw new RangeError('the file runs in a circle');
  visited.add(number);
}

/** Sectors of one size, each of which is given out once. */
class Sectors {
  table: number[] = [];
  private readonly visited = new Set<number>();

  constructor(
    private readonly bytes: Bytes,
    private readonly size: number,
  ) {}

  at(number: number): Bytes {
    visit(this.visited, number);
    if (number * this.size >= this.bytes.length) throw new RangeError('the file is cut off');
    return this.bytes.subarray(number * this.size, (number + 1) * this.size);
  }

  chain(start: number, length?: number): Bytes {
    const parts: Bytes[] = [];
    for (let at = start; at < MARKS && parts.length * this.size < (length ?? Infinity); at = this.table[at] ?? MARKS)
      parts.push(this.at(at));
    const joined = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
    if (joined.length < (length ?? 0)) throw new RangeError('a stream is cut off');
    parts.forEach((part, at) => joined.set(part, at * this.size));
    return joined.subarray(0, length);
  }
}

/** It throws a `RangeError` for a damaged file, and so does a damaged stream when it is read. Each is read once. */
export function openCompoundFile(bytes: Bytes): Storage {
  const header = viewOf(bytes);
  const size = header.getUint16(HEADER.shift, true) === 12 ? 4096 : 512;
  const sectors = new Sectors(bytes.subarray(size), size);
  const tables = numbersIn(bytes.subarray(HEADER.tables, HEADER.tables + 4 * TABLES_IN_HEADER));
  for (let next = header.getUint32(HEADER.moreTables, true); next < MARKS;) {
    tables.push(...numbersIn(sectors.at(next)));
    next = tables.pop() ?? MARKS;
  }
  // No more tables are read than the file has sectors for.
  const needed = tables.slice(0, Math.ceil(bytes.length / size / (size / 4)));
  sectors.table = needed.flatMap((number) => (number < MARKS ? numbersIn(sectors.at(number)) : []));

  const directory = sectors.chain(header.getUint32(HEADER.directory, true));
  const entries = viewOf(directory);
  const field = (entry: number, offset: number): number => entries.getUint32(entry * ENTRY_BYTES + offset, true);
  const minis = new Sectors(sectors.chain(field(0, ENTRY.start), field(0, ENTRY.size)), MINI_SECTOR);
  minis.table = numbersIn(sectors.chain(header.getUint32(HEADER.miniTable, true)));

  const visited = new Set([0]);
  const utf16 = new TextDecoder('utf-16le');
  function storageAt(parent: number): Storage {
    const storage: Storage = { storages: new Map(), streams: new Map() };
    const waiting = [field(parent, ENTRY.child)];
    for (const entry of waiting) {
      if (entry >= MARKS) continue;
      visit(visited, entry);
      waiting.push(field(entry, ENTRY.left), field(entry, ENTRY.right));
      const at = entry * ENTRY_BYTES;
      const nameBytes = Math.min(entries.getUint16(at + ENTRY.nameLength, true), ENTRY.nameLength);
      const name = utf16.decode(directory.subarray(at, at + Math.max(0, nameBytes - 2)));
      const [type, start, length] = [directory[at + ENTRY.type], field(entry, ENTRY.start), field(entry, ENTRY.size)];
      if (type === STORAGE) storage.storages.set(name, storageAt(entry));
      if (type === STREAM)
        storage.streams.set(name, () => (length < MINI_LIMIT ? minis : sectors).chain(start, length));
    }
    return storage;
  }
  return storageAt(0);
}
