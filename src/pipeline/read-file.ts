import type { OpenDocument } from '../intake/format';
import { isJoined } from '../intake/join/marks';
import { openFile } from '../intake/open';
import { forgetTexts } from '../locale/memo';
import type { Knowledge } from '../model/knowledge';
import { ReadError, refusal, type Progress, type Reading } from '../model/reading';
import type { Switch } from '../model/switches';
import { classified } from '../read/classify-words';
import { watchForCodes } from '../read/read-codes';
import { readPages } from '../read/read-pages';
import type { IdleWorkers } from '../read/share-lines';
import { divide, extractParts, withPages } from './extract';

export type OnProgress = (progress: Progress) => void;

export interface FileOptions {
  knowledge?: Knowledge;
  password?: string;
  /** Readers to do without. */
  off?: Switch[];
}

/** The share of the time that passes before the first page is read, and after the last. */
const [OPENED, READ] = [0.05, 0.9];

async function readDocument(
  file: File,
  document: OpenDocument,
  onProgress: OnProgress,
  idleWorkers: IdleWorkers,
  { knowledge, off = [] }: FileOptions,
): Promise<Reading> {
  const onShare = (share: number): void => onProgress({ stage: 'reading', share: OPENED + (READ - OPENED) * share });
  onShare(0);
  const codes = watchForCodes(document);
  const reader = await readPages(codes.watched, onShare, idleWorkers, off);
  onProgress({ stage: 'checking', share: READ });
  const attached = (await document.statements?.()) ?? [];
  const isTypeset = attached.some(({ typeset }) => typeset);
  const parts = divide(isTypeset ? reader.pages : await classified(reader.pages), attached, await isJoined(file));
  const statements = [...attached, ...(await codes.statements(parts.map((part) => part.pages)))];
  const first = extractParts(parts, statements, [], knowledge);
  const changed = await classified([...(await reader.readAgain(first.doubts)).values()], first.pages);
  const again = new Map(changed.map((page) => [page.number, page]));
  const { pages, invoices, others } =
    again.size > 0 ? extractParts(withPages(parts, again), statements, [], knowledge) : first;
  return { name: file.name, pages, invoices, others, statements };
}

/** A file from its bytes to its invoices. A file that is refused gives a reading with an error. */
export async function readFile(
  file: File,
  onProgress: OnProgress,
  idleWorkers: IdleWorkers,
  options: FileOptions = {},
): Promise<Reading> {
  onProgress({ stage: 'opening', share: 0 });
  let document: OpenDocument | undefined;
  try {
    document = await openFile(file, options.password);
    return await readDocument(file, document, onProgress, idleWorkers, options);
  } catch (error) {
    if (error instanceof ReadError) return refusal(file.name, error);
    throw error;
  } finally {
    forgetTexts();
    await document?.close();
  }
}
