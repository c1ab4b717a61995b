import { parseXml, XmlElement } from '@rgrove/parse-xml';
import { ReadError } from '../../model/reading';
import { refuseOnReaching } from '../limits';
import { decodedAs, isKnownEncoding, wideEncoding } from '../text';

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

/** A byte-order mark outweighs the declaration. So do bytes that are valid UTF-8, which a legacy text hardly ever is. */
function decode(bytes: Uint8Array): string {
  const wide = wideEncoding(bytes);
  const declared = /^[^>]*encoding=["']([\w.:-]+)/.exec(String.fromCharCode(...bytes.subarray(0, 200)))?.[1];
  const text = wide
    ? decodedAs(wide, bytes)
    : (decodedAs('utf-8', bytes) ?? (declared && !/^utf/i.test(declared) ? decodedAs(declared, bytes) : undefined));
  if (text !== undefined) return text;
  if (!wide && declared && !isKnownEncoding(declared))
    throw new ReadError('unsupported', 'refusal.unknownEncoding', { encoding: declared });
  throw new ReadError('damaged', 'refusal.wrongEncoding', { encoding: wide?.toUpperCase() ?? declared ?? 'UTF-8' });
}

/** Comments and character data are passed over, and so is an element that closes itself. */
const TAG = /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|<(\/?)[^!?<>][^<>]*/g;

/** Counts without building anything. */
function checkLimits(text: string): void {
  let [tags, depth] = [0, 0];
  for (const [tag, closes] of text.matchAll(TAG)) {
    refuseOnReaching(++tags, 'xmlTags');
    if (closes) depth--;
    else if (closes === '' && !tag.endsWith('/')) refuseOnReaching(++depth, 'nesting');
  }
}

/** Entities that a document declares itself are never expanded: they stay text. */
export function readXml(bytes: Uint8Array): Node {
  const text = decode(bytes).replace(/^[\s\ufeff]+/, '');
  checkLimits(text);
  try {
    const { root } = parseXml(text, { ignoreUndefinedEntities: true });
    if (root) return new Node(root);
  } catch (error) {
    if (error instanceof RangeError) throw new ReadError('damaged', 'refusal.deepXml');
    const [cause = ''] = (error as Error).message.split('\n');
    throw new ReadError('damaged', 'refusal.damagedXml', { cause });
  }
  throw new ReadError('damaged', 'refusal.emptyXml');
}
