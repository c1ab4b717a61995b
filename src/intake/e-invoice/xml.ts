import { parseXml, XmlElement } from '@rgrove/parse-xml';
import { ReadError } from '../../model/reading';

/** An element, addressed by paths of local names: `A/B`, with `A|B` for either. Prefixes do not count. */
export class Node {
  constructor(private readonly element: XmlElement) {}

  get name(): string {
    return this.element.name.replace(/^.*:/, '');
  }

  get value(): string {
    return this.element.text.trim();
  }

  attribute(name: string): string | undefined {
    return this.element.attributes[name];
  }

  all(path: string): Node[] {
    return path
      .split('/')
      .reduce<Node[]>((nodes, step) => nodes.flatMap((node) => node.children(step.split('|'))), [this]);
  }

  one(path: string): Node | undefined {
    return this.all(path)[0];
  }

  /** The first text at any of the paths, which are tried in order. */
  text(...paths: string[]): string | undefined {
    return paths.flatMap((path) => this.all(path)).find(({ value }) => value)?.value;
  }

  private children(names: string[]): Node[] {
    return this.element.children
      .flatMap((child) => (child instanceof XmlElement ? new Node(child) : []))
      .filter(({ name }) => names.includes(name));
  }
}

const attempt = (encoding: string, bytes: Uint8Array): string | undefined => {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
};

/** A byte-order mark outweighs the declaration. So do bytes that are valid UTF-8, which a legacy text hardly ever is. */
function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  const wide =
    first === 0xff || (first && second === 0) ? 'utf-16le' : first === 0xfe || first === 0 ? 'utf-16be' : undefined;
  const declared = /^[^>]*encoding=["']([\w.:-]+)/.exec(String.fromCharCode(...bytes.subarray(0, 200)))?.[1];
  const text = wide
    ? attempt(wide, bytes)
    : (attempt('utf-8', bytes) ?? (declared && !/^utf/i.test(declared) ? attempt(declared, bytes) : undefined));
  if (text !== undefined) return text;
  throw new ReadError(
    'damaged',
    `is XML whose bytes are not in ${wide ? 'UTF-16' : (declared ?? 'UTF-8')}, as it says. Save it again as UTF-8`,
  );
}

/** Entities that a document declares itself are never expanded: they stay text. */
export function readXml(bytes: Uint8Array): Node {
  const text = decode(bytes).replace(/^[\s\ufeff]+/, '');
  try {
    const { root } = parseXml(text, { ignoreUndefinedEntities: true });
    if (root) return new Node(root);
  } catch (error) {
    const [cause] = error instanceof RangeError ? ['it is nested too deeply'] : (error as Error).message.split('\n');
    throw new ReadError('damaged', `is damaged XML: ${cause}`);
  }
  throw new ReadError('damaged', 'is XML with no content');
}
