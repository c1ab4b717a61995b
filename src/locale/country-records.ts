import * as records from './countries';
import type { Country, Words } from './country';

export interface CountryRecord extends Country {
  /** Of ISO 3166. */
  code: string;
}

export const COUNTRY_RECORDS: CountryRecord[] = Object.entries<Country>(records)
  .map(([code, record]) => ({ code, ...record }))
  .sort((a, b) => (a.code < b.code ? -1 : 1));

const BY_CODE = new Map(COUNTRY_RECORDS.map((record) => [record.code, record]));

export const recordOf = (code = ''): CountryRecord | undefined => BY_CODE.get(code);

export const wordsOf = (words: Words = ''): { word: string; weak: boolean }[] =>
  words
    .split(',')
    .map((word) => word.trim())
    .filter((word) => word !== '')
    .map((word) => ({ word: word.replace(/^~/, ''), weak: word.startsWith('~') }));

/** What the records say, by the key that each thing has. */
export function indexed<Entry>(entries: (record: CountryRecord) => [key: string, Entry][]): Map<string, Entry[]> {
  const index = new Map<string, Entry[]>();
  for (const [key, entry] of COUNTRY_RECORDS.flatMap(entries))
    if (!index.get(key)?.push(entry)) index.set(key, [entry]);
  return index;
}

/** Words as the choices of a regular expression, the longest first. */
export const anyOf = (words: string[]): string =>
  [...new Set(words)]
    .sort((a, b) => b.length - a.length)
    .map((word) => word.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'))
    .join('|');
