import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, it, vi } from 'vitest';
import { causeOf } from '../messages/message';
import { english } from '../messages/words';
import { NO_KNOWLEDGE } from '../model/knowledge';
import { page } from '../testing/drawn-page';
import { addRead, addWaiting, emptyLibrary, invoiceOf } from '../testing/library';
import { bill, pointing, taught } from '../testing/teaching';
import { backUp } from './backup';
import type { Library } from './library';
import { merged } from './merge';
import { newFile } from './new-file';
import { BackupError, restore } from './restore';

const ruleOf = (id: string, caption: string) => ({ id, field: 'orderNumber', captions: [caption], side: 'either' });
const knowing = (...rules: unknown[]) => ({ key: 'knowledge', value: { ...NO_KNOWLEDGE, rules } });
const SOUND = { added: 0, known: 0, unread: [], damaged: [], hasDamagedSettings: false };

async function filled() {
  const library = await emptyLibrary();
  const ids = [await addRead(library, 'a.pdf', { total: '1.00' }), await addWaiting(library, 'ü/b.pdf')] as const;
  await library.putSettings([knowing(ruleOf('1', 'Ref')), { key: 'folder', value: 'here', local: true }]);
  return { library, ids, bytes: new Uint8Array(await (await backUp(library)).arrayBuffer()) };
}

const blobOf = (bytes: Uint8Array) => new Blob([new Uint8Array(bytes)]);

it('restores files, their bytes, the queue and the shared settings', async () => {
  const { library, ids, bytes } = await filled();
  const other = await emptyLibrary();
  expect(await restore(other, blobOf(bytes))).toEqual({ ...SOUND, added: 2 });
  for (const id of ids) {
    const [before, after] = [await library.load(id), await other.load(id)];
    expect(after).toEqual(before);
    expect(await after!.original.blob.text()).toBe(before!.facts.name);
  }
  expect(await other.settings()).toEqual([knowing(ruleOf('1', 'Ref'))]);
});

it('overwrites no later correction or rule', async () => {
  const { library, ids, bytes } = await filled();
  await library.save(ids[0], 1, { invoices: [invoiceOf({ total: '2.00' })] }, []);
  const later = knowing(ruleOf('2', 'PO'), ruleOf('1', 'Job'));
  await library.putSettings([later]);
  expect(await restore(library, blobOf(bytes))).toEqual({ ...SOUND, known: 2 });
  expect((await library.load(ids[0]))!.facts.gist!.total).toBe('2.00');
  expect(await library.database.settings.get('knowledge')).toEqual(later);
});

const namesIn = async (library: Library) => (await library.database.files.toArray()).map(({ name }) => name).sort();

/** With one entry's text changed, as an editor would leave it. */
function edited(bytes: Uint8Array, name: string, change: (text: string) => string): Blob {
  const entries = unzipSync(bytes);
  return blobOf(zipSync({ ...entries, [name]: strToU8(change(strFromU8(entries[name]!))) }, { level: 0 }));
}

async function unpack(library: Library, id: string): Promise<void> {
  const partOf = (path: string) => newFile(new File([path], path), { order: 1, origin: { id, name: 'z.zip', path } });
  await library.add([await partOf('one'), await partOf('two')], id);
}

it.each([0, 1, 2])('holds the files of an archive that is unpacked after %i files are backed up', async (count) => {
  const library = await emptyLibrary();
  const [, archive] = [
    await addWaiting(library, 'a'),
    await addWaiting(library, 'z.zip'),
    await addWaiting(library, 'b'),
  ];
  const load = library.load.bind(library);
  let loaded = 0;
  vi.spyOn(library, 'load').mockImplementation(async (id) => {
    if (loaded++ === count) await unpack(library, archive);
    return load(id);
  });
  const other = await emptyLibrary();
  await restore(other, await backUp(library));
  expect(await namesIn(other)).toEqual(['a', 'b', 'one', 'two']);
});

it('does not bring back an archive that has since been unpacked', async () => {
  const library = await emptyLibrary();
  const archive = await addWaiting(library, 'z.zip');
  const backup = await backUp(library);
  await unpack(library, archive);
  expect(await restore(library, backup)).toEqual({ ...SOUND, known: 1 });
});

it.each(['kept/', 'a/b/'])('restores a backup that lies in the folder %s', async (folder) => {
  const entries = Object.entries(unzipSync((await filled()).bytes)).map(([name, bytes]) => [folder + name, bytes]);
  const packed = zipSync({ '__MACOSX/._tallyproof-backup.json': strToU8(''), ...Object.fromEntries(entries) });
  expect(await restore(await emptyLibrary(), blobOf(packed))).toEqual({ ...SOUND, added: 2 });
});

