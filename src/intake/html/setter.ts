import type { Block } from './boxes';
import { flex } from './flex';
import { flow } from './flow';
import { marginsAcross, type Arrangement, type Frame, type Setter, type Widths } from './frame';
import { grid } from './grid';
import type { Sides, Style } from './style';
import { table } from './table';
import { VIEWPORT, within } from './values';

/** A ruled cell's text stays this many pixels off its rules, so that they part it from its neighbour's. */
const RULE_CLEARANCE = 3;

function arrangementOf({ style }: Block): Arrangement {
  if (style.display.endsWith('table')) return table;
  if (style.display.endsWith('grid')) return grid;
  return style.display.endsWith('flex') && !style.get('flex-direction').includes('column') ? flex : flow;
}

/** Border and padding. A padding in percent is taken of the page, as the room is not known while widths are sought. */
function insets({ border, padding, display }: Style): Sides<number> {
  const inset = (side: keyof Sides<number>, least = 0): number =>
    border[side] + Math.max(least, within(VIEWPORT, padding[side]));
  const least = display === 'table-cell' && border.left + border.right > 0 ? RULE_CLEARANCE : 0;
  return { top: inset('top'), right: inset('right', least), bottom: inset('bottom'), left: inset('left', least) };
}

/** What a width or height property asks for from border to border. With no `room`, a share asks for nothing. */
function asked(style: Style, name: string, room?: number): number | undefined {
  const length = style.length(name);
  if (!length || (length.share && room === undefined)) return undefined;
  const { top, right, bottom, left } = insets(style);
  const added =
    style.get('box-sizing') === 'border-box' || length.share === 1
      ? 0
      : name.endsWith('width')
        ? left + right
        : top + bottom;
  return Math.max(0, within(room ?? 0, length)) + added;
}

const bounded = (width: number, style: Style, room?: number): number =>
  Math.max(Math.min(width, asked(style, 'max-width', room) ?? Infinity), asked(style, 'min-width', room) ?? 0);

function imageWidths({ style, image }: Block): Widths {
  const [picture, height] = [image?.picture, asked(style, 'height')];
  const tallest = asked(style, 'max-height') ?? Infinity;
  const natural = picture ? (Math.min(height ?? picture.height, tallest) * picture.width) / picture.height : 0;
  const most = bounded(asked(style, 'width') ?? natural, style);
  // A picture gives way rather than widen the page.
  const givesWay = style.length('width')?.share || style.length('max-width')?.share || most > VIEWPORT / 2;
  return { least: givesWay ? 0 : most, most };
}

/** Sets blocks. None is made narrower or lower than its content, so that no text is cut off or covers other text. */
export function blockSetter(): Setter {
  const known = new Map<Block, Widths>();

  function measured(block: Block): Widths {
    if (block.image) return imageWidths(block);
    const { style } = block;
    const [content, { left, right }] = [arrangementOf(block).widths(block, setter), insets(style)];
    const [least, width] = [content.least + left + right, asked(style, 'width')];
    const most = Math.max(least, bounded(width || content.most + left + right, style));
    const isFirm = width && style.display !== 'table-cell' && !style.length('max-width')?.share;
    return { least: isFirm ? most : least, most };
  }

  const setter: Setter = {
    widths(block) {
      const widths = known.get(block) ?? measured(block);
      known.set(block, widths);
      return widths;
    },

    widthIn(block, room, shrinks) {
      const { style } = block;
      const [{ least, most }, free] = [setter.widths(block), room - marginsAcross(style, room)];
      const takesNeed =
        shrinks || block.image || style.display.endsWith('table') || style.get('width') === 'fit-content';
      const width = asked(style, 'width', room) || (takesNeed ? Math.min(most, free) : free);
      return Math.max(least, bounded(width, style, room));
    },

    set(block, width): Frame {
      const { style, image } = block;
      // A table gives a cell its height, so that it can place the content in it.
      const height = style.display === 'table-cell' ? 0 : asked(style, 'height');
      if (image) {
        const natural = image.picture ? (width * image.picture.height) / image.picture.width : 0;
        return { x: 0, y: 0, width, height: height ?? natural, children: [], block };
      }
      const { top, right, bottom, left } = insets(style);
      const { children, ...content } = arrangementOf(block).set(block, Math.max(0, width - left - right), setter);
      for (const child of children) [child.x, child.y] = [child.x + left, child.y + top];
      return {
        x: 0,
        y: 0,
        width,
        height: Math.max(top + content.height + bottom, height ?? 0, asked(style, 'min-height') ?? 0),
        baseline: content.baseline && top + content.baseline,
        children,
        block,
      };
    },
  };
  return setter;
}
