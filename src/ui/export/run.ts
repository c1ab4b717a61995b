import { proxy, wrap, type Remote } from 'comlink';
import { correct } from '../../edit/correct';
import type { Exported } from '../../export/exporter';
import { itemKey, itemLabel, itemTitle, type Choices, type Remark, type Review } from '../../export/job';
import type { ExportWorker } from '../../export/worker';
import script from '../../export/worker?worker&url';
import { markExported } from '../../library/invoice-states';
import type { Contents, FileFacts, InvoiceRef } from '../../library/records';
import { message, ToldError, type Param } from '../../messages/message';
import { FIELDS, type FieldName } from '../../model/fields';
import { leanFindings } from '../../model/findings';
import type { Invoice } from '../../model/invoice';
import { startWorker } from '../../model/start-worker';
import { saveAs } from '../save-as';
import { library } from '../state/library';
import { forgetSteps, getState } from '../state/store';
import { changeInvoices, hasUnsavedFiles, loadFile, saveFiles, workingFiles } from '../state/working-files';
import { DOUBT_KINDS } from './doubts';
import type { Scope } from './scopes';

/** Few enough for the page to stay quick between one step and the next. */
const FILES_AT_ONCE = 20;

export interface Listed extends InvoiceRef {
  key: string;
  label: string;
  title: string;
  /** For each of `DOUBT_KINDS`. */
  doubts: (Param | undefined)[];
}

export type Step = 'loading' | 'writing' | 'packing' | 'marking';
export type OnProgress = (step: Step, share?: number) => void;
type Loaded = Pick<FileFacts, 'id' | 'name' | 'origin'> & { contents: Contents };

/** Their contents alone, without pages or bytes. A file that was deleted meanwhile is passed over. */
async function loadSome(ids: string[]): Promise<Loaded[]> {
  // With the disk full, the latest corrections are in this tab only.
  if (hasUnsavedFiles())
    return (await Promise.all(ids.map(loadFile))).flatMap((file) =>
      file ? { id: file.id, name: file.reading.name, origin: file.origin, contents: file.reading } : [],
    );
  const { files, contents } = library.database;
  const [facts, stored] = await Promise.all([files.bulkGet(ids), contents.bulkGet(ids)]);
  return facts.flatMap((file, at) => (file && stored[at] ? { ...file, contents: stored[at].contents } : []));
}

/** As lean as a result, but that it keeps the fields that were left empty on purpose, which are no doubts. */
function exportedOf({ id, name, origin, contents }: Loaded): Exported {
  const { invoices: lean, others, damaged, error } = leanFindings({ ...contents, name });
  const invoices = lean.map((invoice, at) => {
    const emptied = Object.entries(contents.invoices[at]?.fields ?? {}).filter(([, { value }]) => value === '');
    return { ...invoice, fields: { ...invoice.fields, ...Object.fromEntries(emptied) } };
  });
  return { id, name, origin, invoices, others, damaged, error };
}

async function originalOf(id: string): Promise<Blob> {
  const original = await library.database.originals.get(id);
  if (!original) throw new ToldError(message('exportFailure.deleted'));
  return original.blob;
}

/** What was typed for a field that the invoice lacked becomes a correction, so that it is not asked for again. */
async function keepAnswers(ref: InvoiceRef, remark?: Remark): Promise<void> {
  const typed = remark?.gaps.filter(({ name, value }) => value !== undefined && name in FIELDS) ?? [];
  if (typed.length === 0) return;
  forgetSteps([ref.fileId]);
  await changeInvoices([ref], (lacking) =>
    typed.reduce((invoice: Invoice, { name, value = '' }) => {
      const outcome = correct(invoice, { part: 'fields', field: name as FieldName }, { by: 'typing', text: value });
      return 'invoice' in outcome ? outcome.invoice : invoice;
    }, lacking),
  );
}

/** One export, from the loading of its invoices to their being marked. Its heavy work is a worker's. */
export class Run {
  readonly listed: Listed[] = [];
  private readonly worker = startWorker(script);
  private readonly exportWorker: Remote<ExportWorker> = wrap(this.worker);
  private readonly failure = new Promise<never>((_, reject) => {
    this.worker.onerror = () => reject(new ToldError(message('exportFailure.worker')));
  });
  private isEnded = false;

  async load({ fileIds, refs }: Scope, onProgress: OnProgress): Promise<void> {
    const wanted = refs && new Set(refs.map(({ fileId, page }) => itemKey(fileId, [page])));
    await saveFiles();
    for (let at = 0; at < fileIds.length && !this.isEnded; at += FILES_AT_ONCE) {
      onProgress('loading', at / fileIds.length);
      const files = (await loadSome(fileIds.slice(at, at + FILES_AT_ONCE))).map((loaded) => {
        const [{ id, contents }, file] = [loaded, exportedOf(loaded)];
        contents.invoices.forEach((invoice, index) => {
          const [key, label] = [itemKey(id, invoice.pages), itemLabel({ file, position: index + 1 })];
          if (wanted && !wanted.has(key)) return;
          const doubts = DOUBT_KINDS.map((kind) => kind.of(invoice));
          this.listed.push({ fileId: id, page: invoice.pages[0] ?? 1, key, label, title: itemTitle(invoice), doubts });
        });
        return file;
      });
      await Promise.race([this.exportWorker.add(files), this.failure]);
    }
  }

  review = (format: string, choices: Choices): Promise<Review> =>
    Promise.race([this.exportWorker.review(format, choices), this.failure]);

  /** Downloads the export. Its invoices are then marked, even if the run is ended meanwhile. */
  async download(format: string, choices: Choices, fileCount: number, onProgress: OnProgress): Promise<void> {
    let packed = 0;
    const original = proxy((id: string) => {
      onProgress('packing', packed++ / fileCount);
      return originalOf(id);
    });
    onProgress('writing');
    const { file, review } = await Promise.race([this.exportWorker.write(format, choices, original), this.failure]);
    if (!file) throw new ToldError(message('exportFailure.empty'));
    saveAs(file);

    const [ready, remarks] = [new Set(review.ready), new Map(review.remarks.map((remark) => [remark.key, remark]))];
    const written = this.listed.filter(({ key }) => ready.has(key));
    const { trouble } = getState();
    // What cannot be stored is told by the banner, and would pile up in memory.
    for (const [at, invoice] of written.entries()) {
      if (getState().trouble !== trouble) return;
      if (at % FILES_AT_ONCE === 0) onProgress('marking', at / written.length);
      await keepAnswers(invoice, remarks.get(invoice.key));
    }
    await markExported(workingFiles, written);
  }

  end(): void {
    this.isEnded = true;
    this.worker.terminate();
  }
}
