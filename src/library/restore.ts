import { BlobReader, BlobWriter, TextWriter, ZipReader, type FileEntry } from '@zip.js/zip.js/lib/zip-core-custom.js';
import { message, ToldError } from '../messages/message';
import { backupFolders, MANIFEST } from '../model/backup-name';
import { sha256 } from '../model/digest';
import { isRecord } from '../model/is-record';
import { VERSION, ZIP_OPTIONS, type Entry, type OnShare } from './backup';
import type { Library } from './library';
import { merged } from './merge';
import { nextOrder, type WholeFile } from './new-file';
import type { FileFacts, SellerRecord, Setting } from './records';
import { soundPartOf } from './setting-shapes';
import { isSoundFile, isSoundReading, isSoundSeller } from './shapes';
import { upgradedContents } from './upgrade';

/** No honest entry unpacks to more bytes than this. */
const LARGEST_ENTRY = 500e6;

/** Why a backup cannot be restored. What it tells is a clause that follows its name. */
export class BackupError extends ToldError {}

class Backup {
  private constructor(private readonly entries: Map<string, FileEntry>) {}

  /** A backup that was unpacked and packed again lies in a folder of the ZIP. */
  static async open(file: Blob): Promise<Backup> {
    const listed = await new ZipReader(new BlobReader(file), ZIP_OPTIONS).getEntries().catch(() => {
      throw new BackupError(message('backupFault.noZip'));
    });
    const files = listed.flatMap((entry) =>
      entry.directory ? [] : { entry, path: entry.filename.replaceAll('\\', '/') },
    );
    const [folder, ...others] = backupFolders(files.map(({ path }) => path));
    if (folder === undefined) throw new BackupError(message('backupFault.otherZip'));
    if (others.length > 0) throw new BackupError(message('backupFault.several'));
    const within = files.filter(({ path }) => path.startsWith(folder));
    return new Backup(new Map(within.map(({ path, entry }) => [path.slice(folder.length), entry])));
  }

  async manifest(): Promise<{ files: string[]; settings: unknown[]; sellers: unknown[] }> {
    const manifest = await this.json(MANIFEST);
    // An older backup has no records of sellers. Its suppliers follow from its invoices.
    const { version, files, settings, sellers = [] } = isRecord(manifest) ? manifest : {};
    if (typeof version === 'number' && version > VERSION) throw new BackupError(message('backupFault.later'));
    const isWhole =
      typeof version === 'number' &&
      version >= 1 &&
      Array.isArray(files) &&
      Array.isArray(settings) &&
      files.every((id) => typeof id === 'string');
    if (!isWhole) throw new BackupError(message('backupFault.damaged'));
    return { files, settings, sellers: [sellers].flat() };
  }

  /** Undefined if the file's own facts are damaged. Its reading is not yet checked. */
  async entry(id: string): Promise<Entry | undefined> {
    const entry = (await this.json(`files/${id}.json`)) as Entry;
    return isSoundFile(entry) && entry.facts.id === id ? entry : undefined;
  }

  original = async (id: string, type?: string): Promise<Blob | undefined> =>
    this.within(`originals/${id}`)
      ?.getData<Blob>(new BlobWriter(type))
      .catch(() => undefined);

  private json = async (name: string): Promise<unknown> =>
    this.within(name)
      ?.getData<string>(new TextWriter())
      .then((text): unknown => JSON.parse(text))
      .catch(() => undefined);

  private within(name: string): FileEntry | undefined {
    const entry = this.entries.get(name);
    return entry && entry.uncompressedSize <= LARGEST_ENTRY ? entry : undefined;
  }
}

/** Undefined if it is damaged. */
function readingOf({ facts, contents, pages }: Entry): Pick<WholeFile, 'contents' | 'pages'> | undefined {
  if (facts.stage !== 'read') return contents ? undefined : {};
  try {
    const reading = contents && pages && { contents: upgradedContents(contents), pages };
    return reading && isSoundReading(reading) ? reading : undefined;
  } catch {
    return undefined;
  }
}

/** Where no name is left, its id stands for one. */
const namelessFacts = async (id: string, blob: Blob): Promise<Omit<FileFacts, 'stage'>> => ({
  id,
  name: id,
  order: nextOrder(),
  hash: crypto.subtle && (await sha256(await blob.arrayBuffer())),
});

export interface Restored {
  added: number;
  /** The library had these already, and keeps them as they are. */
  known: number;
  /** The names of those among the added whose results were damaged. They wait to be read again. */
  unread: string[];
  /** The names of those that are left out. */
  damaged: string[];
  hasDamagedSettings: boolean;
}

/** Gives whether all of them were sound. */
async function restoreSettings(library: Library, given: unknown[]): Promise<boolean> {
  const own = new Map((await library.settings()).map(({ key, value }) => [key, value ?? undefined]));
  const settings: Setting[] = [];
  let areSound = true;
  for (const setting of given) {
    const { key, value } = isRecord(setting) ? setting : {};
    const sound = soundPartOf(String(key), value);
    if (sound !== undefined) settings.push({ key: String(key), value: merged(own.get(String(key)), sound) });
    areSound &&= sound !== undefined && JSON.stringify(sound) === JSON.stringify(value);
  }
  await library.putSettings(settings);
  return areSound;
}

/** Adds what the library lacks, and overwrites nothing. So a restore that was cut off can be run again. */
export async function restore(library: Library, file: Blob, onShare: OnShare = () => undefined): Promise<Restored> {
  const backup = await Backup.open(file);
  const { files, settings, sellers } = await backup.manifest();
  const records = (sellers as SellerRecord[]).filter(isSoundSeller);
  const hasDamagedSettings = !(await restoreSettings(library, settings)) || records.length < sellers.length;
  const outcome: Restored = { added: 0, known: 0, unread: [], damaged: [], hasDamagedSettings };
  // A mail or an archive that waited when the backup was made may since have given way to its files.
  const unpacked = new Set((await library.database.files.toArray()).map(({ origin }) => origin?.id));

  async function add(id: string): Promise<void> {
    const entry = await backup.entry(id);
    const [blob, reading] = [await backup.original(id, entry?.original.type), entry && readingOf(entry)];
    if (!blob || (!reading && blob.size === 0)) return void outcome.damaged.push(entry?.facts.name ?? id);
    const facts: FileFacts =
      entry && reading ? entry.facts : { ...(entry?.facts ?? (await namelessFacts(id, blob))), stage: 'waiting' };
    await library.add([{ facts, original: { blob, password: entry?.original.password }, ...reading }]);
    outcome.added++;
    if (!reading) outcome.unread.push(facts.name);
  }

  for (const [at, id] of files.entries()) {
    if (unpacked.has(id) || (await library.database.files.get(id))) outcome.known++;
    else await add(id);
    onShare((at + 1) / files.length);
  }
  await library.restoreSellers(records);
  return outcome;
}
