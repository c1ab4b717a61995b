import type { OpenDocument } from './format';
import { openFile } from './open';

/** The pages of one file are asked for in turn, so the last file stays open. */
let last: { key: string; document: OpenDocument } | undefined;

/** A page's source picture. `key` names the file: a `File` is a new object each time it reaches a worker. */
export async function drawPage(
  key: string,
  file: File,
  page: number,
  longSide: number,
  password?: string,
): Promise<Blob> {
  if (last?.key !== key) {
    const previous = last;
    last = undefined;
    await previous?.document.close();
    last = { key, document: await openFile(file, password) };
  }
  const canvas = await last.document.picture(page, longSide);
  return canvas.convertToBlob({ type: 'image/jpeg', quality: 0.92 });
}
