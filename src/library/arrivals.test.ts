import { expect, it, vi } from 'vitest';
import { emptyLibrary } from '../testing/library';
import { webLocks } from '../testing/locks';
import { addToLibrary } from './add-files';
import { neverArrived } from './arrivals';
import type { Library } from './library';

const found = (...names: string[]) => names.map((name) => ({ file: new File([name], name), folder: 'Scans' }));
const pile = found(...Array.from({ length: 53 }, (_, at) => String(at)));
const none = async () => undefined;
const missed = async (library: Library) => (await neverArrived(library, webLocks())).paths;

/** A library as a tab leaves it that ends after the first group of the pile: nothing more is written. */
async function cutOff(): Promise<Library> {
  const library = await emptyLibrary();
  const add = library.add.bind(library);
  vi.spyOn(library, 'add').mockImplementationOnce(add).mockRejectedValueOnce('ended');
  vi.spyOn(library.database.settings, 'delete').mockRejectedValueOnce('ended');
  await addToLibrary(library, pile, none, webLocks());
  return library;
}

it('names the files that were not copied, until they are added again or forgotten', async () => {
  const library = await cutOff();
  expect(await missed(library)).toEqual(['Scans/50', 'Scans/51', 'Scans/52']);
  await addToLibrary(library, [{ file: new File(['51'], '51') }, { file: new File(['another'], '52') }], none);
  expect(await missed(library)).toEqual(['Scans/50', 'Scans/52']);
  await (await neverArrived(library)).forget();
  expect(await library.settings()).toEqual([]);
});

it.each([webLocks(), undefined])('does not miss files that are still being copied', async (locks) => {
  const library = await emptyLibrary();
  let looking: ReturnType<typeof neverArrived> | undefined;
  await addToLibrary(library, pile, async () => void (looking ??= neverArrived(library, locks)), locks);
  expect([(await looking)?.paths, await library.settings()]).toEqual([[], []]);
});
