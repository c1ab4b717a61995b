import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';
import '../../../src/testing/node-20';
// pdf.js keeps the first parser that it finds, and later tests in this process need the app's.
import '../../../src/intake/pdf/document';
import { expect, it } from 'vitest';
import { generateDocument, toPdf, toScannedPdf, type TrapName } from '../index';

const open = (data: Uint8Array) => getDocument({ data, verbosity: 0 }).promise;
const squeezed = (texts: string[]) => texts.join('').replace(/\s/g, '');

async function textItems(data: Uint8Array, pageNumber = 1) {
  const page = await (await open(data)).getPage(pageNumber);
  return (await page.getTextContent()).items.filter((item) => 'str' in item);
}

async function withTrap(trap: TrapName) {
  const document = generateDocument({ seed: 1, traps: [trap], rows: 8 });
  const bytes = await toPdf(document);
  const text = (await textItems(bytes.slice())).map((item) => item.str);
  return { document, bytes, text, truth: squeezed(document.pages[0]!.words.map((word) => word.text)) };
}

it('writes the same bytes for the same seed', async () => {
  const [first, second] = await Promise.all([1, 1].map((seed) => toPdf(generateDocument({ seed }))));
  expect(Buffer.compare(first!, second!)).toBe(0);
});

it.each(['en', 'fr', 'de', 'cs', 'tr', 'es', 'it', 'nl', 'pl', 'el', 'uk'] as const)(
  "holds the truth's words at the truth's places in %s",
  async (language) => {
    const document = generateDocument({ seed: language, language, traps: [], rows: 4 });
    const { words, height } = document.pages[0]!;
    const items = (await textItems(await toPdf(document))).filter((item) => item.str.trim());
    expect(squeezed(items.map((item) => item.str))).toBe(squeezed(words.map((word) => word.text)));
    const misplaced = items.filter(({ transform: [, , , , x, y], width }) => {
      const onLine = words.filter(({ box }) => box.top < height - y && height - y < box.bottom);
      return (
        !onLine.some(({ box }) => Math.abs(box.left - x) < 0.1) ||
        !onLine.some(({ box }) => Math.abs(box.right - x - width) < 0.5)
      );
    });
    expect(misplaced.map((item) => item.str)).toEqual([]);
  },
);

it.each<TrapName>([
  'no-unicode-map',
  'null-characters',
  'lost-ligatures',
  'doubled-text',
  'invisible-text',
  'poor-ocr-layer',
  'picture-letterhead',
])('%s gives a text layer that is not what the page shows', async (trap) => {
  const { text, truth } = await withTrap(trap);
  expect(squeezed(text).length).toBeGreaterThan(100);
  expect(squeezed(text)).not.toBe(truth);
});

it('spaces words in the middle', async () => {
  const { document, text, truth } = await withTrap('spaced-words');
  expect(squeezed(text)).toBe(truth);
  expect(text.join('')).not.toContain(document.fields.invoiceNumber);
});

it('leaves no text in outlines or a scan, and one line under a copier stamp', async () => {
  expect((await withTrap('outlined-text')).text).toEqual([]);
  expect(await textItems(await toScannedPdf(generateDocument({ seed: 1, rows: 1 }), { dpi: 40 }))).toEqual([]);
  expect((await withTrap('copier-stamp')).text).toEqual([expect.stringMatching(/^Scanned on /)]);
});

it.each<TrapName>(['form-fields', 'annotations'])('%s hold the invoice number, and the page does not', async (trap) => {
  const { document, bytes, text } = await withTrap(trap);
  const annotations = await (await (await open(bytes)).getPage(1)).getAnnotations();
  expect(annotations.map((each) => each.fieldValue ?? each.contentsObj.str)).toContain(document.fields.invoiceNumber);
  expect(text.join('')).not.toContain(document.fields.invoiceNumber);
});

it('encrypts with an empty password', async () => {
  const { bytes, text, truth } = await withTrap('empty-password');
  expect(Buffer.from(bytes).includes('/Encrypt')).toBe(true);
  expect(squeezed(text)).toBe(truth);
});

it('turns pages that still show upright', async () => {
  const pdf = await open(await toPdf(generateDocument({ seed: 1, traps: ['mixed-rotation'] })));
  const pages = await Promise.all([1, 2, 3].map((number) => pdf.getPage(number)));
  expect(pages.map((page) => page.rotate)).toEqual([90, 180, 270]);
  expect(pages.map((page) => page.getViewport({ scale: 1 })).every(({ width, height }) => width < height)).toBe(true);
});
