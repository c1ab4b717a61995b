import type { Exported } from './exporter';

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

/** Gives safe names, numbering those that a file system would take for an earlier one. */
export function distinctNames(): (text: string) => string {
  const taken = new Set<string>();
  const key = (name: string): string => name.normalize().toLowerCase();
  return (text) => {
    const wanted = safeName(text);
    let name = wanted;
    for (let copy = 2; taken.has(key(name)); copy++) name = `${wanted} (${copy})`;
    taken.add(key(name));
    return name;
  };
}

/** What a download's name starts with: a lone file's name without its ending, else the app's. */
export function stemOf([first, ...others]: Exported[]): string {
  return first && others.length === 0 ? safeName(first.name.replace(/\.\w{1,5}$/, '')) : 'tallyproof';
}
