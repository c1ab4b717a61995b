import { grouped, isBlank, standsInLine, type Block, type Item } from './boxes';
import { Floats } from './floats';
import { outerWidths, setShrunk, waitingFrame, type Arrangement, type Frame, type Setter } from './frame';
import { lineWidths, setLines } from './lines';
import { isOutOfFlow, type Style } from './style';
import { within } from './values';

const isTablePart = ({ style }: Block): boolean => /^table-(row|cell|header|footer)/.test(style.display);

/** A block's items as stretches of inline ones, and blocks. A float goes before the text that it stands in. */
function stretches({ items, style }: Block): (Item[] | Block)[] {
  const found: (Item[] | Block)[] = [];
  let inline: Item[] = [];
  let parts: Block[] = [];
  const flush = (): void => {
    if (!inline.every(isBlank)) found.push(inline);
    found.push(...grouped(parts, style, 'table', () => false));
    [inline, parts] = [[], []];
  };
  for (const item of items) {
    if (item.kind !== 'block' || standsInLine(item)) {
      if (parts.length > 0 && !isBlank(item)) flush();
      inline.push(item);
    } else if (item.style.float || isOutOfFlow(item.style)) {
      if (inline.some(({ kind }) => kind === 'break')) flush();
      found.push(item);
    } else if (isTablePart(item)) parts.push(item);
    else {
      flush();
      found.push(item);
    }
  }
  flush();
  return found;
}

/** Where a block stands in spare room, from 0 for left to 1 for right. */
function leaning({ margin }: Style, parent: Style): number {
  if (!margin.left) return margin.right ? 1 : 0.5;
  if (!parent.display.includes('flex')) return parent.alignsBlocks ? parent.align : 0;
  const align = parent.get('align-items');
  return align === 'center' ? 0.5 : align.includes('end') ? 1 : 0;
}

/** A block beside a float is narrowed for its whole height. */
function setBlock(block: Block, parent: Style, top: number, room: number, floats: Floats, setter: Setter): Frame {
  const { style } = block;
  const [before, after] = [within(room, style.margin.left), within(room, style.margin.right)];
  const lean = leaning(style, parent);
  const wanted = setter.widthIn(block, room, lean > 0 && parent.display.includes('flex'));
  const opening = floats.opening(top, style.length('width') ? wanted : setter.widths(block).least);
  const left = opening.left > 0 ? Math.max(opening.left, before) : before;
  const free = (opening.right < room ? Math.min(opening.right, room - after) : room - after) - left;
  const isBeside = opening.left > 0 || opening.right < room;
  const frame = setter.set(block, isBeside ? Math.max(Math.min(wanted, free), setter.widths(block).least) : wanted);
  return Object.assign(frame, { x: left + lean * Math.max(0, free - frame.width), y: opening.top });
}

/** Blocks under each other, lines of text, and floats. A flex column is set this way too. */
export const flow: Arrangement = {
  widths(block, setter) {
    let [least, most, floated] = [0, 0, 0];
    for (const stretch of stretches(block)) {
      const isText = Array.isArray(stretch);
      if (!isText && isOutOfFlow(stretch.style)) continue;
      const own = isText ? lineWidths(stretch, setter) : outerWidths(stretch, setter);
      [least, most] = [Math.max(least, own.least), Math.max(most, floated + own.most)];
      floated = !isText && stretch.style.float ? floated + own.most : 0;
    }
    return { least, most };
  },

  set(block, room, setter) {
    const [children, floats] = [[] as Frame[], new Floats(room)];
    const gap = block.style.display.includes('flex') ? within(0, block.style.length('row-gap')) : 0;
    let [y, margin] = [0, 0];
    let baseline: number | undefined;
    for (const stretch of stretches(block)) {
      if (Array.isArray(stretch)) {
        const lines = setLines(stretch, block.style, { top: y + margin, room, floats }, setter);
        for (const line of lines.children) children.push(line);
        [y, margin, baseline] = [lines.height, 0, baseline ?? lines.baseline];
        continue;
      }
      const { style } = stretch;
      const cleared = floats.clearance(style.get('clear'));
      if (isOutOfFlow(style)) children.push(waitingFrame(stretch, 0, y + margin));
      else if (style.float) {
        const frame = setShrunk(stretch, room, setter);
        floats.place(frame, style.float, Math.max(y + margin, cleared));
        children.push(frame);
      } else {
        // The margins between two blocks overlap.
        const top = Math.max(y + Math.max(margin, within(room, style.margin.top)), cleared);
        const frame = setBlock(stretch, block.style, top, room, floats, setter);
        children.push(frame);
        [y, margin] = [frame.y + frame.height, Math.max(0, gap, within(room, style.margin.bottom))];
        baseline ??= frame.baseline && frame.y + frame.baseline;
      }
    }
    return { children, baseline, height: Math.max(y + margin, floats.bottom) };
  },
};
