import { ReadError } from '../model/reading';
import { xml } from './e-invoice/format';
import type { Format, OpenDocument } from './format';
import { heic } from './heic';
import { html } from './html/format';
import { image } from './image';
import { refuseAbove } from './limits';
import { pdf } from './pdf/pdf';
import { tiff } from './tiff/format';

/** A shop's server may print a warning in HTML before its PDF, and a page may start as XML does. */
const FORMATS: Format[] = [image, tiff, heic, pdf, html, xml];

/** A comment of some length may come before a page's first tag. */
const HEAD_BYTES = 16_384;

/** What a file's bytes say it is. Throws a `ReadError` if it is too large for that. */
export async function formatOf(file: Blob): Promise<Format | undefined> {
  refuseAbove(file.size / 1e6, 'megabytes');
  const head = String.fromCharCode(...new Uint8Array(await file.slice(0, HEAD_BYTES).arrayBuffer()));
  const format = FORMATS.find((candidate) => candidate.matches(head));
  if (format?.sizeLimit) refuseAbove(file.size / 1e6, format.sizeLimit);
  return format;
}

/** Opens a file as what its bytes say it is, or throws a `ReadError`. */
export async function openFile(file: Blob, password?: string): Promise<OpenDocument> {
  if (file.size === 0) throw new ReadError('empty', 'refusal.empty');
  const format = await formatOf(file);
  if (!format) throw new ReadError('unsupported', 'refusal.unknownFormat');
  return format.open(file, password);
}
