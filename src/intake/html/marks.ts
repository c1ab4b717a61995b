import { centreX, centreY, height, width, type Box } from '../../model/box';
import type { Block } from './boxes';
import { setShrunk, withMargins, marginsAcross, type Frame } from './frame';
import type { Picture } from './pictures';
import { blockSetter } from './setter';
import type { Style } from './style';
import { VIEWPORT, within } from './values';

/** Something that is drawn. A turned word's box is that of the level word around the same centre. */
export type Mark = { box: Box } & (
  | { kind: 'word'; text: string; style: Style; degrees: number }
  | { kind: 'rule' }
  | { kind: 'panel'; tinted: boolean }
  | { kind: 'picture'; picture: Picture }
);

/** A page as one long strip, in pixels. */
export interface Strip {
  marks: Mark[];
  /** Where it asks for a new sheet. */
  breaks: number[];
  /** Table rows, which are better not cut. */
  rows: Box[];
}

interface Turn {
  degrees: number;
  around: Box;
}

const BREAK = /^(always|page|left|right)$/;

function turned(box: Box, { degrees, around }: Turn): Box {
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  const [x, y] = [centreX(box) - centreX(around), centreY(box) - centreY(around)];
  const [across, down] = [x * cos - y * sin - x, x * sin + y * cos - y];
  return { left: box.left + across, right: box.right + across, top: box.top + down, bottom: box.bottom + down };
}

function decoration({ style, image }: Block, box: Box): Mark[] {
  const { border, fill, visible } = style;
  if (!visible) return [];
  const marks: Mark[] = fill === 'none' ? [] : [{ kind: 'panel', box, tinted: fill === 'tint' }];
  if (image?.picture) marks.push({ kind: 'picture', box, picture: image.picture });
  if (border.top) marks.push({ kind: 'rule', box: { ...box, bottom: box.top } });
  if (border.bottom) marks.push({ kind: 'rule', box: { ...box, top: box.bottom } });
  if (border.left) marks.push({ kind: 'rule', box: { ...box, right: box.left } });
  if (border.right) marks.push({ kind: 'rule', box: { ...box, left: box.right } });
  return marks;
}

/** Sets a page's blocks, and lists what they draw. */
export function stripOf(root: Block): Strip {
  const setter = blockSetter();
  const strip: Strip = { marks: [], breaks: [], rows: [] };
  const whole = setter.set(root, setter.widthIn(root, VIEWPORT, false));
  const page = { left: 0, top: 0, right: whole.width, bottom: whole.height };

  /** `x` and `y` are where the block would stand in the flow. One that keeps to the bottom never rises above that. */
  function positioned(block: Block, x: number, y: number, holder: Box): Frame {
    const { style } = block;
    const room = width(holder);
    const offset = (side: string, whole: number): number | undefined =>
      style.length(side) && within(whole, style.length(side));
    const [left, right] = [offset('left', room), offset('right', room)];
    const [top, bottom] = [offset('top', height(holder)), offset('bottom', height(holder))];
    const between = Math.max(
      setter.widths(block).least,
      room - (left ?? 0) - (right ?? 0) - marginsAcross(style, room),
    );
    const frame =
      left === undefined || right === undefined || style.length('width')
        ? setShrunk(block, room, setter)
        : withMargins(setter.set(block, between), style, room);
    frame.x = left !== undefined ? holder.left + left : right !== undefined ? holder.right - right - frame.width : x;
    if (top !== undefined) frame.y = holder.top + top;
    else if (bottom === undefined) frame.y = y;
    else frame.y = holder === page ? page.bottom : Math.max(y, holder.bottom - bottom - frame.height);
    return frame;
  }

  function visit(frame: Frame, x: number, y: number, holder: Box, turn?: Turn): void {
    const { block, word, waiting } = frame;
    let [left, top] = [x + frame.x, y + frame.y];
    if (waiting) {
      const own = waiting.style.position === 'fixed' ? page : holder;
      return visit(positioned(waiting, left, top, own), 0, 0, holder, turn);
    }
    if (block?.style.position === 'relative')
      [left, top] = [left + within(0, block.style.length('left')), top + within(0, block.style.length('top'))];
    const box = { left, top, right: left + frame.width, bottom: top + frame.height };
    if (word?.style.visible)
      strip.marks.push({ kind: 'word', ...word, box: turn ? turned(box, turn) : box, degrees: turn?.degrees ?? 0 });
    if (block) {
      const { style } = block;
      const degrees = Number(/rotate\((-?[\d.]+)deg/.exec(style.get('transform'))?.[1]) % 360;
      if (degrees) turn = { degrees, around: box };
      if (!turn) strip.marks.push(...decoration(block, box));
      if (BREAK.test(style.get('break-before'))) strip.breaks.push(box.top);
      if (BREAK.test(style.get('break-after'))) strip.breaks.push(box.bottom);
      if (style.display === 'table-row') strip.rows.push(box);
      if (style.position !== 'static') holder = box;
    }
    for (const child of frame.children) visit(child, left, top, holder, turn);
  }

  visit(whole, 0, 0, page);
  return strip;
}
