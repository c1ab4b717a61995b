import { compile } from 'css-select';
import { isTraversal, SelectorType, type Selector } from 'css-what';
import { isTag, type AnyNode, type Element } from 'domhandler';

export type Matcher = (element: Element) => boolean;

/**
 * css-select tests each compound. The steps between them are taken here and remembered, since it tries every choice of
 * ancestors afresh, which does not end for a long selector on a deep page.
 */
export function matcherOf(selector: Selector[], quirksMode: boolean): Matcher {
  const at = selector.findLastIndex(isTraversal);
  const isSubject = compile<AnyNode, Element>([selector.slice(at + 1)], { quirksMode });
  if (at < 0) return isSubject;
  const type = selector[at]?.type;
  const way = type === SelectorType.Child || type === SelectorType.Descendant ? 'parent' : 'prev';
  const goesOn = type === SelectorType.Descendant || type === SelectorType.Sibling;
  const leads = matcherOf(selector.slice(0, at), quirksMode);
  const known = new Map<AnyNode, boolean>();

  function isLedTo(element: Element): boolean {
    for (let node: AnyNode | null = element[way]; node; node = node[way]) {
      if (!isTag(node)) continue;
      if (leads(node)) return true;
      if (!goesOn) return false;
      if (known.has(node)) return known.get(node) === true;
    }
    return false;
  }

  return (element) => {
    if (!isSubject(element)) return false;
    const matches = known.get(element) ?? isLedTo(element);
    known.set(element, matches);
    return matches;
  };
}
