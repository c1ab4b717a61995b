import fc from 'fast-check';
import { beforeAll, expect, it, vi } from 'vitest';
import { generateDocument } from '../../../tools/generator';
import { asText } from '../../../tools/graph/pages';
import { applyRegrouping } from '../../edit/apply-regrouping';
import { invoiceIn, isInvoice, type FileDocument } from '../../edit/file-documents';
import { toStored } from '../../layout/stored-pages';
import { markExported } from '../../library/invoice-states';
import { isSoundReading } from '../../library/shapes';
import { isCaution } from '../../model/cautions';
import type { Invoice, Slot } from '../../model/invoice';
import { extract, type Extraction } from '../../pipeline/extract';
import { lineValues, taxValues, values } from '../../testing/drawn-page';
import { addWaiting } from '../../testing/library';
import { approve } from './approval';
import { accept } from './cursor';
import { redo, undo } from './history';
import { library } from './library';
import { joinToPrevious, overrule, splitBefore } from './regrouping';
import { addRow, deleteRows } from './rows';
import { getState, openDocuments, setState } from './store';
import { open, select } from './view';
import { saveFiles, workingFiles } from './working-files';

// An edit changes only what it touches. The screen's own acts are done at random to generated files, with no screen.

vi.hoisted(() => {
  vi.stubGlobal('location', { hash: '#private' });
  vi.stubGlobal('navigator', { language: 'en-GB', userAgent: '' });
  vi.stubGlobal('addEventListener', () => undefined);
  vi.stubGlobal('matchMedia', () => ({ matches: false }));
  vi.stubGlobal('HTMLElement', class extends EventTarget {});
});
vi.mock('./client', () => ({ client: { fileOf: (name: string) => new File([], name) } }));
vi.mock('./learning', async (original) => ({ ...(await original<object>()), learnFrom: async () => undefined }));
vi.mock('../../workers/rereader', () => ({
  regroup: async (...[act, touched, pages]: Parameters<typeof applyRegrouping>) =>
    structuredClone(applyRegrouping(act, structuredClone(touched), pages)),
}));

const [SEED, RUNS] = [Number(process.env.ACTS_SEED ?? 16), Number(process.env.ACTS_RUNS ?? 20)];
/** In milliseconds, with room for a busy machine. */
const TIME_A_RUN = 15_000;

const FILES = [
  ['invoice', 'credit-note', 'invoice'],
  ['quote', 'invoice', 'invoice', 'letter'],
  ['invoice', 'quote', 'receipt'],
] as const;
let files: Extraction[];

beforeAll(() => {
  files = FILES.map((kinds, file) => {
    const rowsOf = (at: number): number => (at === file % 2 ? 32 : 3);
    const made = kinds.map((kind, at) => generateDocument({ seed: `acts ${file} ${at}`, kind, rows: rowsOf(at) }));
    return extract(made.flatMap(({ pages }) => pages).map((page, at) => asText(page, at + 1)));
  });
  vi.stubGlobal('document', { getElementById: () => null, querySelectorAll: () => [] });
  vi.useFakeTimers({ toFake: ['Date'], now: new Date('2025-03-14') });
});

const shown = (): FileDocument[] => openDocuments(getState());
const fileId = (): string => getState().openId!;

async function settled(): Promise<FileDocument[]> {
  await saveFiles();
  await new Promise(setImmediate);
  vi.setSystemTime(Date.now() + 1000);
  return shown();
}

async function begin({ pages, invoices, others }: Extraction): Promise<void> {
  await library.clear();
  const id = await addWaiting(library, 'batch.pdf');
  await library.finish(id, { invoices, others }, pages.map(toStored));
  setState({ done: [], undone: [] });
  await open(id);
}

/** As plain JSON, less the library's cautions, which follow from the other documents, and less the named keys. */
const plain = (found: unknown, ...without: string[]): unknown =>
  JSON.parse(
    JSON.stringify(found, (key, part) =>
      without.includes(key) ? undefined : key === 'warnings' ? part.filter((one) => !isCaution(one)) : part,
    ),
  );

