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

/** What a download's name starts with: a lone file's name without its ending, else the app's. */
export function stemOf([first, ...others]: { name: string }[]): string {
  return first && others.length === 0 ? safeName(withoutEnding(first.name)) : 'tallyproof';
}

/** Long enough to know a seller by, and short enough to leave room for the number. */
const LONGEST_SELLER = 50;

/** "2025-03-14 Alder Joinery Ltd AJ-2041". Where a part is missing, the file's own name follows the rest. */
export function filingName(fileName: string, date?: string, seller?: string, number?: string): string {
  const parts = [date, seller && [...seller].slice(0, LONGEST_SELLER).join('').trim(), number];
  return [...parts, !parts.every(Boolean) && withoutEnding(fileName)].filter(Boolean).join(' ');
}
