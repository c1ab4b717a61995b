import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { Dexie } from 'dexie';
import { IDBFactory, IDBKeyRange } from 'fake-indexeddb';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { message } from '../messages/message';
import type { Invoice } from '../model/invoice';
import { said } from '../testing/drawn-page';
import { addRead, addWaiting, emptyLibrary, invoiceOf, type Facts } from '../testing/library';
import { backUp } from './backup';
import { createDatabase } from './database';
import { compared } from './ledger';
import { Library } from './library';
import { restore } from './restore';
import { forgetting, merging, parting, trusting } from './supplier-edits';
import { suppliersOf } from './suppliers';

const [OLD, NEW] = ['GB82WEST12345698765432', 'DE89370400440532013000'];
const MARCH: Facts = {
  'seller.name': 'Rowan Tiles Ltd',
  'seller.vatId': 'GB111111111',
  invoiceNumber: 'R-1',
  issueDate: '2025-03-14',
  total: '120.00',
  currency: 'GBP',
  iban: OLD,
};
const JUNE: Facts = { ...MARCH, invoiceNumber: 'R-2', issueDate: '2025-06-02', iban: NEW };
const JULY: Facts = { ...MARCH, invoiceNumber: 'R-3', issueDate: '2025-07-02' };
const RENAMED: Facts = { ...JUNE, 'seller.name': 'Larch Floors', 'seller.vatId': 'GB222222222' };

const contentsOf = async (library: Library, id: string) => (await library.load(id))!.contents!;
const warningsOf = async (library: Library, id: string) => (await contentsOf(library, id)).invoices[0]?.warnings ?? [];
const codes = (library: Library, ...ids: string[]) =>
  Promise.all(ids.map(async (id) => (await warningsOf(library, id)).map(({ code }) => code).join()));
const suppliers = async ({ database }: Library) =>
  suppliersOf(await database.marks.toArray(), await database.sellers.toArray()).sort((a, b) =>
    a.key < b.key ? -1 : 1,
  );

let clock = Date.UTC(2025, 8);
const now = () => new Date(clock++).toISOString();
const restate = (library: Library, fileId: string, state: Partial<Invoice>) =>
  library.restate([{ fileId, page: 1 }], () => state);
const approve = (library: Library, id: string) => restate(library, id, { state: 'approved', approvedAt: now() });
const reopen = (library: Library, id: string) => restate(library, id, { state: undefined, approvedAt: undefined });
const exportOne = (library: Library, id: string) => restate(library, id, { state: 'exported', exportedAt: now() });

async function discard(library: Library, id: string) {
  const { facts, contents } = (await library.load(id))!;
  const others = contents!.invoices.map((invoice) => ({
    pages: invoice.pages,
    kind: 'copy' as const,
    reason: message('aside.discarded'),
    invoice,
  }));
  if (others.length > 0) await library.save(id, facts.revision, { invoices: [], others }, []);
}

async function libraryOf(...all: Facts[]) {
  const [library, ids] = [await emptyLibrary(), [] as string[]];
  for (const [at, facts] of all.entries()) ids.push(await addRead(library, `${at}.pdf`, facts));
  return [library, ...ids] as [Library, string, string, string];
}

describe('a file that is read late', () => {
  it.each([
    ['duplicate', MARCH, approve],
    ['duplicate', MARCH, exportOne],
    ['bank-account', { ...JUNE, issueDate: '2025-01-02' }, approve],
  ])('gets the %s warning, and the finished invoice none', async (code, facts, finish) => {
    const library = await emptyLibrary();
    const late = await addWaiting(library, 'locked.pdf');
    const first = await addRead(library, 'first.pdf', MARCH);
    await finish(library, first);
    await library.finish(late, { invoices: [invoiceOf(facts)] }, []);
    expect(await codes(library, first, late)).toEqual(['', code]);
    expect((await library.inbox()).map(({ id }) => id)).toEqual([late]);
  });
});