const says = (invoice: Invoice) => ({
  fields: values(invoice),
  lines: lineValues(invoice),
  taxes: taxValues(invoice),
});
const filled = (invoice: Invoice): string =>
  JSON.stringify(says(invoice), (_, part) => (part === '' ? undefined : part));
const standing = ({ state, approvedAt, exportedAt }: Invoice) => ({ state, approvedAt, exportedAt });
const overlap = (a: FileDocument, b: { pages: number[] }): boolean => a.pages.some((page) => b.pages.includes(page));

/** All that an undo brings back. An export is no part of that. */
const undoable = (documents: FileDocument[]): unknown =>
  plain(
    documents.map((one) => (isInvoice(one) ? one : { ...one, invoice: undefined })),
    ...['state', 'exportedAt', 'joined'],
  );

/** Some are printed, and some are not, so that what is typed has no place on a page. */
const TEXT_FIELDS = ['invoiceNumber', 'orderNumber', 'paymentReference', 'seller.name', 'buyer.contact'] as const;

function slotIn({ lines }: Invoice, pick: number): Slot {
  const field = TEXT_FIELDS[pick % (TEXT_FIELDS.length + 2)];
  return field || lines.length === 0
    ? { part: 'fields', field: field ?? 'invoiceNumber' }
    : { part: 'lines', row: pick % lines.length, field: 'description' };
}

/** What a run has done so far, against which the file is held after every act. */
class Run {
  private readonly past: unknown[] = [];
  private future: unknown[] = [];
  private readonly exports: Invoice[] = [];
  private texts = 0;

  /** Does an act to one document, and holds that the others stay as they are. */
  private async on(index: number, act: () => unknown, reach = 0): Promise<FileDocument[]> {
    await open(fileId(), index);
    const [before, steps] = [shown(), getState().done.length];
    await act();
    const after = await settled();
    const touched = { pages: before.slice(index - reach, index + 1).flatMap(({ pages }) => pages) };
    const others = (documents: FileDocument[]): unknown => plain(documents.filter((one) => !overlap(one, touched)));
    expect(others(after)).toEqual(others(before));
    if (getState().done.length > steps) {
      this.past.push(undoable(before));
      this.future = [];
    }
    return after;
  }

  private async edit(at: number, act: (invoice: Invoice) => unknown): Promise<[Invoice, Invoice] | []> {
    const invoices = shown().filter(isInvoice);
    const before = invoices[at % invoices.length];
    if (!before) return [];
    const index = shown().indexOf(before);
    return [before, (await this.on(index, () => act(before)))[index] as Invoice];
  }

  async type(at: number, pick: number): Promise<string | undefined> {
    const text = `TYPED${++this.texts}X`;
    const [before, after] = await this.edit(at, (invoice) => accept(slotIn(invoice, pick), text));
    if (!before) return undefined;
    const [slot, expected] = [slotIn(before, pick), says(before)];
    (slot.part === 'fields' ? expected.fields : expected.lines[slot.row])[slot.field] = text;
    expect(says(after)).toEqual(expected);
    expect(standing(after)).toEqual({ exportedAt: before.exportedAt });
    return text;
  }

  async confirm(at: number, pick: number): Promise<void> {
    const [before, after] = await this.edit(at, (invoice) => accept(slotIn(invoice, pick), undefined, true));
    if (before) expect([filled(after), standing(after)]).toEqual([filled(before), standing(before)]);
  }

  async addLine(at: number): Promise<void> {
    const [, added] = await this.edit(at, () => addRow('lines'));
    const slot = added && ({ part: 'lines', row: added.lines.length - 1, field: 'description' } as const);
    if (slot) await this.edit(at, () => accept(slot, `Line${++this.texts}x`));
  }

