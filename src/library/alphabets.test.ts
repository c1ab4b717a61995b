import { expect, it } from 'vitest';
import { addRead, addWaiting, emptyLibrary, invoiceOf, type Facts } from '../testing/library';
import type { Library } from './library';
import { metLanguages } from './met-languages';
import { soundPartOf } from './setting-shapes';

// Libraries of the releases whose keys left out Greek and Cyrillic letters, and that stored all their languages.

const IBAN = 'GB82WEST12345698765432';
const MARCH: Facts = { 'seller.name': 'Ромашка', invoiceNumber: 'СЧ-41', issueDate: '2025-03-14', total: '120.00' };

const warningsOf = async (library: Library, id: string) =>
  (await library.load(id))!.contents!.invoices[0]!.warnings.map(({ code }) => code);

it('knows a copy of an invoice that was marked under the earlier keys', async () => {
  const library = await emptyLibrary();
  await addRead(library, 'first.pdf', MARCH);
  await library.database.marks.toCollection().modify({ edition: 2, keys: ['name ромашка', 'number 4i'] });
  await library.upgrade();
  expect(await warningsOf(library, await addRead(library, 'second.pdf', MARCH))).toEqual(['duplicate']);
});

it("keeps a supplier's accounts, though all its invoices were deleted", async () => {
  const library = await emptyLibrary();
  const past = [{ fileName: 'old.pdf', date: '2024-01-05', accounts: [{ field: 'iban' as const, number: IBAN }] }];
  await library.database.sellers.put({ id: 'ромашка||', name: 'Ромашка', keys: ['name ромашка'], past, verdicts: [] });
  await library.upgrade();
  const id = await addRead(library, 'new.pdf', { ...MARCH, iban: 'DE89370400440532013000' });
  expect(await warningsOf(library, id)).toHaveLength(1);
  expect(await library.database.sellers.toArray()).toMatchObject([{ name: 'Ромашка', past }]);
});

it('folds the words of earlier lessons as those of a page are folded', async () => {
  const knowledgeWith = (total: string, date: string) => ({
    suppliers: [
      {
        likenesses: [{ letterhead: [date] }],
        lessons: [
          { field: 'total', places: [{ left: total, above: '', right: '', under: 'iban', around: [[date, 0, 1]] }] },
          { field: 'columns', headings: [{ word: total }] },
        ],
      },
    ],
  });
  const [library, today] = [await emptyLibrary(), knowledgeWith('σynoλo', 'дata')];
  for (const value of [knowledgeWith('σύνολο', 'дата'), today]) {
    await library.putSettings([{ key: 'knowledge', value }]);
    expect(await library.settings()).toEqual([{ key: 'knowledge', value: today }]);
  }
});

it('tells which languages a library has met', async () => {
  const library = await emptyLibrary();
  for (const language of ['pl', 'de', 'pl'])
    await library.finish(await addWaiting(library, 'a.pdf'), { invoices: [{ ...invoiceOf({}), language }] }, []);
  await addWaiting(library, 'waiting.pdf');
  expect((await metLanguages(library.database)).sort()).toEqual(['de', 'pl']);
});

it('restores the picked languages, and nothing else among them', () => {
  expect(soundPartOf('languages', ['de', 7, '../x', 'el'])).toEqual(['de', 'el']);
  expect(soundPartOf('languages', 'de')).toBeUndefined();
});
