import { explain, type Explanation } from '../decide/explain';
import { forgetTexts } from '../locale/memo';
import { leanFindings, type Findings } from '../model/findings';
import type { Page } from '../model/page';
import { READER_NAMES, type Switch } from '../model/switches';
import { classified } from '../read/classify-words';
import type { IdleWorkers } from '../read/share-lines';
import { divide, extractParts, withPages, type Extraction } from './extract';
import { marked, readAndExtract, type Outcome, type ReadPages } from './read-file';

/** A file's read pages, by the readers that were switched off, with commas between. */
export type KnownPages = Partial<Record<string, ReadPages>>;

export interface Comparison {
  runs: Findings[];
  /** The values that the first run proposed for each field, in each document. */
  proposed: { pages: number[]; values: Partial<Record<string, string[]>> }[];
  /** The pages that had to be read, as they were not known. */
  read: KnownPages;
}

/** Marks pages that were read before, and decides without the parts that are switched `off`. */
async function decideAgain(
  { pages, readAgain, statements: all, isJoined }: ReadPages,
  off: Switch[],
): Promise<Extraction> {
  const bare = (some: Page[]): Page[] =>
    off.includes('table-detector') ? some.map(({ regions, ...page }) => page) : some;
  const statements = all.filter(({ source }) => !off.includes(source));
  const first = off.includes('graph') ? bare(pages) : await marked(bare(pages), all);
  const changed = off.includes('graph') ? bare(readAgain) : await classified(bare(readAgain), first);
  return extractParts(withPages(divide(first, statements, isJoined), changed), statements, off);
}

function proposedIn({ invoice, fields }: Explanation): Comparison['proposed'][number] {
  const values = fields.map(({ field, ranked, further, ruledOut }) => [
    field,
    [...new Set([...ranked, ...further, ...ruledOut].map(({ value }) => value))],
  ]);
  return { pages: invoice.pages, values: Object.fromEntries(values) };
}

/**
 * A file's invoices in several runs, each without the parts that it names. Runs with the same readers share one reading
 * of the pages, second readings included, so that they differ in their proposers alone.
 */
export async function compare(
  file: File,
  runs: Switch[][],
  known: KnownPages,
  idleWorkers: IdleWorkers,
): Promise<Comparison> {
  const comparison: Comparison = { runs: [], proposed: [], read: {} };

  async function run(off: Switch[]): Promise<Outcome> {
    const readers = READER_NAMES.filter((name) => off.includes(name));
    const read = known[readers.join()] ?? comparison.read[readers.join()];
    if (read) return { read, extraction: await decideAgain(read, off) };
    const outcome = await readAndExtract(file, () => undefined, idleWorkers, { off: readers });
    if ('error' in outcome) return outcome;
    comparison.read[readers.join()] = outcome.read;
    return off.length > readers.length ? run(off) : outcome;
  }

  for (const off of runs) {
    const outcome = await run(off);
    if (off === runs[0] && 'extraction' in outcome)
      comparison.proposed = outcome.extraction.attempts.map(explain).map(proposedIn);
    comparison.runs.push(
      leanFindings({ name: file.name, ...('error' in outcome ? { invoices: [], ...outcome } : outcome.extraction) }),
    );
  }
  forgetTexts();
  return comparison;
}