  async deleteLine(at: number, pick: number): Promise<void> {
    const rowIn = ({ lines }: Invoice): number => pick % lines.length;
    const [before, after] = await this.edit(at, (invoice) => {
      if (invoice.lines.length === 0) return;
      select({ part: 'lines', row: rowIn(invoice), field: 'description' });
      deleteRows();
    });
    if (before) expect(says(after)).toEqual({ ...says(before), lines: lineValues(before).toSpliced(rowIn(before), 1) });
  }

  async approve(at: number): Promise<void> {
    const [before, after] = await this.edit(at, () => approve(true));
    if (!before) return;
    expect(plain(after, 'state', 'approvedAt')).toEqual(plain(before, 'state', 'approvedAt'));
    expect([after.state, typeof after.approvedAt]).toEqual([before.state ?? 'approved', 'string']);
  }

  async export(at: number): Promise<void> {
    const [, after] = await this.edit(at, ({ pages }) =>
      markExported(workingFiles, [{ fileId: fileId(), page: pages[0] }]),
    );
    if (after) this.exports.push(after);
  }

  /** Gives the page at which it has joined. */
  async join(at: number): Promise<number | undefined> {
    if (shown().length < 2) return undefined;
    const index = 1 + (at % (shown().length - 1));
    const [page] = shown()[index].pages;
    await this.on(index, () => joinToPrevious(page), 1);
    return page;
  }

  private splitAt(page: number): Promise<FileDocument[]> {
    const index = shown().findIndex(({ pages }) => pages.includes(page));
    return this.on(index, () => splitBefore(page));
  }

  async split(at: number): Promise<void> {
    const inner = shown().flatMap(({ pages }) => pages.slice(1));
    if (inner.length > 0) await this.splitAt(inner[at % inner.length]);
  }

  async overrule(at: number): Promise<void> {
    const index = at % shown().length;
    await this.on(index, () => overrule(shown()[index]));
  }

  async joinAndSplitBack(at: number): Promise<void> {
    const before = shown();
    const page = await this.join(at);
    if (!page) return;
    const after = await this.splitAt(page);
    // A join that nobody has worked on is made again, and may offer its other values in another order.
    const lean = (documents: FileDocument[]): unknown[] =>
      documents.map((one) => (one.joined ? plain(one, 'joined', 'runnersUp', 'homePage') : plain(one)));
    expect(lean(after)).toEqual(lean(before));
  }

  /** What is typed in between goes to one of the two, and the other comes back whole. */
  async joinTypeAndSplitBack(at: number, pick: number): Promise<void> {
    const before = shown();
    const page = await this.join(at);
    if (!page) return;
    const joined = shown().find(({ pages }) => pages.includes(page));
    const text = isInvoice(joined) && (await this.type(shown().filter(isInvoice).indexOf(joined), pick));
    const after = await this.splitAt(page);
    if (!text) return;
    const holds = (one: FileDocument): boolean => JSON.stringify(plain(one, 'joined', 'runnersUp')).includes(text);
    const outline = (one: FileDocument) => (isInvoice(one) ? [says(one), standing(one)] : one.kind);
    expect(after.map(isInvoice)).toEqual(before.map(isInvoice));
    expect(after.filter(holds)).toHaveLength(1);
    expect(after.filter((one) => !holds(one)).map(outline)).toEqual(
      before.filter((_, index) => !holds(after[index])).map(outline),
    );
  }

  private async travel(act: () => void, from: unknown[], to: unknown[]): Promise<void> {
    const before = undoable(shown());
    act();
    const after = undoable(await settled());
    if (from.length > 0) to.push(before);
    expect(after).toEqual(from.pop() ?? before);
  }

  undo(): Promise<void> {
    return this.travel(undo, this.past, this.future);
  }

  redo(): Promise<void> {
    return this.travel(redo, this.future, this.past);
  }

  async undoAndRedo(count: number): Promise<void> {
    const [before, steps] = [shown(), Math.min(1 + count, this.past.length)];
    for (const way of ['undo', 'redo'] as const)
      for (let step = 0; step < steps; step++) {
        await this[way]();
        this.holdExports();
      }
    expect(plain(shown().filter(isInvoice), 'joined')).toEqual(plain(before.filter(isInvoice), 'joined'));
  }

