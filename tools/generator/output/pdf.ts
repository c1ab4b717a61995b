import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';
import sharp from 'sharp';
import { geometryOf, type GeneratedDocument, type Geometry, type Page } from '../document';
import { generateDocument } from '../generate';
import { mapPoint } from '../matrix';
import { Random } from '../random';
import type { TrapName } from '../traps';
import { minimumXml } from './factur-x';
import { paint } from './paint';
import { annotate, isTyped } from './pdf-annotations';
import { writeInvisible, writeMark, writeText } from './pdf-marks';
import { toPicture, turning, type Picture, type PictureOptions, type Turn } from './picture';
import { garble, misread, splitLetterhead, textWriter } from './text-layers';

/** One document, or a batch of them in one file. */
export type Documents = GeneratedDocument | readonly GeneratedDocument[];

/** The traps whose pages are pictures. */
export const SCAN_TRAPS: TrapName[] = ['poor-ocr-layer', 'copier-stamp'];
const MAP_TRAPS: TrapName[] = ['no-unicode-map', 'null-characters', 'lost-ligatures'];
/** A fixed date keeps the bytes the same from run to run. */
const CREATED = new Date('2024-01-01T00:00:00Z');
const PAGE_TURNS: Turn[] = [0, 90, 180, 270];
const LETTERHEAD_SCALE = 3;

async function writeFile(
  input: Documents,
  writePages: (pdf: PDFKit.PDFDocument, document: GeneratedDocument) => Promise<void>,
): Promise<Uint8Array> {
  const documents = [input].flat();
  const traps = documents.flatMap((document) => document.traps);
  const isGarbled = traps.some((trap) => MAP_TRAPS.includes(trap));
  // PDF 1.5 encrypts with RC4, which unlike AES needs no random numbers.
  const encryption = traps.includes('empty-password')
    ? { ownerPassword: 'owner', permissions: { printing: 'highResolution' as const } }
    : {};
  const pdf = new PDFDocument({
    autoFirstPage: false,
    pdfVersion: '1.5',
    compress: !isGarbled,
    info: { CreationDate: CREATED },
    ...encryption,
  });
  if (traps.includes('form-fields')) pdf.font('Helvetica').initForm();
  for (const document of documents) {
    await writePages(pdf, document);
    attachXml(pdf, document);
  }
  pdf.end();
  const bytes = await buffer(pdf);
  return new Uint8Array(isGarbled ? garble(bytes, traps) : bytes);
}

function attachXml(pdf: PDFKit.PDFDocument, document: GeneratedDocument): void {
  const isForeign = document.traps.includes('foreign-xml');
  if (!isForeign && !document.traps.includes('totals-only-xml')) return;
  const described = isForeign
    ? generateDocument({ seed: `${document.seed} foreign`, country: document.country, traps: [] })
    : document;
  pdf.file(Buffer.from(minimumXml(described)), {
    name: 'factur-x.xml',
    type: 'text/xml',
    creationDate: CREATED,
    modifiedDate: CREATED,
  });
}

/** Adds a page that is stored turned against its `/Rotate`, and so shows upright. */
function addPage(pdf: PDFKit.PDFDocument, page: Page, rotate: Turn): void {
  const { width, height, matrix } = turning(((360 - rotate) % 360) as Turn, page);
  pdf.addPage({ size: [width, height], margin: 0 });
  if (!rotate) return;
  Object.assign(pdf.page.dictionary.data, { Rotate: rotate });
  pdf.transform(matrix[0], matrix[3], matrix[1], matrix[4], matrix[2], matrix[5]);
}

/** Puts the letterhead on the page as a picture, and gives the marks that are left. */
async function pasteLetterhead(pdf: PDFKit.PDFDocument, page: Page): Promise<Page['marks']> {
  const { height, letterhead, rest } = splitLetterhead(page);
  if (!height) return rest;
  const { data, ...size } = paint({ width: page.width, height, marks: letterhead }, LETTERHEAD_SCALE);
  const jpeg = await sharp(data, { raw: { ...size, channels: 4 } })
    .jpeg({ quality: 90 })
    .toBuffer();
  pdf.image(jpeg, 0, 0, { width: page.width, height });
  return rest;
}

async function writeTextPages(pdf: PDFKit.PDFDocument, { pages, traps, seed }: GeneratedDocument): Promise<void> {
  const writer = textWriter(traps, new Random(`text layer ${seed}`));
  const typedAs = traps.includes('form-fields') ? 'field' : traps.includes('annotations') ? 'note' : undefined;
  for (const [index, page] of pages.entries()) {
    addPage(pdf, page, traps.includes('mixed-rotation') ? (PAGE_TURNS[(index + 1) % PAGE_TURNS.length] ?? 0) : 0);
    const marks = index === 0 && traps.includes('picture-letterhead') ? await pasteLetterhead(pdf, page) : page.marks;
    marks.forEach((mark, place) => {
      if (typedAs && isTyped(mark)) annotate(pdf, mark, typedAs, `Text${index}-${place}`);
      else writeMark(pdf, mark, writer);
    });
  }
}

/** Adds a page that is a picture, with the text that a scanner's traps put over it. */
function writeScan(pdf: PDFKit.PDFDocument, document: GeneratedDocument, page: Page, picture: Picture): void {
  const scale = Math.max(page.width, page.height) / Math.max(picture.width, picture.height);
  const size = { width: picture.width * scale, height: picture.height * scale };
  pdf.addPage({ size: [size.width, size.height], margin: 0 }).image(Buffer.from(picture.bytes), 0, 0, size);
  const random = new Random(`scanner ${document.seed}`);
  for (const mark of document.traps.includes('poor-ocr-layer') ? page.marks : []) {
    if (mark.type !== 'text') continue;
    const [x, y] = mapPoint(picture.matrix, [mark.x, mark.y]);
    writeInvisible(pdf, { ...mark, x: x * scale, y: y * scale, text: misread(mark.text, random) });
  }
  if (document.traps.includes('copier-stamp')) {
    const text = random.pattern('Scanned on 202#-0!-1# 1#:4# by MFP-!### job 00!##');
    writeText(pdf, {
      type: 'text',
      text,
      x: 20,
      y: 12,
      face: 'arimo/regular',
      size: 7,
      colour: '#000000',
      label: 'other',
    });
  }
}

/** A PDF of one picture to a page, and the truth on each of those pictures. */
export async function scanToPdf(
  input: Documents,
  options: PictureOptions = {},
): Promise<{ bytes: Uint8Array; pages: Geometry[] }> {
  const pages: Geometry[] = [];
  const bytes = await writeFile(input, async (pdf, document) => {
    for (const [index, page] of document.pages.entries()) {
      const picture = await toPicture(document, index, { wear: 'scan', ...options, exif: false });
      writeScan(pdf, document, page, picture);
      pages.push(geometryOf(picture));
    }
  });
  return { bytes, pages };
}

export async function toScannedPdf(input: Documents, options: PictureOptions = {}): Promise<Uint8Array> {
  return (await scanToPdf(input, options)).bytes;
}

/** A text PDF with embedded fonts, spoiled as the document's file traps ask. Two of those make it a scan. */
export function toPdf(input: Documents): Promise<Uint8Array> {
  const isScan = [input].flat().some(({ traps }) => traps.some((trap) => SCAN_TRAPS.includes(trap)));
  return isScan ? toScannedPdf(input) : writeFile(input, writeTextPages);
}
