import { documentsOf, inOrder, withDocuments, type FileDocument } from '../edit/file-documents';
import { touchedBy, type Regrouping } from '../edit/regrouping';
import type { WorkingFiles } from '../library/working-files';
import type { PageLayout } from '../model/page';
import type { Reading } from '../model/reading';

/** In milliseconds: how often a result that is held up asks again. */
const ASKING_PAUSE = 100;

export interface RegroupRequest extends Regrouping {
  fileId: string;
}

export interface Regrouped {
  before: Reading;
  after: Reading;
  /** The documents that are new. */
  made: FileDocument[];
}

export interface RegrouperHost<Request> {
  /** `applyRegrouping`, on another thread. */
  regroup(
    regrouping: Regrouping,
    touched: FileDocument[],
    pages: PageLayout[],
    signal: AbortSignal,
  ): Promise<FileDocument[]>;
  /** Whether the file's documents must stay as they are for now, as while a person types in one. */
  isHeldUp(fileId: string): boolean;
  /** Is given the requests that are not carried out yet, oldest first, whenever those change. */
  onPending(requests: Request[]): void;
  /** Follows at once when the file has changed. */
  onDone(request: Request, regrouped: Regrouped): void;
  /** By its turn, the file's documents were such that it could not be done. */
  onOutdated(request: Request): void;
  onFailed(request: Request, error: unknown): void;
}

/** A file that is not open is loaded anew each time, so an unchanged document need not be the same object. */
const areSame = (some: FileDocument[], others: FileDocument[]): boolean =>
  some.length === others.length &&
  some.every((one, at) => one === others[at] || JSON.stringify(one) === JSON.stringify(others[at]));

/**
 * Splits and joins in the order asked, while the work on the files goes on. A result replaces only the documents that it
 * was made from. If one of those has changed meanwhile, the result is made again.
 */
export class Regrouper<Request extends RegroupRequest> {
  private readonly pending = new Map<Request, AbortController>();
  private last = Promise.resolve();

  constructor(
    private readonly files: WorkingFiles,
    private readonly host: RegrouperHost<Request>,
  ) {}

  /** To ask for the same again, as by a double click, changes nothing. */
  ask(request: Request): void {
    const { fileId, act, page } = request;
    for (const other of this.pending.keys())
      if (other.fileId === fileId && other.act === act && other.page === page) return;
    const controller = new AbortController();
    this.pending.set(request, controller);
    this.host.onPending([...this.pending.keys()]);
    this.last = this.last
      .then(() => this.carryOut(request, controller.signal))
      .catch((error: unknown) => {
        if (!controller.signal.aborted) this.host.onFailed(request, error);
      })
      .finally(() => this.forget(request));
    this.files.expect(this.last);
  }

  /** Its file stays as it is. */
  withdraw(request: Request): void {
    this.pending.get(request)?.abort();
    this.forget(request);
  }

  private forget(request: Request): void {
    if (this.pending.delete(request)) this.host.onPending([...this.pending.keys()]);
  }

  private async carryOut(request: Request, signal: AbortSignal): Promise<void> {
    const { fileId, act, page } = request;
    while (this.pending.has(request)) {
      const file = await this.files.loadFile(fileId);
      if (!file || signal.aborted) return;
      const touched = touchedBy(request, documentsOf(file.reading));
      if (touched.length === 0) return this.host.onOutdated(request);
      const pages = file.reading.pages.filter(({ number }) => touched.some(({ pages }) => pages.includes(number)));
      const made = await this.host.regroup({ act, page }, touched, pages, signal);
      while (!signal.aborted && this.host.isHeldUp(fileId))
        await new Promise((resolve) => setTimeout(resolve, ASKING_PAUSE));
      await this.replace(request, touched, made);
    }
  }

  /** The request stays pending if the result no longer fits. */
  private replace(request: Request, touched: FileDocument[], made: FileDocument[]): Promise<void> {
    const replaced = (reading: Reading): Reading => {
      const documents = documentsOf(reading);
      const current = touchedBy(request, documents);
      if (!this.pending.has(request) || this.host.isHeldUp(request.fileId) || !areSame(current, touched))
        return reading;
      return withDocuments(reading, inOrder([...documents.filter((other) => !current.includes(other)), ...made]));
    };
    return this.files.changeFile(request.fileId, replaced, (before, after) => {
      this.forget(request);
      this.host.onDone(request, { before, after, made });
    });
  }
}