describe('trust', () => {
  it('outlasts the invoice that showed the usual account, until the supplier is forgotten', async () => {
    const [library, march, june] = await libraryOf(MARCH, JUNE);
    await library.remove([march]);
    expect(said((await warningsOf(library, june))[0]!.message)).toContain(`0.pdf has ${OLD}, and this has ${NEW}`);
    await library.remove([june]);
    await library.editSellers(forgetting((await suppliers(library))[0]!));
    expect(await suppliers(library)).toEqual([]);
  });

  it('goes with an approval that is taken back, and stays after one that is deleted', async () => {
    const [library, , june, july] = await libraryOf(MARCH, JUNE, { ...JULY, iban: NEW });
    await approve(library, june);
    await reopen(library, june);
    expect(await codes(library, june, july)).toEqual(['bank-account', 'bank-account']);
    await approve(library, june);
    await library.remove([june]);
    expect(await codes(library, july)).toEqual(['']);
  });

  it('is given and withdrawn in the record, whatever was approved before', async () => {
    const [library, march, june, july] = (await libraryOf(MARCH, JUNE, JULY)) as [Library, ...string[]];
    const say = async (number: string, isTrusted: boolean) =>
      library.editSellers(trusting((await suppliers(library))[0]!, { field: 'iban', number }, isTrusted));
    await restate(library, march!, { state: 'approved', approvedAt: '2999-01-01T00:00:00.000Z' });
    await say(NEW, true);
    await say(OLD, false);
    expect(await codes(library, march!, june!, july!)).toEqual(['', '', 'bank-account']);
  });
});

it('compares merged suppliers as one, and parted ones as two', async () => {
  const [library, , renamed] = await libraryOf(MARCH, RENAMED);
  const listed = async () => new Set((await library.database.summaries.toArray()).map((row) => row.supplier)).size;
  const [larch, rowan] = await suppliers(library);
  await library.editSellers(merging(larch!, rowan!));
  expect([await codes(library, renamed), await listed()]).toEqual([['bank-account'], 1]);
  const [both] = await suppliers(library);
  await library.editSellers(parting(both!, both!.sellers[0]!));
  expect([await codes(library, renamed), await listed()]).toEqual([[''], 2]);
});

it('keeps two names apart that share a number, once a person has parted them', async () => {
  const other = { ...JUNE, 'seller.name': 'Larch Floors' };
  const [library, , larch] = await libraryOf(MARCH, other);
  const [both] = await suppliers(library);
  await library.editSellers(parting(both!, both!.sellers[0]!));
  const later = await addRead(library, 'later.pdf', { ...other, invoiceNumber: 'L-9', 'seller.companyId': '5550123' });
  expect(await codes(library, larch, later)).toEqual(['', '']);
});

describe('a discarded duplicate', () => {
  it('comes back with a warning when its original is deleted', async () => {
    const [library, original, copy] = await libraryOf(MARCH, MARCH);
    await discard(library, copy);
    expect((await contentsOf(library, copy)).invoices).toEqual([]);
    await library.remove([original]);
    expect(await codes(library, copy)).toEqual(['possible-copy']);
    expect((await library.database.summaries.toArray()).map(({ fileId }) => fileId)).toEqual([copy]);
  });

  it('stays discarded through a backup, in which it stands before its original', async () => {
    const [library, copy, original] = await libraryOf(MARCH, MARCH);
    await approve(library, original);
    await discard(library, copy);
    const other = await emptyLibrary();
    await restore(other, await backUp(library));
    expect((await contentsOf(other, copy)).invoices).toEqual([]);
  });
});