it('names a file whose bytes are gone, and restores the rest', async () => {
  const { ids, bytes } = await filled();
  const { [`originals/${ids[0]}`]: gone, ...rest } = unzipSync(bytes);
  expect(await restore(await emptyLibrary(), blobOf(zipSync(rest)))).toEqual({
    ...SOUND,
    added: 1,
    damaged: ['a.pdf'],
  });
});

it.each([
  ['a total that is no number', (text: string) => text.replace('"1.00"', '"1,00"'), 'a.pdf'],
  ['a record that is cut short', (text: string) => text.slice(0, 9), undefined],
])('queues the original of %s to be read again', async (_, change, name) => {
  const [{ ids, bytes }, other] = [await filled(), await emptyLibrary()];
  const outcome = await restore(other, edited(bytes, `files/${ids[0]}.json`, change));
  expect(outcome).toEqual({ ...SOUND, added: 2, unread: [name ?? ids[0]] });
  const { facts, contents, original } = (await other.load(ids[0]))!;
  expect([facts.stage, contents, await original.blob.text()]).toEqual(['waiting', undefined, 'a.pdf']);
});

it.each([
  [[{ key: 'export', value: null }, { key: 'knowledge', value: null }, null], []],
  [[{ key: 'watch.folder', value: 7 }], []],
  [[{ key: 'export', value: { a: '1', b: [] } }], [{ key: 'export', value: { a: '1' } }]],
  [[knowing(null, ruleOf('1', 'Ref'), { id: '2' })], [knowing(ruleOf('1', 'Ref'))]],
])('takes the sound part of the settings %j', async (settings, stored) => {
  const library = await emptyLibrary();
  const backup = zipSync({ 'tallyproof-backup.json': strToU8(JSON.stringify({ version: 2, files: [], settings })) });
  expect(await restore(library, blobOf(backup))).toEqual({ ...SOUND, hasDamagedSettings: true });
  expect(await library.settings()).toEqual(stored);
});

it('finds no damage in a lesson', async () => {
  const [library, drawn] = [await emptyLibrary(), page(bill({ notes: 'Docket: K-7781' }))];
  const value = taught(drawn, 'orderNumber', pointing(drawn, 'K-7781'));
  await library.putSettings([{ key: 'knowledge', value }]);
  expect([value.suppliers.length, await restore(await emptyLibrary(), await backUp(library))]).toEqual([1, SOUND]);
});

const released = (name: string) => readFileSync(new URL(`../../e2e/released/${name}.zip`, import.meta.url));

it.each(['backup-1', 'backup-1-exported', 'backup-1-whole'])('finds no damage in the released %s', async (name) => {
  expect(await restore(await emptyLibrary(), blobOf(released(name)))).toEqual({ ...SOUND, added: expect.any(Number) });
});

it('restores every file, and can sum them, whichever value of a record is spoilt', async () => {
  const library = await emptyLibrary();
  await restore(library, blobOf(released('backup-1-exported')));
  const bytes = new Uint8Array(await (await backUp(library)).arrayBuffer());
  const name = Object.keys(unzipSync(bytes))[0]!;
  const wrong = fc.constantFrom<unknown>(undefined, null, '1,00', -1, [], {}, [null]);
  const property = fc.asyncProperty(fc.array(fc.nat(), { maxLength: 5 }), wrong, async (turns, value) => {
    const other = await emptyLibrary();
    const backup = edited(bytes, name, (text) => {
      const entry = JSON.parse(text);
      let [holder, key] = [entry.contents.invoices, '0'];
      for (const turn of turns) {
        const keys = typeof holder[key] === 'object' ? Object.keys(holder[key]) : [];
        if (keys.length > 0) [holder, key] = [holder[key], keys[turn % keys.length]!];
      }
      holder[key] = value;
      return JSON.stringify(entry);
    });
    await restore(other, backup);
    expect(await namesIn(other)).toEqual(await namesIn(library));
    for (const { total = '0' } of await other.database.summaries.toArray()) expect(total).toMatch(/^-?[\d.]+$/);
  });
  await fc.assert(property, { seed: 7, numRuns: 60 });
});

it.each([
  ['cut short', strToU8('Buy milk')],
  ['not a Tallyproof backup', zipSync({ 'a.pdf': strToU8('a') })],
  ['several backups', zipSync({ 'a/tallyproof-backup.json': strToU8(''), 'b/tallyproof-backup.json': strToU8('') })],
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
    if (file) expect(await file.original.blob.text()).toBe('a.pdf');
    if (file?.facts.gist) expect(file.facts.gist.total).toBe('1.00');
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
