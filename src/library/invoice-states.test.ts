import { expect, it, vi } from 'vitest';
import { message } from '../messages/message';
import { addRead, emptyLibrary } from '../testing/library';
import { tabOn } from '../testing/working-files';
import { markApproved, markExported, markReopened } from './invoice-states';

/** Of three files, the first is open. */
async function three() {
  const library = await emptyLibrary();
  const refs = [];
  for (const total of ['1.00', '2.00', '3.00'])
    refs.push({ fileId: await addRead(library, total, { total }), page: 1 });
  const tab = tabOn(library);
  await tab.open(refs[0]!.fileId);
  const ids = refs.map(({ fileId }) => fileId);
  const states = async () => (await library.database.files.bulkGet(ids)).map((file) => file?.gist?.state);
  return { library, refs, states, ...tab };
}

it('approves open and stored invoices that pass a test, and names each only once', async () => {
  const { refs, files, host, states } = await three();
  const approved = await markApproved(files, refs, ({ fields }) => fields.total?.value !== '3.00');
  expect(new Set(approved)).toEqual(new Set(refs.slice(0, 2)));
  expect(await states()).toEqual(['approved', 'approved', undefined]);
  expect(host.opened()?.reading.invoices[0]?.state).toBe('approved');
  expect(await markApproved(files, refs)).toEqual(refs.slice(2));
  expect(host.onChangedElsewhere).not.toHaveBeenCalled();
});

it('reopens an approval but no export', async () => {
  const { refs, files, states } = await three();
  await markApproved(files, refs);
  await markExported(files, refs.slice(0, 2));
  await markReopened(files, refs);
  expect(await states()).toEqual(['exported', 'exported', undefined]);
});

it('tells of a disk that refuses the change', async () => {
  const { library, refs, files, host, states } = await three();
  vi.spyOn(library, 'restate').mockRejectedValue('full');
  await markExported(files, refs);
  expect(host.onTrouble).toHaveBeenCalledWith('full', message('storing.notMarked'));
  expect(await states()).toEqual([undefined, undefined, undefined]);
});
