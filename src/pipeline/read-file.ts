import { explain, type Explanation } from '../decide/explain';
import type { OpenDocument } from '../intake/format';
import { isJoined } from '../intake/join/marks';
import { openFile } from '../intake/open';
import { forgetTexts } from '../locale/memo';
import type { Knowledge } from '../model/knowledge';
import { pageRange } from '../model/labels';
import { damagedAmong, type Page } from '../model/page';
import { ReadError, type Progress, type Refusal, type Reading } from '../model/reading';
import type { Statement } from '../model/statement';
import type { Switch } from '../model/switches';
import { classified } from '../read/classify-words';
import { watchForCodes } from '../read/read-codes';
import { readPages } from '../read/read-pages';
import type { IdleWorkers } from '../read/share-lines';
import { divide, extractParts, withPages, type Extraction } from './extract';

export type OnProgress = (progress: Progress) => void;

export interface FileOptions {
  knowledge?: Knowledge;
  password?: string;
  /** Readers to do without. */
  off?: Switch[];
  /** The names of the second reader's data that it may use. Without them, it has all. */
  secondData?: string[];
  explain?: boolean;
}

/** The share of the time that passes before the first page is read, and after the last. */
const [OPENED, READ] = [0.05, 0.9];

/** All that reading gives deciding, so that a file can be decided again without being read again. */
export interface ReadPages {
  /** With their words, rules and regions, but without the graph network's classes. */
  pages: Page[];
  /** Those that a second look has changed. */
  readAgain: Page[];
  statements: Statement[];
  isJoined: boolean;
}

export type ExplainedReading = Reading & { explanations?: Explanation[] };

export type Outcome = { read: ReadPages; extraction: Extraction } | { error: Refusal };

/** Pages that were typeset from XML have nothing to tell the network. */
export const marked = async (pages: Page[], statements: Statement[]): Promise<Page[]> =>
  statements.some(({ typeset }) => typeset) ? pages : classified(pages);

function refuseIfAllIsLost({ pages, invoices }: Extraction): void {
  const isLost = ({ damage, words }: Page): boolean =>
    damage === 'content' || (damage !== undefined && words.length === 0);
  if (invoices.length === 0 && pages.every(isLost))
    throw new ReadError('damaged', 'refusal.damagedPages', { pages: pageRange(damagedAmong(pages)) });
}

async function readDocument(
  file: File,
  document: OpenDocument,
  onProgress: OnProgress,
  idleWorkers: IdleWorkers,
  { knowledge, off = [], secondData }: FileOptions,
): Promise<Outcome> {
  const onShare = (share: number): void => onProgress({ stage: 'reading', share: OPENED + (READ - OPENED) * share });
  onShare(0);
  const codes = watchForCodes(document);
  const reader = await readPages(codes.watched, onShare, idleWorkers, off, secondData);
  onProgress({ stage: 'checking', share: READ });
  const [attached, joined] = [(await document.statements?.()) ?? [], await isJoined(file)];
  const parts = divide(await marked(reader.pages, attached), attached, joined);
  const statements = [...attached, ...(await codes.statements(parts.map((part) => part.pages)))];
  const first = extractParts(parts, statements, [], knowledge);
  const readAgain = [...(await reader.readAgain(first.doubts)).values()];
  const changed = await classified(readAgain, first.pages);
  const extraction = changed.length > 0 ? extractParts(withPages(parts, changed), statements, [], knowledge) : first;
  refuseIfAllIsLost(extraction);
  return {
    read: { pages: reader.pages, readAgain, statements, isJoined: joined },
    extraction,
  };
}

/** A file from its bytes to its invoices, or to its refusal. */
export async function readAndExtract(
  file: File,
  onProgress: OnProgress,
  idleWorkers: IdleWorkers,
  options: FileOptions,
): Promise<Outcome> {
  onProgress({ stage: 'opening', share: 0 });
  let document: OpenDocument | undefined;
  try {
    document = await openFile(file, options.password);
    return await readDocument(file, document, onProgress, idleWorkers, options);
  } catch (error) {
    if (error instanceof ReadError) return { error: error.about(file.name) };
    throw error;
  } finally {
    forgetTexts();
    await document?.close();
  }
}

/** A file's reading. That of a file that is refused has an error. */
export async function readFile(
  file: File,
  onProgress: OnProgress,
  idleWorkers: IdleWorkers,
  options: FileOptions = {},
): Promise<ExplainedReading> {
  const [outcome, { name }] = [await readAndExtract(file, onProgress, idleWorkers, options), file];
  if ('error' in outcome) return { name, pages: [], invoices: [], ...outcome };
  const { pages, invoices, others, attempts } = outcome.extraction;
  const damaged = damagedAmong(pages);
  const reading = {
    name,
    pages,
    invoices,
    others,
    ...(damaged.length > 0 && { damaged }),
    statements: outcome.read.statements,
  };
  return options.explain ? { ...reading, explanations: attempts.map(explain) } : reading;
}
