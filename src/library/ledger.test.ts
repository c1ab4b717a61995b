import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { said } from '../testing/drawn-page';
import { addRead, addWaiting, emptyLibrary, invoiceOf, type Facts } from '../testing/library';
import { Ledger } from './ledger';
import type { Library } from './library';
import { markOf } from './marks';

const FIRST: Facts = {
  'seller.name': 'Alder Joinery Ltd',
  invoiceNumber: 'AJ-2041',
  issueDate: '2025-03-14',
  total: '120.00',
  iban: 'GB82WEST12345698765432',
};
const NEXT: Facts = { ...FIRST, invoiceNumber: 'AJ-2077', issueDate: '2025-04-14' };
const MOVED: Facts = { ...NEXT, iban: 'DE89370400440532013000' };

function cautions(...all: Facts[]) {
  const marks = all.map((facts, order) => markOf({ id: `${order}`, name: `${order}.pdf`, order }, invoiceOf(facts)));
  return marks.map((mark) =>
    new Ledger(marks)
      .cautionsOf(mark)
      .map(({ code }) => code)
      .join(),
  );
}

describe('duplicates', () => {
  it.each<[string, Facts]>([
    ['the same seller and number', { ...FIRST, total: '99.00' }],
    [
      'a scan that has O for 0 and no legal form',
      { ...FIRST, invoiceNumber: 'AJ 2O41', 'seller.name': 'ALDER JOINERY' },
    ],
    ['a scan whose logo gives another name', { ...FIRST, 'seller.name': 'Fine woodwork' }],
    ['a scan whose number is in doubt', { ...FIRST, invoiceNumber: 'AJ-2841?' }],
  ])('warns of %s', (_, later) => expect(cautions(FIRST, later)).toEqual(['', 'duplicate']));

  it.each<[string, Facts]>([
    ['the next month', NEXT],
    ['a second sale of the day', { ...FIRST, invoiceNumber: 'AJ-2042' }],
    ["another seller's same number", { ...FIRST, 'seller.name': 'Birch Cafe Ltd', total: '8.00' }],
    ['a series that starts again', { ...FIRST, issueDate: '2026-03-02', total: '8.00' }],
    ['the credit note that cancels it', { ...FIRST, documentType: 'credit-note' }],
  ])('does not warn of %s', (_, later) => expect(cautions(FIRST, later)).toEqual(['', '']));
});

describe('bank accounts', () => {
  it('warns of each invoice with the new account, and not of the old one', () => {
    const later = [
      { ...MOVED, invoiceNumber: 'AJ-3' },
      { ...NEXT, invoiceNumber: 'AJ-4' },
    ];
    expect(cautions(FIRST, MOVED, ...later)).toEqual(['', 'bank-account', 'bank-account', '']);
  });

  it('knows a supplier by its VAT number, unless that is the buyer’s', () => {
    const id = { 'seller.vatId': 'GB123456782' };
    const renamed = { ...MOVED, ...id, 'seller.name': 'Rowan Fittings' };
    expect(cautions({ ...FIRST, ...id }, renamed)).toEqual(['', 'bank-account']);
    expect(cautions({ ...FIRST, ...id }, { ...renamed, 'buyer.vatId': 'GB123456782' })).toEqual(['', '']);
  });

  it('finds a domestic number in its IBAN', () => {
    expect(cautions(FIRST, { ...NEXT, iban: '', accountNumber: '98765432' })).toEqual(['', '']);
    expect(cautions(FIRST, { ...NEXT, iban: '', accountNumber: '55501234' })).toEqual(['', 'bank-account']);
  });
});

describe('in the library', () => {
  const stored = async (library: Library, id: string) =>
    (await library.load(id))!.contents!.invoices[0]!.warnings.map(({ code }) => code).join();

  it('warns of the same bytes, until the first file is deleted', async () => {
    const library = await emptyLibrary();
    const [first, second] = [await addRead(library, 'a.pdf', {}, 'same'), await addRead(library, 'b.pdf', {}, 'same')];
    expect(said((await library.load(second))!.contents!.invoices[0]!.warnings[0]!.message)).toContain('a.pdf');
    expect(await library.originalOf({ fileId: second, page: 1 })).toMatchObject({ fileId: first, page: 1 });
    expect(await library.originalOf({ fileId: first, page: 1 })).toBeUndefined();
    await library.remove([first]);
    expect(await stored(library, second)).toBe('');
  });

  it('trusts a new account once an invoice with it is approved', async () => {
    const library = await emptyLibrary();
    await addRead(library, 'a.pdf', FIRST);
    const second = await addRead(library, 'b.pdf', MOVED);
    const third = await addRead(library, 'c.pdf', { ...MOVED, invoiceNumber: 'AJ-3' });
    await library.save(second, 1, { invoices: [{ ...invoiceOf(MOVED), state: 'exported' }] }, []);
    expect(await stored(library, third)).toBe('bank-account');
    await library.save(second, 2, { invoices: [{ ...invoiceOf(MOVED), approvedAt: '2025-05-01' }] }, []);
    expect(await stored(library, third)).toBe('');
  });

  it('gives the same cautions in whatever order the files are read', async () => {
    const kinds = fc.constantFrom(FIRST, NEXT, MOVED, { ...FIRST, 'seller.name': 'Birch Cafe' });
    const files = fc.array(fc.record({ facts: kinds, turn: fc.nat() }), { maxLength: 5 });
    const property = fc.asyncProperty(files, async (given) => {
      const library = await emptyLibrary();
      const added = [];
      for (const [at, file] of given.entries()) added.push({ ...file, id: await addWaiting(library, `${at}.pdf`) });
      for (const { id, facts } of added.toSorted((a, b) => a.turn - b.turn))
        await library.finish(id, { invoices: [invoiceOf(facts)] }, []);
      const found = await Promise.all(added.map(({ id }) => stored(library, id)));
      expect(found).toEqual(cautions(...given.map(({ facts }) => facts)));
    });
    await fc.assert(property, { seed: 7, numRuns: 30 });
  });
});
