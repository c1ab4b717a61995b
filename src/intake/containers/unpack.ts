import { TITLES } from '../../locale/books';
import { meaningOf } from '../../locale/phrase-book';
import { isClutter } from '../../model/clutter';
import { ReadError, type Unpacked, type Unpacking } from '../../model/reading';
import { refuseAbove } from '../limits';
import { Budget, MOST, OverBudget } from './budget';
import { emlEntries } from './eml';
import { entryOf, NothingInMail, type Bytes, type Entry } from './entry';
import { kindOf, type ContainerKind } from './kind';
import { mboxEntries } from './mbox';
import { msgEntries } from './msg';
import { cleanPath, distinctPaths } from './names';
import { zipEntries } from './zip';

const LISTERS: Record<ContainerKind, (bytes: Bytes) => Entry[] | Promise<Entry[]>> = {
  zip: zipEntries,
  eml: emlEntries,
  msg: msgEntries,
  mbox: mboxEntries,
};

/** An entry that holds no others, or the reason why it is not known what it holds. */
type Leaf = { path: string } & ({ entry: Entry } | { error: ReadError });

const announcesInvoice = (subject: string): boolean =>
  TITLES.find(subject).some((hit) => meaningOf(hit, 'invoice', 'credit-note', 'receipt'));

/** The entries of a mail or an archive, without the clutter. Undefined for any other file. */
async function entriesOf(entry: Entry, level: number): Promise<Entry[] | undefined> {
  refuseAbove(entry.size / 1e6, 'megabytes');
  const kind = entry.entries ? 'msg' : kindOf(entry.head());
  if (!kind) return undefined;
  if (level >= MOST.levels) throw new ReadError('too-large', 'refusal.nestedTooDeep', { most: MOST.levels });
  const entries = entry.entries?.() ?? (await LISTERS[kind](await entry.bytes()));
  // A mail knows its own clutter, and is not judged by a subject that it has given to a file.
  const kept = kind === 'zip' ? entries.filter(({ name }) => !isClutter(name)) : entries;
  if (kept.length === 0) throw new ReadError('empty', 'refusal.emptyArchive');
  return kept;
}

/** Opens only the mails and archives, so that all sizes are counted before any document is unpacked. */
async function leavesOf(outermost: Entry[], alive: () => void): Promise<Leaf[]> {
  const [budget, distinct] = [new Budget(), distinctPaths()];
  const leaves: Leaf[] = [];
  async function walk(entries: Entry[], folder: string, level: number): Promise<void> {
    budget.spend(entries);
    for (const entry of entries) {
      const path = distinct(folder + cleanPath(entry.name));
      try {
        const inner = await entriesOf(entry, level);
        if (inner) await walk(inner, `${path}/`, level + 1);
        else leaves.push({ path, entry });
      } catch (error) {
        if (!(error instanceof ReadError) || error instanceof OverBudget) throw error;
        const isChatter = entry.inMailbox && error instanceof NothingInMail && !announcesInvoice(error.subject);
        if (!isChatter) leaves.push({ path, error });
      }
      alive();
    }
  }
  await walk(outermost, '', 1);
  return leaves;
}

async function takeOut({ path, ...leaf }: Leaf): Promise<Unpacked> {
  const name = path.slice(path.lastIndexOf('/') + 1);
  try {
    if ('error' in leaf) throw leaf.error;
    const { bytes, covering } = leaf.entry;
    return { file: new File([await bytes()], name), path, ...(covering && { covering }) };
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
    return { file: new File([], name), path, error: error.about(name) };
  }
}

/** The files in a mail or an archive, however deep they lie. `alive` is called as the work goes on. */
export async function unpack(file: File, alive: () => void = () => undefined): Promise<Unpacking> {
  try {
    refuseAbove(file.size / 1e6, 'megabytes');
    const entries = await entriesOf(entryOf(file.name, new Uint8Array(await file.arrayBuffer())), 0);
    const parts: Unpacked[] = [];
    for (const leaf of await leavesOf(entries ?? [], alive)) {
      parts.push(await takeOut(leaf));
      alive();
    }
    if (parts.length === 0) throw new ReadError('empty', 'refusal.emptyMailbox');
    return { parts };
  } catch (error) {
    if (error instanceof ReadError) return { parts: [], error: error.about(file.name) };
    throw error;
  }
}
