import type { PageLayout } from '../model/page';
import type { FileDocument } from './file-documents';
import { joinWithPrevious, overruled, splitAt } from './regroup';
import type { Regrouping } from './regrouping';

/** What takes the place of the documents that a regrouping touches. It reads their pages again, which is slow. */
export function applyRegrouping(
  { act, page }: Regrouping,
  touched: FileDocument[],
  pages: PageLayout[],
): FileDocument[] {
  if (act === 'split') return splitAt(touched, page, pages);
  if (act === 'join') return joinWithPrevious(touched, 1, pages);
  return touched.map((document) => overruled(document, pages));
}
