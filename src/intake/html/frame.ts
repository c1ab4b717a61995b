import type { Block } from './boxes';
import type { Style } from './style';
import { within } from './values';

/** Something that has been given its size, and its place within its parent's frame. In pixels. */
export interface Frame {
  x: number;
  y: number;
  width: number;
  height: number;
  children: Frame[];
  block?: Block;
  word?: { text: string; style: Style };
  /** It is positioned absolutely. That waits until the frame to which it refers has its size. */
  waiting?: Block;
  /** How far below its top the first line of text stands. */
  baseline?: number;
}

/** What a block holds, placed from its content's top left. */
export type Content = Pick<Frame, 'children' | 'height' | 'baseline'>;

/** How narrow something can be set, and how wide it is when no line wraps. */
export interface Widths {
  least: number;
  most: number;
}

/** The ways of arranging call back through this for the blocks that they hold. Widths are from border to border. */
export interface Setter {
  widths(block: Block): Widths;
  /** The width that a block takes in `room`. One that `shrinks` takes no more than it needs. */
  widthIn(block: Block, room: number, shrinks: boolean): number;
  set(block: Block, width: number): Frame;
}

/** One way to arrange what a block holds: as a flow, a table, a flex row or a grid. */
export interface Arrangement {
  widths(block: Block, setter: Setter): Widths;
  set(block: Block, width: number, setter: Setter): Content;
}

export const marginsAcross = ({ margin }: Style, room = 0): number =>
  within(room, margin.left) + within(room, margin.right);

/** A block's widths with its margins. */
export function outerWidths(block: Block, setter: Setter): Widths {
  const [{ least, most }, margins] = [setter.widths(block), marginsAcross(block.style)];
  return { least: Math.max(0, least + margins), most: Math.max(0, most + margins) };
}

/** A frame around one that is set, as large as its margins. A negative one above or below would cover text. */
export function withMargins(frame: Frame, { margin }: Style, room: number): Frame {
  const [top, bottom] = [Math.max(0, within(room, margin.top)), Math.max(0, within(room, margin.bottom))];
  Object.assign(frame, { x: within(room, margin.left), y: top });
  return {
    x: 0,
    y: 0,
    width: frame.x + frame.width + within(room, margin.right),
    height: top + frame.height + bottom,
    baseline: frame.baseline && top + frame.baseline,
    children: [frame],
  };
}

/** A block that takes only the room that it needs, with its margins. */
export const setShrunk = (block: Block, room: number, setter: Setter): Frame =>
  withMargins(setter.set(block, setter.widthIn(block, room, true)), block.style, room);

export const waitingFrame = (waiting: Block, x = 0, y = 0): Frame => ({
  x,
  y,
  width: 0,
  height: 0,
  children: [],
  waiting,
});

/** Widths are rounded in style sheets, so things still fit when they are this many pixels too wide. */
export const SLACK = 0.5;
