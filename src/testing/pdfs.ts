import { deflateSync } from 'node:zlib';

// PDFs that are written out by hand, for the tests that must know each operator. Places count from the bottom left.

/** An object as it is written, or a stream with the entries of its dictionary. */
export type PdfObject = string | { entries?: string; data: string | Uint8Array };

export interface PdfPage {
  content: PdfObject;
  entries?: string;
}

export interface PdfParts {
  /** Each is referred to by its name after an at sign: `@logo`. */
  objects?: Record<string, PdfObject>;
  resources?: string;
  catalog?: string;
}

export const deflated = (data: string | Uint8Array, entries = ''): { entries: string; data: Uint8Array } => ({
  entries: `/Filter /FlateDecode ${entries}`,
  data: deflateSync(typeof data === 'string' ? Buffer.from(data, 'latin1') : data),
});

export const form = (content: string, entries = '/BBox [0 0 595 842]'): PdfObject => ({
  entries: `/Subtype /Form /Resources @resources ${entries}`,
  data: content,
});

/** Ten-point Courier, of which each character is six points wide. */
export const text = (words: string, x: number, y: number): string => `BT /F1 10 Tf ${x} ${y} Td (${words}) Tj ET\n`;

/** A white box over the place of so many characters. */
export const whiteOut = (x: number, y: number, characters: number): string =>
  `q 1 g ${x} ${y - 3} ${6 * characters} 13 re f Q\n`;

/** A content that is given as text is compressed. The pages are `@page1`, `@page2` and so on. */
export function pdfOf(pages: (string | PdfPage)[], { objects, resources = '', catalog = '' }: PdfParts = {}): Buffer {
  const all: Record<string, PdfObject> = {
    catalog: `<< /Type /Catalog /Pages @pages ${catalog} >>`,
    pages: `<< /Type /Pages /Count ${pages.length} /Kids [${pages.map((_, at) => `@page${at + 1}`).join(' ')}] >>`,
    resources: `<< /Font << /F1 @font >> ${resources} >>`,
    font: '<< /Type /Font /Subtype /Type1 /BaseFont /Courier /Encoding /WinAnsiEncoding >>',
  };
  pages.forEach((page, at) => {
    const { content, entries = '' } = typeof page === 'string' ? { content: deflated(page) } : page;
    all[`page${at + 1}`] =
      `<< /Type /Page /Parent @pages /MediaBox [0 0 595 842] /Resources @resources /Contents @content${at + 1} ${entries} >>`;
    all[`content${at + 1}`] = content;
  });
  const names = Object.keys(Object.assign(all, objects));
  const linked = (written: string): string => written.replace(/@(\w+)/g, (_, name) => `${names.indexOf(name) + 1} 0 R`);
  let file = '%PDF-1.7\n';
  const offsets = Object.values(all).map((object, at) => {
    const offset = file.length;
    if (typeof object === 'string') file += `${at + 1} 0 obj\n${linked(object)}\nendobj\n`;
    else {
      const data = typeof object.data === 'string' ? object.data : Buffer.from(object.data).toString('latin1');
      const entries = `/Length ${data.length} ${linked(object.entries ?? '')}`;
      file += `${at + 1} 0 obj\n<< ${entries} >>\nstream\n${data}\nendstream\nendobj\n`;
    }
    return `${String(offset).padStart(10, '0')} 00000 n \n`;
  });
  const size = names.length + 1;
  const table = `xref\n0 ${size}\n0000000000 65535 f \n${offsets.join('')}`;
  return Buffer.from(
    `${file}${table}trailer\n<< /Size ${size} /Root 1 0 R >>\nstartxref\n${file.length}\n%%EOF\n`,
    'latin1',
  );
}

export const IBANS = { shown: 'GB29 NWBK 6016 1331 9268 19', other: 'GB33 BUKB 2020 1555 5555 55' };
/** Where `billContent` prints the IBAN, after its caption, and the total. */
export const [IBAN_AT, TOTAL_AT] = [[86, 440] as const, [480, 490] as const];

/** A page with an invoice of 120.00. */
export const billContent = (number = 'AJ-2041', iban = IBANS.shown, total = '120.00'): string =>
  [
    'BT /F1 20 Tf 50 780 Td (Invoice) Tj ET\n',
    ...['Alder Joinery Ltd', '12 Mill Lane', 'Leeds LS1 4AB'].map((line, at) => text(line, 50, 740 - 13 * at)),
    ...['Bill to:', 'Birch Cafe Ltd', '3 Quay Street', 'Bristol BS1 2JL'].map((line, at) =>
      text(line, 50, 680 - 13 * at),
    ),
    text(`Invoice number: ${number}`, 340, 680),
    text('Invoice date: 14 March 2025', 340, 667),
    ...[
      ['Description', 'Quantity', 'Unit price', 'Amount'],
      ['Oak shelf', '2', '40.00', ' 80.00'],
      ['Brass hook', '4', '5.00', ' 20.00'],
    ].flatMap((row, at) => row.map((cell, column) => text(cell, [50, 280, 380, 480][column] ?? 0, 590 - 18 * at))),
    text('Subtotal', 380, 520) + text('100.00', 480, 520),
    text('VAT 20%', 380, 505) + text(' 20.00', 480, 505),
    text('Total GBP', 380, 490) + text(total, ...TOTAL_AT),
    iban && text(`IBAN: ${iban}`, 50, 440),
  ].join('');

/** The invoice with another account painted over its own. */
export const forgedContent = (): string =>
  billContent(undefined, IBANS.other) + whiteOut(...IBAN_AT, 28) + text(IBANS.shown, ...IBAN_AT);

/** With one bit turned over, at a share of its length. */
export function flipped(bytes: Uint8Array, share: number, bit = 2): Buffer {
  const changed = Buffer.from(bytes);
  const at = Math.floor(share * changed.length);
  changed.writeUInt8(changed.readUInt8(at) ^ (1 << bit), at);
  return changed;
}