  /** No record of an export is lost, and "Exported" is said only of what was written. */
  holdExports(): void {
    for (const invoice of shown().filter(isInvoice)) {
      const same = this.exports.filter(({ pages }) => String(pages) === String(invoice.pages));
      for (const { exportedAt } of same) expect(`${invoice.exportedAt ?? ''}` >= exportedAt).toBe(true);
      if (invoice.state === 'exported') expect(same.map(filled)).toContain(filled(invoice));
      if (this.exports.length === 0) expect(invoice.exportedAt).toBeUndefined();
    }
  }
}

const ACTS = [
  ...['type', 'type', 'confirm', 'addLine', 'deleteLine', 'approve', 'export', 'export'],
  ...['join', 'join', 'split', 'overrule', 'joinAndSplitBack', 'joinTypeAndSplitBack'],
  ...['undo', 'undo', 'redo', 'undoAndRedo'],
];

it('has files with several invoices, documents that are set aside, and documents of several pages', () => {
  expect(files.every(({ invoices }) => invoices.length > 1)).toBe(true);
  expect(files.flatMap(({ others }) => others.map(({ kind }) => kind))).toContain('quote');
  expect(files.flatMap(({ invoices }) => invoices).some(({ pages }) => pages.length > 1)).toBe(true);
});

it(
  'changes only what an act touches, whatever was done before',
  async () => {
    const act = fc.tuple(fc.constantFrom(...ACTS), fc.nat(5), fc.nat(40));
    const holds = fc.asyncProperty(
      fc.nat(FILES.length - 1),
      fc.array(act, { minLength: 1, maxLength: 16, size: 'max' }),
      async (file, acts) => {
        await begin(files[file]);
        const run = new Run();
        for (const [name, at, pick] of acts) {
          await run[name](at, pick);
          run.holdExports();
          expect(shown().flatMap(({ pages }) => pages)).toEqual(files[file].pages.map(({ number }) => number));
        }
        const stored = await library.database.contents.get(fileId());
        expect(plain(stored.contents.invoices)).toEqual(plain(shown().filter(isInvoice)));
        expect(isSoundReading(JSON.parse(JSON.stringify({ ...stored, pages: [] }))), 'a restore takes it').toBe(true);
      },
    );
    await fc.assert(holds, { seed: SEED, numRuns: RUNS });
  },
  RUNS * TIME_A_RUN,
);

const states = (): unknown[] => shown().map((one) => invoiceIn(one)?.state);

it('keeps "Exported" through Undo and Redo, for as long as the invoice says what was written', async () => {
  await begin(files[0]);
  const [run, seen] = [new Run(), []];
  await run.type(1, 0);
  await run.approve(1);
  await run.export(1);
  for (const way of ['undo', 'undo', 'redo', 'redo'] as const) {
    await run[way]();
    seen.push(states()[1]);
  }
  expect(seen).toEqual(['exported', undefined, 'exported', 'exported']);
});

it('gives an export to no other invoice when the join before it is undone', async () => {
  await begin(files[0]);
  const run = new Run();
  await run.joinAndSplitBack(0);
  await run.export(1);
  await run.undo();
  await run.undo();
  expect(shown().map((one) => invoiceIn(one)?.exportedAt !== undefined)).toEqual([false, true, false]);
  expect(states()).toEqual([undefined, 'exported', undefined]);
});

it('leaves alone what a lesson has done to another invoice since the step that is undone', async () => {
  await begin(files[0]);
  await new Run().type(0, 0);
  const page = shown()[2].pages[0];
  await workingFiles.changeInvoices([{ fileId: fileId(), page }], (invoice) => ({ ...invoice, taught: 'a lesson' }));
  undo();
  expect((await settled())[2]).toMatchObject({ taught: 'a lesson' });
});