describe('what was stored', () => {
  async function withManifest(library: Library, change: object) {
    const entries = unzipSync(new Uint8Array(await (await backUp(library)).arrayBuffer()));
    const manifest = { ...JSON.parse(strFromU8(entries['tallyproof-backup.json']!)), ...change };
    const zip = zipSync({ ...entries, 'tallyproof-backup.json': strToU8(JSON.stringify(manifest)) });
    return new Blob([new Uint8Array(zip)]);
  }

  it('a backup keeps the records, and a second restore adds nothing', async () => {
    const [library, march, renamed] = await libraryOf(MARCH, RENAMED);
    const [larch, rowan] = await suppliers(library);
    await library.editSellers(merging(larch!, rowan!));
    await approve(library, march);
    await library.remove([march]);
    const [other, backup] = [await emptyLibrary(), await backUp(library)];
    await restore(other, backup);
    await restore(other, backup);
    expect(await other.database.sellers.toArray()).toEqual(await library.database.sellers.toArray());
    expect(await codes(other, renamed)).toEqual(['bank-account']);
  });

  it.each([[undefined], [[null, { name: 7, past: [], verdicts: [] }, { past: [{}], verdicts: [] }]]])(
    'a backup whose records are %j has them built from its invoices',
    async (sellers) => {
      const [library, june, march] = await libraryOf(JUNE, MARCH);
      await approve(library, june);
      const other = await emptyLibrary();
      await restore(other, await withManifest(library, { sellers }));
      expect((await suppliers(other)).map(({ verdicts }) => verdicts.map(({ account }) => account.number))).toEqual([
        [NEW],
      ]);
      expect(await codes(other, june, march)).toEqual(['', 'bank-account']);
    },
  );

  it('a library of version 1 is compared anew, and gets its lost copy back', async () => {
    const [today, june, march, lost] = (await libraryOf(JUNE, MARCH, JULY)) as [Library, ...string[]];
    const options = { indexedDB: new IDBFactory(), IDBKeyRange };
    const old = new Dexie('tallyproof', options);
    old.version(1).stores({
      files: 'id, inbox',
      originals: 'id',
      pages: 'id',
      contents: 'id',
      settings: 'key',
      marks: '[fileId+page], fileId, *keys',
      summaries: '[fileId+page], fileId, [date+order], [state+order]',
      drawers: 'id',
    });
    for (const table of old.tables) await table.bulkPut(await today.database.table(table.name).toArray());
    const cautions = [{ code: 'bank-account', message: 'The bank account has changed.' }];
    const others = [{ pages: [1], kind: 'copy', reason: 'Discarded.', invoice: invoiceOf(JULY) }];
    await old.table('marks').clear();
    await old.table('marks').bulkPut([
      { fileId: june, page: 1, sellers: ['name rowan'], keys: ['name rowan'], iban: NEW, cautions: [] },
      { fileId: march, page: 1, sellers: ['name rowan'], keys: ['name rowan'], iban: OLD, cautions },
    ]);
    await old.table('contents').bulkPut([
      { id: june, contents: { invoices: [invoiceOf(JUNE)] } },
      { id: march, contents: { invoices: [{ ...invoiceOf(MARCH), warnings: cautions }] } },
      { id: lost, contents: { invoices: [], others } },
    ]);
    old.close();

    const library = new Library(createDatabase(options));
    await library.upgrade();
    expect(await codes(library, march!, june!, lost!)).toEqual(['', 'bank-account', 'possible-copy']);
    let changes = 0;
    library.subscribe(() => changes++);
    await library.upgrade();
    expect(changes).toBe(0);
  });
});

