import { writeFileSync } from 'node:fs';
import { expect, test, type Page as Tab } from '@playwright/test';
import sharp from 'sharp';
import type { Reading } from '../src/model/reading';
import { shareInPlace } from '../tools/bench/scoring';
import { openApp, pickFile } from '../tools/cli/app-page';
import { generateDocument, toPdf, toPicture, type PictureOptions, type TrapName } from '../tools/generator';

/** The share of a page's words that must be read exactly, and in their place. */
const MOST = 0.85;

let tab: Tab;
const requests: string[] = [];

// One tab serves all the tests, so the engines start once.
test.beforeAll(async ({ browser, baseURL }) => {
  tab = await openApp(browser, baseURL!, 1);
  tab.context().on('request', (request) => requests.push(request.url()));
});

test.afterAll(() => tab.close());

test.afterEach(({ baseURL }) =>
  expect(requests.filter((url) => !url.replace(/^blob:/, '').startsWith(baseURL!))).toEqual([]),
);

const invoice = (...traps: TrapName[]) =>
  generateDocument({ seed: 'reading', language: 'de', country: 'DE', rows: 3, traps });

async function read(bytes: Uint8Array): Promise<Reading> {
  const path = test.info().outputPath('document');
  writeFileSync(path, bytes);
  return tab.evaluate((file) => window.tallyproof.read(file), await pickFile(tab, path));
}

const PICTURES: [string, PictureOptions][] = [
  ['a photo taken at a slant', { wear: 'photo' }],
  ['a photo with an orientation tag', { wear: 'photo', exif: true }],
  ['a sideways scan', { wear: 'scan', turn: 90 }],
  ['an upside-down scan', { wear: 'scan', turn: 180 }],
  ['a dark screenshot', { wear: 'dark-screenshot' }],
];

for (const [name, options] of PICTURES)
  test(`reads ${name}, with boxes that map back to it`, async () => {
    const document = invoice();
    const picture = await toPicture(document, 0, options);
    const { pages, invoices } = await read(picture.bytes);
    expect(pages[0]!.height).toBeGreaterThan(pages[0]!.width);
    expect(shareInPlace(picture, pages[0]!)).toBeGreaterThan(MOST);
    expect(invoices[0]?.fields.total).toMatchObject({ value: document.fields.total, source: 'ocr' });
  });

for (const trap of ['no-unicode-map', 'outlined-text', 'copier-stamp'] as const)
  test(`reads a PDF with ${trap} by OCR`, async () => {
    const document = invoice(trap);
    const { invoices } = await read(await toPdf(document));
    expect(invoices[0]?.fields.total).toMatchObject({ value: document.fields.total, source: 'ocr' });
  });

test('gives a blank page no words', async () => {
  const paper = sharp({ create: { width: 1240, height: 1754, channels: 3, background: '#f4f2ee' } });
  expect(await read(await paper.jpeg().toBuffer())).toMatchObject({ pages: [{ words: [] }], invoices: [] });
});

test('adds the words of a letterhead picture to a text page that lacks its seller', async () => {
  const layout = { buyerHeading: false, bank: 'none' } as const;
  const document = generateDocument({ seed: 'reading', language: 'de', traps: ['picture-letterhead'], layout });
  const [page] = (await read(await toPdf(document))).pages;
  const truth = document.pages[0]!;
  const name = truth.words.filter(({ label }) => label === 'seller.name');
  const bySource = (source: string) => ({ ...page!, words: page!.words.filter((word) => word.source === source) });
  expect(shareInPlace({ ...truth, words: name }, bySource('ocr'))).toBeGreaterThan(0.5);
  expect(shareInPlace(truth, bySource('ocr')) + shareInPlace(truth, bySource('text'))).toBeLessThanOrEqual(1);
});

test('reads a page the same when a second worker takes half of its lines', async ({ browser, baseURL }) => {
  const alone = await read((await toPicture(invoice(), 0, { wear: 'scan' })).bytes);
  const shared = await openApp(browser, baseURL!, 2);
  const file = await pickFile(shared, test.info().outputPath('document'));
  const { pages } = await shared.evaluate((picked) => window.tallyproof.read(picked), file);
  expect(pages).toEqual(alone.pages);
  const names = await Promise.all(shared.workers().map((worker) => worker.evaluate(() => self.name)));
  expect(names.filter((name) => /assets\/reading-worker-/.test(name))).toHaveLength(2);
  await shared.close();
});

test("asks tesseract.js, in the page's language and from the app's own files, about the invoice number", async () => {
  const document = invoice();
  const { pages } = await read((await toPicture(document, 0, { wear: 'clean' })).bytes);
  const word = pages[0]!.words.find(({ text }) => text === document.fields.invoiceNumber);
  expect(word?.second?.text).toBe(document.fields.invoiceNumber);
  expect(requests.filter((url) => url.endsWith('/vendor/tesseract/deu.traineddata.gz'))).not.toEqual([]);
  expect(await tab.evaluate(async () => (await indexedDB.databases()).map(({ name }) => name))).not.toContain(
    'keyval-store',
  );
});
