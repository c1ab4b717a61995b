import type { LanguageCode } from '../model/invoice';
import type { Database } from './database';

/** The latest files tell which languages a person meets. So many of them are in memory at a time. */
const [LATEST_FILES, FILES_AT_ONCE] = [1000, 50];

/** The languages of the library's invoices. */
export async function metLanguages({ files, contents }: Database): Promise<LanguageCode[]> {
  const met = new Set<LanguageCode>();
  const latest = (await files.toArray()).sort((a, b) => b.order - a.order).slice(0, LATEST_FILES);
  while (latest.length > 0)
    for (const stored of await contents.bulkGet(latest.splice(0, FILES_AT_ONCE).map(({ id }) => id)))
      for (const { language } of stored?.contents.invoices ?? []) met.add(language);
  return [...met];
}
