import { isTag, isText, type Document, type Element, type ParentNode } from 'domhandler';
import { refuseOnReaching } from '../limits';
import { cascadeOf } from './cascade';
import { pictureAt, type Picture } from './pictures';
import { isOutOfFlow, rootStyle, styleOf, type Style } from './style';
import { textCutter, type Measure, type Run } from './text-runs';
import { within } from './values';

/** An element that takes a rectangle. Inline elements have none: their runs belong to the block around them. */
export interface Block {
  kind: 'block';
  style: Style;
  items: Item[];
  /** An `img`, whether or not its picture is at hand. */
  image?: { picture?: Picture };
  columns?: number;
  rows?: number;
}

export type Item = Block | Run;

/** Fields of these types show no value. */
const CONTROLS = /^(hidden|password|checkbox|radio|submit|button|reset|image|file|range|color)$/i;

export const isBlank = (item: Item): boolean => item.kind === 'space';

export const standsInLine = ({ style, image }: Block): boolean =>
  !style.float && !isOutOfFlow(style) && (image ? style.display !== 'block' : style.display.startsWith('inline'));

/** A block that no element stands for, around items that cannot stand alone where they are. */
const wrapped = (items: Item[], parent: Style, display = 'block'): Block => ({
  kind: 'block',
  style: styleOf([['display', display]], parent),
  items,
});

/** The blocks that `fits` takes, with each stretch of other items between them wrapped as `display`. */
export function grouped(items: Item[], parent: Style, display: string, fits: (block: Block) => boolean): Block[] {
  const blocks: Block[] = [];
  let open: Block | undefined;
  for (const item of items)
    if (item.kind === 'block' && fits(item)) {
      blocks.push(item);
      open = undefined;
    } else if (open) open.items.push(item);
    else if (!isBlank(item)) blocks.push((open = wrapped([item], parent, display)));
  return blocks;
}

/** The strings and attributes in a `content` property. */
const generatedText = (content: string, { attribs }: Element): string =>
  [...content.replace(/url\([^)]*\)/gi, '').matchAll(/"((?:[^"\\]|\\.)*)"|'((?:[^'\\]|\\.)*)'|attr\(([\w-]+)\)/g)]
    .map(([, double, single, name]) =>
      name
        ? (attribs[name] ?? '')
        : (double ?? single ?? '').replace(/\\([\da-f]{1,5}) ?|\\(.)/gi, (_, code?: string, letter = '') =>
            code ? String.fromCodePoint(parseInt(code, 16)) : letter,
          ),
    )
    .join('')
    // Icon fonts keep their signs here.
    .replace(/\p{Co}/gu, '');

/** What a page shows, as a tree of blocks and runs of text. */
export function boxesOf(document: Document, measure: Measure): Block {
  const [cascade, cut] = [cascadeOf(document), textCutter(measure)];
  // Counted again here, since one rule's `content` may add words to every element.
  let words = 0;

  function addText(text: string, style: Style, items: Item[]): void {
    for (const pattern = /\S+/g; pattern.test(text);) refuseOnReaching(++words, 'words');
    for (const run of cut(text, style)) items.push(run);
  }

  function addBox(style: Style, parent: Style, items: Item[], fill: (items: Item[]) => void, more = {}): void {
    const isInline =
      style.display === 'contents' ||
      (style.display === 'inline' && !style.float && !isOutOfFlow(style) && !/flex|grid/.test(parent.display));
    if (!isInline) {
      const block: Block = { kind: 'block', style, items: [], ...more };
      items.push(block);
      return fill(block.items);
    }
    const addGap = (side: 'left' | 'right'): void => {
      const width = within(0, style.margin[side]) + within(0, style.padding[side]);
      if (width > 0) items.push({ kind: 'gap', width, style, wraps: true });
    };
    addGap('left');
    fill(items);
    addGap('right');
  }

  function addGenerated(element: Element, part: string, parent: Style, items: Item[]): void {
    const declarations = cascade(element, part);
    if (!declarations.some(([name]) => name === 'content')) return;
    const style = styleOf(declarations, parent);
    const text = style.display !== 'none' && generatedText(style.get('content'), element);
    if (text && text.trim()) addBox(style, parent, items, (inside) => addText(text, style, inside));
  }

  function addElement(element: Element, parent: Style, items: Item[]): void {
    const { name, attribs } = element;
    const style = styleOf(cascade(element), parent);
    if (style.display === 'none' || (name === 'input' && CONTROLS.test(attribs.type ?? ''))) return;
    if (name === 'br') return void items.push({ kind: 'break', width: 0, style });
    if (name === 'img')
      return void items.push({ kind: 'block', style, items: [], image: { picture: pictureAt(attribs.src) } });
    const fill = (inside: Item[]): void => {
      addGenerated(element, 'before', style, inside);
      if (name === 'input') addText(attribs.value ?? '', style, inside);
      addChildren(element, style, inside);
      addGenerated(element, 'after', style, inside);
    };
    addBox(style, parent, items, fill, {
      columns: parseInt(attribs.colspan ?? ''),
      rows: parseInt(attribs.rowspan ?? ''),
    });
  }

  function addChildren({ children }: ParentNode, style: Style, items: Item[]): void {
    for (const child of children)
      if (isText(child)) addText(child.data, style, items);
      else if (isTag(child)) addElement(child, style, items);
  }

  const root: Block = { kind: 'block', style: rootStyle(), items: [] };
  addChildren(document, root.style, root.items);
  return root;
}
