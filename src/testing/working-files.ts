import { vi } from 'vitest';
import { fromStored, toStored } from '../layout/stored-pages';
import type { Library } from '../library/library';
import { WorkingFiles, type LoadedFile } from '../library/working-files';

/** A tab with no screen. */
export function tabOn(library: Library) {
  let opened: LoadedFile | undefined;
  const host = {
    opened: () => opened,
    setOpened: (file: LoadedFile) => void (opened = file),
    fileOf: (name: string) => new File([], name),
    pageForms: async () => ({ toStored, fromStored }),
    onSaving: vi.fn(),
    onTrouble: vi.fn(),
    onConflict: vi.fn(),
    onChangedElsewhere: vi.fn(),
  };
  const files = new WorkingFiles(library, host);
  async function open(id: string): Promise<LoadedFile> {
    opened = await files.loadFile(id);
    if (!opened) throw new Error('The file is not read.');
    return opened;
  }
  return { files, host, open };
}
