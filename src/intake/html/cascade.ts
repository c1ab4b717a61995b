import { selectAll } from 'css-select';
import type { CssNode, List } from 'css-tree';
import parseCss from 'css-tree/parser';
import { parse as parseSelectors, SelectorType, isTraversal, type Selector } from 'css-what';
import { isText, type AnyNode, type Document, type Element } from 'domhandler';
import { attributeStyle, DEFAULT_SHEET, type Declaration } from './defaults';
import { matcherOf, type Matcher } from './selectors';
import { lengthOf, ROOT_SIZE } from './values';

/** Media queries are answered for a screen this many pixels wide, so that columns stand side by side. */
const SCREEN = 1024;
const SHALLOW = { parseValue: false, parseRulePrelude: false, parseAtrulePrelude: false };

interface Declared {
  plain: Declaration[];
  important: Declaration[];
}

interface Rule extends Declared {
  selector: Selector[];
  /** Below zero for a default. */
  weight: number;
  order: number;
  matches?: Matcher;
}

/** The declarations for an element, or its `before` or `after`, from the weakest to the strongest. */
export type Cascade = (element: Element, part?: string) => Declaration[];

const rawText = (node: CssNode | null): string => (node?.type === 'Raw' ? node.value.trim() : '');

function declared(nodes: List<CssNode>, only = /./): Declared {
  const found: Declared = { plain: [], important: [] };
  for (const node of nodes) {
    if (node.type !== 'Declaration') continue;
    const [name, value] = [node.property.toLowerCase(), rawText(node.value)];
    if (value && only.test(name))
      found[node.important ? 'important' : 'plain'].push([name, name === 'content' ? value : value.toLowerCase()]);
  }
  return found;
}

function holds(queries: string): boolean {
  const isMet = (term: string): boolean => {
    if (/^(only )?(all|screen)$|^$/.test(term)) return true;
    const [, bound, sign, amount = ''] = /^\(\s*(min-|max-)?width\s*(:|[<>]=?)(.*)\)$/.exec(term) ?? [];
    const pixels = lengthOf(amount.trim(), ROOT_SIZE)?.pixels ?? NaN;
    return bound === 'min-' || sign?.startsWith('>') ? SCREEN >= pixels : SCREEN <= pixels;
  };
  return queries.split(',').some((query) => query.split(/\band\b/).every((term) => isMet(term.trim())));
}

/** The rules that hold on a screen. Of those for print, only the page breaks count. */
function* rulesIn(nodes: List<CssNode>, queries: string, only?: RegExp): Generator<[string, Declared]> {
  const media = queries.toLowerCase();
  if (!holds(media)) {
    if (!media.includes('print')) return;
    only = /break-(before|after)$/;
  }
  for (const node of nodes)
    if (node.type === 'Rule') yield [rawText(node.prelude), declared(node.block.children, only)];
    else if (node.type === 'Atrule' && node.block && /^(media|layer|supports)$/i.test(node.name))
      yield* rulesIn(node.block.children, /media/i.test(node.name) ? rawText(node.prelude) : '', only);
}

/** As a browser does, a selector that cannot be understood is passed over. */
function orElse<Value>(attempt: () => Value, fallback: Value): Value {
  try {
    return attempt();
  } catch {
    return fallback;
  }
}

function keyOf(token: Selector): string | undefined {
  if (token.type === SelectorType.Tag) return token.name.toLowerCase();
  if (token.type !== SelectorType.Attribute || token.ignoreCase !== 'quirks') return undefined;
  return (token.name === 'id' ? '#' : '.') + token.value.toLowerCase();
}

function specificity(token: Selector): number {
  if (token.type === SelectorType.Attribute) return keyOf(token)?.startsWith('#') ? 1e6 : 1e3;
  if (token.type === SelectorType.Pseudo) return token.name === 'where' ? 0 : 1e3;
  return token.type === SelectorType.Tag ? 1 : 0;
}

/** Reads a page's own style sheets. Linked and imported ones are not loaded. */
export function cascadeOf(document: Document): Cascade {
  // By a name that the element must have, so that a framework's thousands of rules are not each tried on every one.
  const index = new Map<string, Rule[]>();
  const parts = new Set<string>();
  let order = 0;

  function add(css: string, media: string, weight: number): void {
    const sheet = parseCss(css, SHALLOW);
    if (sheet.type !== 'StyleSheet') return;
    for (const [selectors, declarations] of rulesIn(sheet.children, media))
      for (const tokens of orElse(() => parseSelectors(selectors), [])) {
        const last = tokens.at(-1);
        const part = last?.type === SelectorType.PseudoElement ? last.name : '';
        const selector = part ? tokens.slice(0, -1) : tokens;
        const subject = selector.slice(selector.findLastIndex(isTraversal) + 1);
        const key = `${part} ${subject.map(keyOf).findLast(Boolean) ?? '*'}`;
        const rules = index.get(key) ?? [];
        const own = selector.reduce((sum, token) => sum + specificity(token), weight);
        rules.push({ ...declarations, selector, weight: own, order: order++ });
        index.set(key, rules);
        parts.add(part);
      }
  }

  add(DEFAULT_SHEET, '', -1e9);
  for (const { children, attribs } of selectAll<AnyNode, Element>('style', document))
    add(children.map((child) => (isText(child) ? child.data : '')).join(''), attribs.media ?? '', 0);

  const isQuirky = document['x-mode'] === 'quirks';
  const matches = (rule: Rule, element: Element): boolean =>
    (rule.matches ??= orElse<Matcher>(
      () => matcherOf(rule.selector, isQuirky),
      () => false,
    ))(element);

  return (element, part = '') => {
    if (!parts.has(part)) return [];
    const { id, class: classes, style } = element.attribs;
    const keys = ['*', element.name, `#${id ?? ''}`, ...(classes?.split(/\s+/).map((name) => `.${name}`) ?? [])];
    const rules = keys
      .flatMap((key) => index.get(`${part} ${key.toLowerCase()}`) ?? [])
      .filter((rule) => matches(rule, element))
      .sort((a, b) => a.weight - b.weight || a.order - b.order);
    const list = style && !part ? parseCss(style, { ...SHALLOW, context: 'declarationList' }) : undefined;
    const own = [
      ...rules.filter(({ weight }) => weight >= 0),
      ...(list?.type === 'DeclarationList' ? [declared(list.children)] : []),
    ];
    return [
      ...rules.flatMap(({ weight, plain }) => (weight < 0 ? plain : [])),
      ...(part ? [] : attributeStyle(element)),
      ...own.flatMap(({ plain }) => plain),
      ...own.flatMap(({ important }) => important),
    ];
  };
}
