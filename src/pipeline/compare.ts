import type { Page } from '../model/page';
import type { Reading } from '../model/reading';
import { READER_NAMES, type Switch } from '../model/switches';
import type { IdleWorkers } from '../read/share-lines';
import { extract } from './extract';
import { readFile } from './read-file';

/** The page without what the models that are switched off have marked on it. */
const unmarked = ({ regions, words, ...page }: Page, off: Switch[]): Page => ({
  ...page,
  ...(!off.includes('table-detector') && { regions }),
  words: off.includes('graph') ? words.map(({ entities, ...word }) => word) : words,
});

/**
 * A file's invoices in several runs, each without the parts that it names. Runs with the same readers share one reading
 * of the pages, second readings included, so that they differ in their proposers alone.
 */
export async function compare(file: File, runs: Switch[][], idleWorkers: IdleWorkers): Promise<Reading[]> {
  const readings = new Map<string, Reading>();
  const compared: Reading[] = [];
  for (const off of runs) {
    const readers = READER_NAMES.filter((name) => off.includes(name));
    const reading =
      readings.get(readers.join()) ?? (await readFile(file, () => undefined, idleWorkers, { off: readers }));
    readings.set(readers.join(), reading);
    const { name, error, pages, statements = [] } = reading;
    const { invoices, others } =
      error || off.length === readers.length
        ? reading
        : extract(
            pages.map((page) => unmarked(page, off)),
            statements.filter(({ source }) => !off.includes(source)),
            off,
          );
    compared.push({ name, error, pages: [], invoices, others });
  }
  return compared;
}
