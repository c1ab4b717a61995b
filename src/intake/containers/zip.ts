import { Uint8ArrayReader, Uint8ArrayWriter, ZipReader, type FileEntry } from '@zip.js/zip.js/lib/zip-core-custom.js';
import { Inflate } from 'fflate';
import { backupFolders } from '../../model/backup-name';
import { isClutter } from '../../model/clutter';
import { ReadError } from '../../model/reading';
import { refuseCount } from './budget';
import { officeFile, refusedEntry, type Bytes, type Entry } from './entry';
import { HEAD_BYTES } from './kind';
import { decoderFor } from './zip-names';

const [STORED, DEFLATED] = [0, 8];
/** A local header has this many bytes before its name. The last four give the lengths of its name and its extras. */
const LOCAL_HEADER = 30;
/** Packed bytes are fed in so many at a time, since each may stand for a thousand. */
const [FIRST_SIP, LARGEST_SIP] = [64, 4096];
/** Nothing comes out of a block that is stored as it is until all of it has gone in. */
const LARGEST_BLOCK = 2 ** 16;

/** Names at the top of a ZIP that make it something else: those of Microsoft's, the open and Apple's formats. */
const OFFICE_MARKS = [['[Content_Types].xml'], ['mimetype', 'content.xml'], ['Index/Document.iwa']];

const damagedEntry = (): ReadError => new ReadError('damaged', 'refusal.damagedInArchive');
const aBackup = (): ReadError => new ReadError('unsupported', 'refusal.backup');

function headOf(archive: Bytes, { offset, compressedSize, compressionMethod }: FileEntry): Bytes {
  const lengths = new DataView(archive.buffer, archive.byteOffset + offset + LOCAL_HEADER - 4, 4);
  const start = offset + LOCAL_HEADER + lengths.getUint16(0, true) + lengths.getUint16(2, true);
  const packed = archive.subarray(start, start + Math.min(compressedSize, 2 * HEAD_BYTES + LARGEST_BLOCK));
  if (compressionMethod === STORED) return packed;
  const head = new Uint8Array(HEAD_BYTES);
  let length = 0;
  const inflate = new Inflate((chunk) => {
    const wanted = chunk.subarray(0, HEAD_BYTES - length);
    head.set(wanted, length);
    length += wanted.length;
  });
  for (
    let at = 0, sip = FIRST_SIP;
    at < packed.length && length < HEAD_BYTES;
    at += sip, sip = Math.min(2 * sip, LARGEST_SIP)
  )
    inflate.push(packed.subarray(at, at + sip), at + sip >= compressedSize);
  return head.subarray(0, length);
}

function toEntry(archive: Bytes, name: string, entry: FileEntry): Entry {
  if (entry.encrypted) return refusedEntry(name, new ReadError('unsupported', 'refusal.encryptedInArchive'));
  if (entry.compressionMethod !== STORED && entry.compressionMethod !== DEFLATED)
    return refusedEntry(name, new ReadError('unsupported', 'refusal.rarePacking'));
  return {
    name,
    size: entry.uncompressedSize,
    head() {
      try {
        return headOf(archive, entry);
      } catch {
        throw damagedEntry();
      }
    },
    bytes: () => entry.getData<Bytes>(new Uint8ArrayWriter()).catch(() => Promise.reject(damagedEntry())),
  };
}

async function list(archive: Bytes): Promise<FileEntry[]> {
  const reader = new ZipReader(new Uint8ArrayReader(archive), { useWebWorkers: false, checkCrc32: true });
  const files: FileEntry[] = [];
  let count = 0;
  try {
    // No name is ever used as a path on a disk.
    for await (const entry of reader.getEntriesGenerator({ filenameValidation: 'tolerant' })) {
      refuseCount(++count);
      if (!entry.directory) files.push(entry);
    }
  } catch (error) {
    throw error instanceof ReadError ? error : new ReadError('damaged', 'refusal.damagedArchive');
  }
  return files;
}

export async function zipEntries(archive: Bytes): Promise<Entry[]> {
  const files = await list(archive);
  const names = new Set(files.map(({ filename }) => filename));
  if (OFFICE_MARKS.some((marks) => marks.every((mark) => names.has(mark)))) throw officeFile();
  const backups = backupFolders([...names]);
  const outside = files.filter(({ filename }) => !backups.some((folder) => filename.startsWith(folder)));
  if (backups.length > 0 && outside.every(({ filename }) => isClutter(filename))) throw aBackup();
  const decode = decoderFor(outside.flatMap(({ filenameUTF8, rawFilename }) => (filenameUTF8 ? [] : [rawFilename])));
  return [
    ...outside.map((file) => toEntry(archive, file.filenameUTF8 ? file.filename : decode(file.rawFilename), file)),
    ...backups.map((folder) => refusedEntry(folder, aBackup())),
  ];
}
