import type { Table } from 'dexie';
import type { Invoice, Value } from '../model/invoice';
import type { Page } from '../model/page';
import { readingsOf, wordsOf, type Term } from './search-words';

// The search index is a cabinet. A file belongs to one row of drawers, by its id, and a word to one column, by its
// first character. To store a file opens one row, and to look for a word one column, however full the library is.
// An IndexedDB index of words would cost a write for each word of a correction, and a read for each invoice found.

const [ROWS, COLUMNS] = [128, 16];

export interface Drawer {
  /** Its column times `ROWS`, plus its row. */
  id: number;
  /** A line for each invoice: its key and its words, each with a space after it. */
  text: string;
}

/** An invoice's key, which starts with its file's id and a colon, and its words. */
export interface Filed {
  key: string;
  words: Iterable<string>;
}

const rowOf = (fileId: string): number =>
  [...fileId].reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) % 65_521, 0) % ROWS;
const columnOf = (word: string): number => word.charCodeAt(0) % COLUMNS;

/** A correction leaves an invoice's pages and most of its rows the same objects. */
const known = new WeakMap<object, string[]>();

function remembered(owner: object, text: () => string): string[] {
  const words = known.get(owner) ?? wordsOf(text());
  known.set(owner, words);
  return words;
}

/** Those of its pages, its values as they now stand, and its file's name. */
export function wordsOfInvoice(fileName: string, invoice: Invoice, pages: Page[]): Set<string> {
  const own = new Set(invoice.pages);
  const rows: Partial<Record<string, Value>>[] = [
    invoice.fields,
    invoice.custom ?? {},
    ...invoice.lines,
    ...invoice.taxes,
  ];
  const lists = [
    wordsOf(fileName),
    ...pages
      .filter(({ number }) => own.has(number))
      .map(({ words }) => remembered(words, () => words.map(({ text }) => text).join(' '))),
    // The bar keeps two values from being read as one number.
    ...rows.map((row) =>
      remembered(row, () =>
        Object.values(row)
          .map((cell) => cell?.value)
          .join(' | '),
      ),
    ),
  ];
  const words = new Set<string>();
  for (const list of lists) for (const word of list) words.add(word);
  return words;
}

/** What one file adds to each drawer of its row. */
export function drawersOf(fileId: string, invoices: Filed[]): Drawer[] {
  const row = rowOf(fileId);
  const drawers = Array.from({ length: COLUMNS }, (_, column) => ({ id: column * ROWS + row, text: '' }));
  for (const { key, words } of invoices) {
    const columns = drawers.map((): string[] => []);
    for (const word of words) columns[columnOf(word)]?.push(word);
    drawers.forEach((drawer, column) => {
      if (columns[column]?.length) drawer.text += `${key} ${columns[column].join(' ')} \n`;
    });
  }
  return drawers;
}

/** Replaces a file's words. Only the drawers that change are written. */
export async function fileWords(table: Table<Drawer, number>, fileId: string, invoices: Filed[]): Promise<void> {
  const own = drawersOf(fileId, invoices);
  const stored = await table.bulkGet(own.map(({ id }) => id));
  const changed = own.flatMap(({ id, text }, at) => {
    const lines = stored[at]?.text.match(/[^\n]*\n/g) ?? [];
    const isOwn = (line: string): boolean => line.startsWith(`${fileId}:`);
    if (lines.filter(isOwn).join('') === text) return [];
    return [{ id, text: lines.filter((line) => !isOwn(line)).join('') + text }];
  });
  await table.bulkPut(changed.filter(({ text }) => text));
  await table.bulkDelete(changed.filter(({ text }) => !text).map(({ id }) => id));
}

function collect(drawers: Drawer[], start: string, keys: Set<string>): void {
  const sought = ` ${start}`;
  for (const { text } of drawers)
    for (let at = text.indexOf(sought); at >= 0; at = text.indexOf(sought, text.indexOf('\n', at))) {
      const line = text.lastIndexOf('\n', at) + 1;
      keys.add(text.slice(line, text.indexOf(' ', line)));
    }
}

/** The keys of the invoices that have all that was typed. Undefined if that holds no letter or digit. */
export async function search(table: Table<Drawer, number>, typed: string): Promise<Set<string> | undefined> {
  const readings = readingsOf(typed);
  if (readings.length === 0) return undefined;
  const opened = new Map(
    await Promise.all(
      [...new Set(readings.flat(2).map(columnOf))].map(async (column) => {
        const drawers = table.where('id').between(column * ROWS, (column + 1) * ROWS);
        return [column, await drawers.toArray()] as const;
      }),
    ),
  );
  const having = (term: Term): Set<string> => {
    const keys = new Set<string>();
    for (const start of term) collect(opened.get(columnOf(start)) ?? [], start, keys);
    return keys;
  };
  const narrowed = (keys: Set<string>, term: Term): Set<string> =>
    keys.size === 0 ? keys : new Set([...having(term)].filter((key) => keys.has(key)));
  return readings
    .map(([first = [], ...others]) => others.reduce(narrowed, having(first)))
    .reduce((found, keys) => (keys.forEach((key) => found.add(key)), found));
}
