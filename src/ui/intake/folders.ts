import type { FoundFile } from '../../library/watch';
import { message } from '../../messages/message';
import { isClutter } from '../../model/clutter';
import { ask } from '../state/asking';
import { storeFiles } from '../state/queue';
import { notify } from '../state/store';
import { t } from '../words';

// The three ways in which a browser shows a folder: dropped, picked, and by a handle. None of them can write here.

const byName = new Intl.Collator(undefined, { numeric: true });
const pathOf = ({ file, folder }: FoundFile): string => `${folder}/${file.name}`;
const inOrder = (found: FoundFile[]): FoundFile[] => found.sort((a, b) => byName.compare(pathOf(a), pathOf(b)));

/** More files than this at once are likely the wrong folder. */
const MANY = 1000;

function store(found: FoundFile[], unopened: string[]): void {
  const [name] = unopened;
  void storeFiles(found).then(() => {
    if (name !== undefined) notify(message('intake.unopened', { name, more: unopened.length - 1 }), 'problem');
    else if (found.length === 0) notify(message('intake.emptyFolder'), 'problem');
  });
}

function add(found: FoundFile[], unopened: string[] = []): void {
  if (found.length <= MANY) return store(found, unopened);
  ask({
    title: t('intake.manyQuestion', { count: found.length }),
    text: t('intake.manyWarning'),
    answer: { label: t('intake.manyAnswer'), tone: 'primary', act: () => store(found, unopened) },
  });
}

async function childrenOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const [reader, all] = [folder.createReader(), [] as FileSystemEntry[]];
  // Chromium gives a hundred at a time.
  for (;;) {
    const some = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (some.length === 0) return all.filter(({ name }) => !isClutter(name));
    all.push(...some);
  }
}

async function filesIn(entry: FileSystemEntry, unopened: string[], folder?: string): Promise<FoundFile[]> {
  const path = folder ? `${folder}/${entry.name}` : entry.name;
  try {
    if (entry.isFile) {
      const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
      return [{ file, folder }];
    }
    const children = await childrenOf(entry as FileSystemDirectoryEntry);
    return (await Promise.all(children.map((child) => filesIn(child, unopened, path)))).flat();
  } catch {
    unopened.push(path);
    return [];
  }
}

/** Takes the files and folders of a drop or a paste. It must be called while the event lasts. */
export async function addTransferred({ items }: DataTransfer): Promise<void> {
  const unopened: string[] = [];
  const given = [...items].filter(({ kind }) => kind === 'file');
  const lists = given.map(async (item) => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    return entry?.isDirectory ? inOrder(await filesIn(entry, unopened)) : file ? [{ file }] : [];
  });
  if (given.length > 0) add((await Promise.all(lists)).flat(), unopened);
}

export function addPickedFolder(files: File[]): void {
  const found = files.flatMap((file) => {
    const names = file.webkitRelativePath.split('/');
    // The folder itself was chosen, whatever it is called.
    return isClutter(names.slice(1).join('/')) ? [] : { file, folder: names.slice(0, -1).join('/') };
  });
  add(inOrder(found));
}

async function filesUnder(handle: FileSystemDirectoryHandle, folder: string): Promise<FoundFile[]> {
  const children = (handle as unknown as { values(): AsyncIterable<FileSystemHandle> }).values();
  const lists: Promise<FoundFile[]>[] = [];
  for await (const child of children) {
    if (isClutter(child.name)) continue;
    const list =
      child.kind === 'file'
        ? (child as FileSystemFileHandle).getFile().then((file) => [{ file, folder }])
        : filesUnder(child as FileSystemDirectoryHandle, `${folder}/${child.name}`);
    // What is being moved or written just now is found at the next look.
    lists.push(list.catch(() => []));
  }
  return (await Promise.all(lists)).flat();
}

export const listFolder = async (handle: FileSystemDirectoryHandle): Promise<FoundFile[]> =>
  inOrder(await filesUnder(handle, handle.name));
