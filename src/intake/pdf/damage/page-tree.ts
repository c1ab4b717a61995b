import { Dict, Ref } from 'pdfjs-dist/legacy/build/pdf.worker.mjs';
import { fetched } from './objects';

/** A page's dictionary with its reference. Undefined for one that is lost. */
export type Leaf = [Dict, Ref | null] | undefined;

const kidsOf = (node: Dict): unknown => fetched(node.xref, node.getRaw('Kids'));

const isPage = (node: Dict): boolean =>
  String(Reflect.get(Object(fetched(node.xref, node.getRaw('Type'))), 'name')) === 'Page' ||
  ['Contents', 'MediaBox'].some((key) => node.has(key) && !node.has('Count'));

/** Every page of a file, in order. pdf.js itself trusts the stated counts, and stops at a page that is broken. */
export function leavesOf(root: Dict): Leaf[] {
  const leaves: Leaf[] = [];
  const [waiting, seen]: [unknown[], Set<Dict>] = [[root], new Set()];
  let wasJunk = false;
  while (waiting.length > 0) {
    const kid = waiting.pop();
    const node = fetched(root.xref, kid);
    // A garbled reference is parsed as several things, but stands for one page.
    const isJunk = !(kid instanceof Ref || kid instanceof Dict);
    if (!(node instanceof Dict) || (seen.has(node) && !isPage(node))) {
      if (!isJunk || !wasJunk) leaves.push(undefined);
    } else {
      const kids = kidsOf(node);
      if (Array.isArray(kids)) for (const next of kids.toReversed()) waiting.push(next);
      else leaves.push(isPage(node) && !seen.has(node) ? [node, kid instanceof Ref ? kid : null] : undefined);
      seen.add(node);
    }
    wasJunk = isJunk;
  }
  return leaves;
}
