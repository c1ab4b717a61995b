import {
  BlobReader,
  BlobWriter,
  TextReader,
  TextWriter,
  ZipReader,
  ZipWriter,
  type FileEntry,
} from '@zip.js/zip.js/lib/zip-core-custom.js';
import { message, ToldError } from '../messages/message';
import type { Library } from './library';
import { merged } from './merge';
import type { WholeFile } from './new-file';
import type { Setting } from './records';
import { upgradedContents } from './upgrade';

// A backup is a ZIP: MANIFEST, and for each file `files/<id>.json` and its bytes as `originals/<id>`.

const MANIFEST = 'tallyproof-backup.json';
const VERSION = 2;
const OPTIONS = { useWebWorkers: false, checkCrc32: true };
/** No honest entry unpacks to more bytes than this. */
const LARGEST_ENTRY = 500e6;

interface Manifest {
  version: number;
  files: string[];
  settings: Setting[];
}

type Entry = Omit<WholeFile, 'original'> & { original: { type: string; password?: string } };
type OnShare = (share: number) => void;

/** Why a backup cannot be restored. What it tells is a clause that follows its name. */
export class BackupError extends ToldError {}

/** The whole library but its local settings. Files pass through one at a time, so memory does not limit its size. */
export async function backUp(library: Library, onShare: OnShare = () => undefined): Promise<Blob> {
  const zip = new ZipWriter(new BlobWriter('application/zip'), OPTIONS);
  const rows = await library.database.files.toArray();
  const files: string[] = [];
  for (const row of rows.sort((a, b) => a.order - b.order)) {
    const whole = await library.load(row.id);
    if (!whole) continue;
    const { id, name, order, hash, origin, folder, stage } = whole.facts;
    const { blob, password } = whole.original;
    const facts = { id, name, order, hash, origin, folder, stage };
    const entry: Entry = { ...whole, facts, original: { type: blob.type, password } };
    await zip.add(`files/${id}.json`, new TextReader(JSON.stringify(entry)));
    await zip.add(`originals/${id}`, new BlobReader(blob), { level: 0 });
    onShare(files.push(id) / rows.length);
  }
  const settings = (await library.settings()).filter(({ local }) => !local);
  const manifest: Manifest = { version: VERSION, files, settings };
  await zip.add(MANIFEST, new TextReader(JSON.stringify(manifest)));
  return zip.close();
}

class Backup {
  private constructor(private readonly entries: Map<string, FileEntry>) {}

  static async open(file: Blob): Promise<Backup> {
    const entries = await new ZipReader(new BlobReader(file), OPTIONS).getEntries().catch(() => {
      throw new BackupError(message('backupFault.noZip'));
    });
    return new Backup(new Map(entries.flatMap((entry) => (entry.directory ? [] : [[entry.filename, entry]]))));
  }

  async manifest(): Promise<Manifest> {
    if (!this.entries.has(MANIFEST)) throw new BackupError(message('backupFault.otherZip'));
    const manifest = await this.json<Partial<Manifest> | null>(MANIFEST).catch(() => null);
    const { version = 0, files, settings } = manifest ?? {};
    if (version > VERSION) throw new BackupError(message('backupFault.later'));
    const isWhole =
      version >= 1 &&
      Array.isArray(files) &&
      Array.isArray(settings) &&
      files.every((id) => typeof id === 'string') &&
      settings.every((setting) => typeof setting?.key === 'string');
    if (!isWhole) throw new BackupError(message('backupFault.damaged'));
    return { version, files, settings };
  }

  /** Undefined if it is damaged. */
  async file(id: string): Promise<WholeFile | undefined> {
    try {
      const { facts, original, contents, pages } = await this.json<Entry>(`files/${id}.json`);
      const blob = await this.entry(`originals/${id}`).getData(new BlobWriter(original.type));
      const isWhole =
        facts.id === id &&
        typeof facts.name === 'string' &&
        Number.isFinite(facts.order) &&
        (facts.stage === 'read'
          ? pages?.every(({ words, rules }) => Array.isArray(words) && Array.isArray(rules)) &&
            contents?.invoices.every(
              (invoice) =>
                invoice.fields && [invoice.pages, invoice.lines, invoice.taxes, invoice.warnings].every(Array.isArray),
            )
          : !contents);
      return isWhole
        ? {
            facts,
            original: { blob, password: original.password },
            contents: contents && upgradedContents(contents),
            pages,
          }
        : undefined;
    } catch {
      return undefined;
    }
  }

  private async json<Value>(name: string): Promise<Value> {
    return JSON.parse(await this.entry(name).getData(new TextWriter())) as Value;
  }

  private entry(name: string): FileEntry {
    const entry = this.entries.get(name);
    if (!entry || entry.uncompressedSize > LARGEST_ENTRY) throw new Error(`The backup lacks ${name}`);
    return entry;
  }
}

export interface Restored {
  added: number;
  /** The library had these already, and keeps them as they are. */
  known: number;
  damaged: number;
}

/** Adds what the library lacks, and overwrites nothing. So a restore that was cut off can be run again. */
export async function restore(library: Library, file: Blob, onShare: OnShare = () => undefined): Promise<Restored> {
  const backup = await Backup.open(file);
  const { files, settings } = await backup.manifest();
  const own = new Map((await library.settings()).map(({ key, value }) => [key, value]));
  await library.putSettings(settings.map(({ key, value }) => ({ key, value: merged(own.get(key), value) })));
  const counts: Restored = { added: 0, known: 0, damaged: 0 };
  for (const [at, id] of files.entries()) {
    const isKnown = (await library.database.files.get(id)) !== undefined;
    const whole = isKnown ? undefined : await backup.file(id);
    if (whole) await library.add([whole]);
    counts[isKnown ? 'known' : whole ? 'added' : 'damaged']++;
    onShare((at + 1) / files.length);
  }
  return counts;
}
