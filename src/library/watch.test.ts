import { expect, it } from 'vitest';
import { emptyLibrary } from '../testing/library';
import { SETTLED, SETTLED_UNFINISHED, Watch, type FoundFile } from './watch';

const found = (name: string, bytes: string, lastModified = 1): FoundFile => ({
  file: new File([bytes], name, { lastModified }),
  folder: 'Scans',
});
const watchOf = async (library = emptyLibrary()): Promise<Watch> => new Watch(await library, async () => undefined);

async function lookTwice(watch: Watch, ...files: FoundFile[]): Promise<number> {
  return (await watch.look(files, 0)) + (await watch.look(files, SETTLED));
}

it('takes a file only once it has stopped growing', async () => {
  const watch = await watchOf();
  expect(await watch.look([found('a', 'x'), found('empty', '')], 0)).toBe(0);
  expect(await watch.look([found('a', 'xx'), found('empty', '')], SETTLED)).toBe(0);
  expect(await watch.look([found('a', 'xx'), found('empty', '')], 2 * SETTLED - 1)).toBe(0);
  expect(await watch.look([found('a', 'xx'), found('empty', '')], 2 * SETTLED)).toBe(1);
});

it('waits longer for a PDF that lacks its end', async () => {
  const watch = await watchOf();
  const files = [found('half', '%PDF-1.4'), found('whole', '%PDF-1.4 %%EOF\n')];
  expect([await lookTwice(watch, ...files), await watch.look(files, SETTLED_UNFINISHED)]).toEqual([1, 1]);
});

it('takes no file twice: in another tab, renamed, touched, or deleted from the library', async () => {
  const library = emptyLibrary();
  expect(await lookTwice(await watchOf(library), found('a', 'x'))).toBe(1);
  const [stored] = await (await library).inbox();
  expect(stored).toMatchObject({ name: 'a', folder: 'Scans', stage: 'waiting' });
  await (await library).remove([stored!.id]);
  const other = await watchOf(library);
  for (const same of [found('a', 'x'), found('b', 'x'), found('a', 'x', 2)])
    expect(await lookTwice(other, same)).toBe(0);
  expect(await lookTwice(other, found('a', 'the next scan', 3))).toBe(1);
  expect((await (await library).settings()).map(({ local }) => local)).toEqual([true]);
});

it('passes over what lay there before, and tries a file again that could not be opened', async () => {
  const watch = await watchOf();
  await watch.passOver([found('old', 'x')]);
  const held = found('new', 'y');
  held.file.arrayBuffer = () => Promise.reject(new Error('in use'));
  expect(await lookTwice(watch, found('old', 'x'), held)).toBe(0);
  expect(await watch.look([found('old', 'x'), found('new', 'y')], SETTLED)).toBe(1);
});
