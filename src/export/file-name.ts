import type { Exported, Item } from './exporter';

/** Leaves room for a number and an ending within the 255 bytes that file systems allow. */
const MOST_BYTES = 220;
/** Path separators, what Windows forbids, and the invisible characters that can disguise an ending. */
const UNSAFE = /[<>:"/\\|?*\p{Cc}\p{Cf}\p{Cs}]/gu;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i;

/** Any text as the name of one visible file, on every system. */
export function safeName(text: string): string {
  const { read } = new TextEncoder().encodeInto(text, new Uint8Array(MOST_BYTES));
  const name = text
    .slice(0, read)
    .replace(UNSAFE, '_')
    .replace(/^[.\s]+|[.\s]+$/g, '');
  return name.replace(WINDOWS_DEVICE, '$1_') || 'invoice';
}

/** Gives safe names, numbering those that a file system would take for an earlier one. The number goes before `ending`. */
export function distinctNames(): (text: string, ending?: string) => string {
  const taken = new Set<string>();
  const key = (name: string): string => name.normalize().toLowerCase();
  return (text, ending = '') => {
    const wanted = safeName(text);
    let name = wanted + ending;
    for (let copy = 2; taken.has(key(name)); copy++) name = `${wanted} (${copy})${ending}`;
    taken.add(key(name));
    return name;
  };
}

export const endingOf = (name: string): string => /\.\w{1,5}$/.exec(name)?.[0] ?? '';
const withoutEnding = (name: string): string => name.slice(0, name.length - endingOf(name).length);

/** Long enough to know a seller by, and short enough to leave room for the number. */
const LONGEST_SELLER = 50;

/** "2025-03-14 Alder Joinery Ltd AJ-2041". Where a part is missing, the file's own name follows the rest. */
export function filingName(fileName: string, date?: string, seller?: string, number?: string): string {
  const parts = [date, seller && [...seller].slice(0, LONGEST_SELLER).join('').trim(), number];
  return [...parts, !parts.every(Boolean) && withoutEnding(fileName)].filter(Boolean).join(' ');
}

/**
 * What an export's name starts with. `items` are its invoices, and `files` all that they were chosen from.
 * One file, mail or archive that is exported whole lends its own name; anything else is named by what it holds.
 */
export function stemOf(files: Exported[], items: Item[]): string {
  const sources = new Map(files.map((file) => [file.origin?.id ?? file.id, (file.origin ?? file).name]));
  const [source = ''] = sources.values();
  if (sources.size === 1 && items.length === files.flatMap(({ invoices }) => invoices).length)
    return safeName(withoutEnding(source));
  const [first, ...others] = items;
  if (!first) return 'no-invoices';
  const { issueDate, 'seller.name': seller, invoiceNumber } = first.invoice.fields;
  if (others.length === 0)
    return safeName(filingName(first.file.name, issueDate?.value, seller?.value, invoiceNumber?.value));
  const dates = items.flatMap(({ invoice }) => invoice.fields.issueDate?.value || []).sort();
  const span = [...new Set([dates[0], dates.at(-1)])].join('-to-');
  return safeName([items.length, 'invoices', span].filter(Boolean).join('-'));
}
