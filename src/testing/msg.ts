import { burn, type Entry } from '@kenjiuno/msgreader/lib/Burner.js';
import { TypeEnum } from '@kenjiuno/msgreader/lib/Reader.js';

export interface Tree {
  [name: string]: Tree | Uint8Array;
}

/** A compound file, as a library that is not ours writes it. */
export function compoundFile(root: Tree): Buffer {
  const entries: Entry[] = [];
  function add(name: string, node: Tree | Uint8Array, type: TypeEnum): number {
    if (node instanceof Uint8Array) {
      // The library overlooks where a `Buffer` starts in its pool.
      const binaryProvider = (): Uint8Array => new Uint8Array(node);
      return entries.push({ name, type: TypeEnum.DOCUMENT, length: node.length, binaryProvider }) - 1;
    }
    const entry: Entry = { name, type, length: 0 };
    const at = entries.push(entry) - 1;
    entry.children = Object.entries(node).map(([inner, child]) => add(inner, child, TypeEnum.DIRECTORY));
    return at;
  }
  add('Root Entry', root, TypeEnum.ROOT);
  return Buffer.from(burn(entries));
}

const wide = (text: string): Buffer => Buffer.from(text, 'utf16le');

/** An Outlook mail, for `compoundFile`. An attachment is bytes, another mail, or undefined for a link. */
export function outlookMail(
  subject: string,
  text: string,
  attached: Record<string, Uint8Array | Tree | undefined> = {},
): Tree {
  const attachments = Object.entries(attached).map(([name, content], at) => [
    `__attach_version1.0_#${String(at).padStart(8, '0')}`,
    {
      '__substg1.0_3707001F': wide(name),
      ...(content && { [`__substg1.0_3701${content instanceof Uint8Array ? '0102' : '000D'}`]: content }),
    },
  ]);
  return {
    '__properties_version1.0': new Uint8Array(32),
    '__substg1.0_0037001F': wide(subject),
    '__substg1.0_1000001F': wide(text),
    ...Object.fromEntries(attachments),
  };
}
