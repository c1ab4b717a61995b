import type { Switch } from '../../src/model/switches';
import type { Comparison, KnownPages } from '../../src/pipeline/compare';
import type { Input } from '../cli/inputs';
import { readWith, type ReadOptions, type Task } from '../cli/read-all';
import { t } from '../cli/words';
import { PageCache } from './cache';

export interface CacheOptions {
  folder?: string;
  /** What it holds is not used, and is written over. */
  fresh: boolean;
}

/** Gives each file's runs, with all the pages that they were decided from. Without `cache`, nothing is kept. */
export async function readLabelled<Given extends Input>(
  { runs, cache: caching, ...options }: ReadOptions & { runs: Switch[][]; cache?: CacheOptions },
  inputs: Given[],
  done: (input: Given, comparison: Comparison) => void,
): Promise<void> {
  const cache = caching && new PageCache(options.app, caching.folder);
  let [cached, failure]: [number, string?] = [0];
  const task: Task<Comparison> = {
    async run(page, file, path) {
      const known: KnownPages = cache && !caching.fresh ? cache.get(path) : {};
      const comparison = JSON.parse(
        await page.evaluate((given) => window.tallyproof.compare(...given), [
          file,
          runs,
          JSON.stringify(known),
        ] as const),
      ) as Comparison;
      const read = { ...known, ...comparison.read };
      if (Object.keys(known).length > 0) cached++;
      try {
        if (Object.keys(comparison.read).length > 0) cache?.put(path, read);
      } catch (error) {
        failure = (error as Error).message;
      }
      return { ...comparison, read };
    },
    refused: (reading) => ({ runs: runs.map(() => reading), proposed: [], read: {} }),
  };
  await readWith(options, inputs, task, done);
  if (!cache) return;
  const { folder } = cache;
  if (failure) console.error(t('evaluate.notKept', { folder, cause: failure }));
  else console.error(cached > 0 ? t('evaluate.cached', { count: cached, folder }) : t('evaluate.kept', { folder }));
}
