import fc from 'fast-check';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { causeOf } from '../messages/message';
import { english } from '../messages/words';
import { addRead, addWaiting, emptyLibrary, invoiceOf } from '../testing/library';
import { backUp, BackupError, restore } from './backup';
import { merged } from './merge';

async function filled() {
  const library = await emptyLibrary();
  const ids = [await addRead(library, 'a.pdf', { total: '1.00' }), await addWaiting(library, 'ü/b.pdf')] as const;
  await library.putSettings([
    { key: 'rules', value: [{ id: 1, caption: 'Ref' }] },
    { key: 'folder', value: 'here', local: true },
  ]);
  return { library, ids, bytes: new Uint8Array(await (await backUp(library)).arrayBuffer()) };
}

const blobOf = (bytes: Uint8Array) => new Blob([new Uint8Array(bytes)]);

it('restores files, their bytes, the queue and the shared settings', async () => {
  const { library, ids, bytes } = await filled();
  const other = await emptyLibrary();
  expect(await restore(other, blobOf(bytes))).toEqual({ added: 2, known: 0, damaged: 0 });
  for (const id of ids) {
    const [before, after] = [await library.load(id), await other.load(id)];
    expect(after).toEqual(before);
    expect(await after!.original.blob.text()).toBe(before!.facts.name);
  }
  expect(await other.settings()).toEqual([{ key: 'rules', value: [{ id: 1, caption: 'Ref' }] }]);
});

it('overwrites no later correction or rule', async () => {
  const { library, ids, bytes } = await filled();
  await library.save(ids[0], 1, { invoices: [invoiceOf({ total: '2.00' })] }, []);
  await library.putSettings([{ key: 'rules', value: [{ id: 2 }, { id: 1, caption: 'Job' }] }]);
  expect(await restore(library, blobOf(bytes))).toEqual({ added: 0, known: 2, damaged: 0 });
  expect((await library.load(ids[0]))!.facts.gist!.total).toBe('2.00');
  expect((await library.database.settings.get('rules'))!.value).toEqual([{ id: 2 }, { id: 1, caption: 'Job' }]);
});

it('restores the rest around a damaged file', async () => {
  const { ids, bytes } = await filled();
  const spoilt = zipSync({ ...unzipSync(bytes), [`files/${ids[0]}.json`]: strToU8('{"facts":') });
  expect(await restore(await emptyLibrary(), blobOf(spoilt))).toEqual({ added: 1, known: 0, damaged: 1 });
});

it.each([
  ['cut short', strToU8('Buy milk')],
  ['not a Tallyproof backup', zipSync({ 'a.pdf': strToU8('a') })],
  ['later Tallyproof', zipSync({ 'tallyproof-backup.json': strToU8('{"version":3}') })],
  ['damaged', zipSync({ 'tallyproof-backup.json': strToU8('null') })],
])('refuses with "%s"', async (words, bytes) => {
  const refusal: unknown = await restore(await emptyLibrary(), blobOf(bytes)).catch((error: unknown) => error);
  expect(refusal).toBeInstanceOf(BackupError);
  expect(english.say(causeOf(refusal))).toContain(words);
});

it('never restores changed bytes, whichever byte of the backup is spoilt', async () => {
  const { ids, bytes } = await filled();
  const property = fc.asyncProperty(fc.nat(bytes.length - 1), async (at) => {
    const other = await emptyLibrary();
    await restore(other, blobOf(bytes.with(at, bytes[at]! ^ 0x55))).catch((error) =>
      expect(error).toBeInstanceOf(BackupError),
    );
    const file = await other.load(ids[0]);
    if (file) expect([await file.original.blob.text(), file.facts.gist!.total]).toEqual(['a.pdf', '1.00']);
  });
  await fc.assert(property, { seed: 3, numRuns: 40 });
});

it('merges a setting with itself, or into nothing, without a change', () => {
  const property = fc.property(fc.json(), (text) => {
    const value = JSON.parse(text) ?? 0;
    for (const own of [value, undefined]) expect(JSON.stringify(merged(own, value))).toBe(JSON.stringify(value));
  });
  fc.assert(property, { seed: 5 });
});
