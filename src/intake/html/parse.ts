import type { Document } from 'domhandler';
import { parse } from 'parse5';
import { adapter } from 'parse5-htmlparser2-tree-adapter';
import { ReadError } from '../../model/reading';
import { refuseOnReaching } from '../limits';
import { decodedAs, isKnownEncoding, wideEncoding } from '../text';

const DECLARATION = /<!--.*?(?:-->|$)|<(?:meta\s[^<>]*?charset|\?xml\s[^<>]*?encoding)\s*=\s*["']?\s*([\w.:-]+)/gis;
/** What browsers assume of a page that names no encoding. */
const LEGACY = 'windows-1252';

/** A byte-order mark outweighs the declaration. So do bytes that are valid UTF-8, which a legacy text hardly ever is. */
export function decodeHtml(bytes: Uint8Array): string {
  const wide = wideEncoding(bytes);
  const unicode = decodedAs(wide ?? 'utf-8', bytes);
  if (unicode !== undefined) return unicode;
  if (wide) throw new ReadError('damaged', 'refusal.damagedWebPage', { encoding: wide.toUpperCase() });
  const legacy = new TextDecoder(LEGACY).decode(bytes);
  const declared = legacy.startsWith('ï»¿')
    ? 'utf-8'
    : [...legacy.matchAll(DECLARATION)].find(([, label]) => label)?.[1];
  if (declared && !/^(utf|unicode)/i.test(declared) && isKnownEncoding(declared))
    return new TextDecoder(declared).decode(bytes);
  // A page that says UTF-8 has either a few bad bytes, or was saved again by an editor that left the claim in.
  const lossy = new TextDecoder().decode(bytes);
  return declared && /[^\0-\x7f\ufffd]/.test(lossy) ? lossy : legacy;
}

/** XHTML closes any empty element in its own tag. To an HTML parser, these would swallow the rest of the page. */
const SELF_CLOSED = /<(title|script|style|textarea|iframe)(\s[^<>]*)?\/>/gi;

const MARKUP_OR_WORD = /<(script|style|svg)\b.*?(?:<\/\1|$)|<!--.*?(?:-->|$)|<[^<>]*>?|([^\s<]+)/gis;

/** A rough count, ahead of the parser, which takes seconds over megabytes of text. */
function checkWords(text: string): void {
  let words = 0;
  for (const [, , word] of text.matchAll(MARKUP_OR_WORD)) if (word) refuseOnReaching(++words, 'words');
}

/** The page as a tree of plain objects, in which nothing runs or loads. */
export function parseHtml(text: string): Document {
  checkWords(text);
  let [elements, depth] = [0, 0];
  const treeAdapter: typeof adapter = {
    ...adapter,
    createElement(...given) {
      refuseOnReaching(++elements, 'elements');
      return adapter.createElement(...given);
    },
    onItemPush: () => refuseOnReaching(++depth, 'nesting'),
    onItemPop: () => void depth--,
  };
  return parse(text.replace(SELF_CLOSED, '<$1$2></$1>'), { treeAdapter, scriptingEnabled: false });
}
