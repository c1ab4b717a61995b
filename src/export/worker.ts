import { expose } from 'comlink';
import '../model/told-errors';
import type { Context, Exported } from './exporter';
import { loadExporter } from './exporters';
import { Job, type Choices, type Review } from './job';

const files: Exported[] = [];

/** Holds the files of one export, so that no arithmetic or packing is done on the page's thread. */
const exportWorker = {
  add(more: Exported[]): void {
    files.push(...more);
  },

  review: async (format: string, choices: Choices): Promise<Review> =>
    new Job(await loadExporter(format), files, choices).review,

  async write(format: string, choices: Choices, original: Context['original']) {
    const [exporter, { asOneFile }] = await Promise.all([loadExporter(format), import('./zip')]);
    const job = new Job(exporter, files, choices);
    const file = await asOneFile(job.write(original), `${job.stem}-${format}.zip`, exporter.isArchive);
    return { file, review: job.review };
  },
};

export type ExportWorker = typeof exportWorker;

expose(exportWorker);