describe('in any order', () => {
  const facts = fc
    .record({
      'seller.name': fc.constantFrom('Rowan Tiles Ltd', 'ROWAN TILES', 'Rowan Tiles GmbH', 'Larch Floors'),
      'seller.vatId': fc.constantFrom('GB111111111', 'GB222222222', ''),
      invoiceNumber: fc.constantFrom('R-1', 'R-2', 'R-10', 'R-2?'),
      issueDate: fc.constantFrom('2025-03-14', '2025-06-02', ''),
      total: fc.constantFrom('120.00', '80.00'),
      iban: fc.constantFrom(OLD, NEW, ''),
    })
    .map((one): Facts => one);
  const turned = <Item>(items: Item[], turns: number[]) =>
    items
      .map((item, at) => ({ item, turn: turns[at]! }))
      .sort((a, b) => a.turn - b.turn)
      .map(({ item }) => item);
  const turns = fc.array(fc.nat(), { minLength: 6, maxLength: 6 });

  it('the same invoices are warned of', async () => {
    const files = fc.array(fc.record({ facts, isApproved: fc.boolean() }), { minLength: 2, maxLength: 6 });
    const property = fc.asyncProperty(files, turns, turns, async (given, adding, reading) => {
      const named = given.map((file, at) => ({ ...file, name: `${at}.pdf`, approvedAt: now() }));
      async function outcome(added: typeof named, read: typeof named) {
        const [library, ids] = [await emptyLibrary(), new Map<string, string>()];
        for (const { name } of added) ids.set(name, await addWaiting(library, name));
        for (const { name, facts, isApproved, approvedAt } of read)
          await library.finish(
            ids.get(name)!,
            { invoices: [{ ...invoiceOf(facts), ...(isApproved && { approvedAt }) }] },
            [],
          );
        const warnings = await Promise.all(named.map(({ name }) => warningsOf(library, ids.get(name)!)));
        const marks = (await library.database.marks.toArray()).sort((a, b) => a.fileName.localeCompare(b.fileName));
        // Of two copies that wait and have one date, either may be the original.
        const pairs = warnings.flatMap(([first], at) =>
          first?.code === 'duplicate' ? [named[at]!.name, first.message.params!.file as string] : [],
        );
        return {
          suppliers: marks.map(({ supplier }) => supplier),
          accounts: warnings.map((own) => own.filter(({ code }) => code === 'bank-account')),
          approved: warnings.filter((_, at) => named[at]!.isApproved),
          hasCopies: pairs.length > 0,
        };
      }
      expect(await outcome(turned(named, adding), turned(named, reading))).toEqual(await outcome(named, named));
    });
    await fc.assert(property, { seed: 16, numRuns: 20 });
  }, 60_000);

  it('acts leave the warnings that a fresh comparison gives, and lose no invoice', async () => {
    const kinds = ['approve', 'reopen', 'export', 'discard', 'delete', 'edit', 'merge', 'part', 'trust'] as const;
    const acts = fc.array(fc.record({ kind: fc.constantFrom(...kinds), at: fc.nat(), facts }), { maxLength: 8 });
    const property = fc.asyncProperty(fc.array(facts, { minLength: 3, maxLength: 5 }), acts, async (all, steps) => {
      const [library, ...given] = await libraryOf(...all);
      const { marks, sellers } = library.database;
      let ids: string[] = given;
      for (const { kind, at, facts } of steps) {
        const [id, known] = [ids[at % ids.length], await suppliers(library)];
        const [one, next] = [known[at % known.length]!, known[(at + 1) % known.length]!];
        if (!id) break;
        const account = { field: 'iban', number: facts.iban! } as const;
        await {
          approve: () => approve(library, id),
          reopen: () => reopen(library, id),
          export: () => exportOne(library, id),
          discard: () => discard(library, id),
          delete: () => ((ids = ids.filter((other) => other !== id)), library.remove([id])),
          edit: async () =>
            library.save(id, (await library.load(id))!.facts.revision, { invoices: [invoiceOf(facts)] }, []),
          merge: () => library.editSellers(merging(one, next)),
          part: () => library.editSellers(parting(one, one.sellers[0]!)),
          trust: () => library.editSellers(trusting(one, account, at % 2 === 0)),
        }[kind]();
        const stored = await marks.toArray();
        const blank = stored.map((mark) => ({ ...mark, supplier: undefined, cautions: [] }));
        expect(stored).toEqual(compared(blank.toReversed(), await sellers.toArray()).toReversed());
        for (const { fileId, cautions, isDiscarded, supplier } of stored) {
          const shown = (await warningsOf(library, fileId)).filter(({ code }) => code !== 'possible-copy');
          if (isDiscarded) expect(await library.originalOf({ fileId, page: 1 })).toBeDefined();
          else
            expect([shown, (await library.database.summaries.get([fileId, 1]))!.supplier]).toEqual([
              cautions,
              supplier,
            ]);
        }
      }
    });
    await fc.assert(property, { seed: 16, numRuns: 20 });
  }, 60_000);
});
