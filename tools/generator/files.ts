import { geometryOf, type GeneratedDocument } from './document';
import { batchLabels, labelsOf } from './labels';
import { SCAN_TRAPS, scanToPdf, toPdf } from './output/pdf';
import { toPicture, type PictureOptions } from './output/picture';
import { TRAPS } from './traps';

export interface LabelledFile {
  extension: 'pdf' | 'png' | 'jpg';
  bytes: Uint8Array;
  /** The JSON that stands beside the file. */
  json: string;
}

export interface FileOptions extends PictureOptions {
  /** Pictures go into a PDF even where there is only one. */
  pdf?: boolean;
}

async function write(documents: GeneratedDocument[], { pdf, ...options }: FileOptions) {
  const traps = documents.flatMap((document) => document.traps);
  const pages = documents.flatMap((document) => document.pages);
  const needs = (file: 'pdf' | 'picture') => traps.some((trap) => TRAPS[trap].file === file);
  const wear =
    options.wear ?? (needs('picture') ? 'photo' : traps.some((trap) => SCAN_TRAPS.includes(trap)) ? 'scan' : undefined);
  const [first] = documents;
  if (!wear || !first)
    return { extension: 'pdf', kind: 'pdf-text', bytes: await toPdf(documents), pages: pages.map(geometryOf) } as const;
  if (pdf || pages.length > 1 || needs('pdf'))
    return { extension: 'pdf', kind: 'pdf-scan', wear, ...(await scanToPdf(documents, { ...options, wear })) } as const;
  const picture = await toPicture(first, 0, { ...options, wear });
  const kind = /photo|screenshot/.exec(wear)?.[0] ?? 'scan';
  return {
    extension: picture.format === 'png' ? 'png' : 'jpg',
    kind,
    wear,
    bytes: picture.bytes,
    pages: [geometryOf(picture)],
  } as const;
}

function describe({ seed, kind, language, country, family, traps, decoy }: GeneratedDocument) {
  return { seed, kind, language, country, family, traps, decoy };
}

/** A document or a batch as a file with its labels: a text PDF, or with `wear` a picture or a PDF of pictures. */
export async function toLabelledFile(documents: GeneratedDocument[], options: FileOptions = {}): Promise<LabelledFile> {
  const { extension, bytes, kind, pages, ...rest } = await write(documents, options);
  const [first, second] = documents;
  const label = {
    language: new Set(documents.map((document) => document.language)).size === 1 ? first?.language : 'mixed',
    kind,
    labelledBy: 'generator',
    ...(first && !second ? labelsOf(first) : { invoices: batchLabels(documents) }),
    truth: { ...rest, documents: documents.map(describe), pages },
  };
  const json = JSON.stringify(label, (_, value: unknown) =>
    typeof value === 'number' ? Math.round(value * 100) / 100 : value,
  );
  return { extension, bytes, json };
}
