import type { Item } from './boxes';
import type { Floats } from './floats';
import { outerWidths, setShrunk, SLACK, type Content, type Frame, type Setter, type Widths } from './frame';
import type { Style } from './style';
import { sum, within } from './values';

/** Where the baseline lies in a word's box, as a share of its height. */
export const BASELINE = 0.8;

/** Items between two places where a line may break, after a space of some width. */
interface Chunk {
  space: number;
  items: Item[];
  endsLine?: boolean;
}

function chunksOf(items: Item[]): Chunk[] {
  const chunks: Chunk[] = [];
  let open: Chunk | undefined;
  let [space, afterSpace] = [0, true];
  for (const item of items) {
    if (item.kind === 'space' && afterSpace) continue;
    afterSpace = item.kind === 'space' || item.kind === 'break';
    if (item.kind === 'space' && item.wraps) {
      [open, space] = [undefined, item.width];
      continue;
    }
    const wraps = item.kind === 'block' ? item.style.whiteSpace !== 'nowrap' : item.kind === 'gap' && item.wraps;
    if (!open || (wraps && item.kind === 'block')) chunks.push((open = { space, items: [] }));
    open.items.push(item);
    open.endsLine = item.kind === 'break';
    space = 0;
    if (wraps || open.endsLine) open = undefined;
  }
  return chunks;
}

export function lineWidths(items: Item[], setter: Setter): Widths {
  let [least, most, line] = [0, 0, 0];
  for (const chunk of chunksOf(items)) {
    const widths = chunk.items.map((item) =>
      item.kind === 'block' ? outerWidths(item, setter) : { least: item.width, most: item.width },
    );
    least = Math.max(least, sum(widths.map((own) => own.least)));
    line += chunk.space + sum(widths.map((own) => own.most));
    most = Math.max(most, line);
    if (chunk.endsLine) line = 0;
  }
  return { least, most };
}

/** Pieces that touch are one word, whatever tags lie between them. Not so a caption and its value, or raised cents. */
function continues(before: NonNullable<Frame['word']>, { text, style }: NonNullable<Frame['word']>): boolean {
  if (before.style.visible !== style.visible || before.style.struck !== style.struck) return false;
  if (before.style.raised !== style.raised && /\d$/.test(before.text) && /^\d/.test(text)) return false;
  return !/\p{L}\.?:$/u.test(before.text) || text.startsWith('/');
}

/** A line as it is filled from the left. Heights are counted from its baseline. */
class Line {
  readonly frames: Frame[] = [];
  width = 0;
  private above = 0;
  private below = 0;
  private readonly hanging: Frame[] = [];
  private touching?: Frame;

  constructor(style: Style) {
    this.makeRoom(style);
  }

  /** Lines are never set closer than their type is high, so that no word covers another. */
  private makeRoom({ size, leading }: Style): void {
    const spare = Math.max(0, within(size, leading) - size) / 2;
    this.above = Math.max(this.above, BASELINE * size + spare);
    this.below = Math.max(this.below, (1 - BASELINE) * size + spare);
  }

  skip(width: number): void {
    this.width += width;
    if (width > 0) this.touching = undefined;
  }

  addWord(word: NonNullable<Frame['word']>, width: number): void {
    const { touching } = this;
    const { size } = word.style;
    if (touching?.word && continues(touching.word, word)) {
      touching.word.text += word.text;
      touching.width += width;
    } else {
      this.touching = { x: this.width, y: -BASELINE * size, width, height: size, children: [], word };
      this.frames.push(this.touching);
    }
    this.width += width;
    this.makeRoom(word.style);
  }

  /** A block stands with its first line on the baseline, or hangs from the line's top. */
  addBlock(frame: Frame, { verticalAlign }: Style): void {
    const above = frame.baseline ?? frame.height;
    Object.assign(frame, { x: this.width, y: -above });
    this.frames.push(frame);
    [this.width, this.touching] = [this.width + frame.width, undefined];
    if (verticalAlign === 'top') return void this.hanging.push(frame);
    this.above = Math.max(this.above, above);
    this.below = Math.max(this.below, frame.height - above);
  }

  close(x: number, y: number): Frame {
    for (const frame of this.frames) frame.y += this.above;
    let height = this.above + this.below;
    for (const frame of this.hanging) [frame.y, height] = [0, Math.max(height, frame.height)];
    return { x, y, width: this.width, height, baseline: this.above, children: this.frames };
  }
}

/** Sets inline items as lines from `top` down, beside the floats. The height is where the last line ends. */
export function setLines(
  items: Item[],
  style: Style,
  { top, room, floats }: { top: number; room: number; floats: Floats },
  setter: Setter,
): Content {
  const children: Frame[] = [];
  let line: Line | undefined;
  let opening = { top, left: 0, right: room };
  const close = (): void => {
    if (!line) return;
    const spare = Math.max(0, opening.right - opening.left - line.width);
    const frame = line.close(opening.left + style.align * spare, opening.top);
    children.push(frame);
    [line, top] = [undefined, frame.y + frame.height];
  };
  for (const chunk of chunksOf(items)) {
    const frames = chunk.items.map((item) => (item.kind === 'block' ? setShrunk(item, room, setter) : undefined));
    const width = sum(chunk.items.map((item, at) => (item.kind === 'block' ? (frames[at]?.width ?? 0) : item.width)));
    if (line && width > 0 && line.width + chunk.space + width > opening.right - opening.left + SLACK) close();
    if (line) line.skip(chunk.space);
    else [line, opening] = [new Line(style), floats.opening(top, width)];
    for (const [at, item] of chunk.items.entries()) {
      const frame = frames[at];
      if (frame) line.addBlock(frame, item.style);
      else if (item.kind === 'text') line.addWord({ text: item.text, style: item.style }, item.width);
      else if (item.kind !== 'block') line.skip(item.width);
    }
    if (!chunk.endsLine) continue;
    close();
    top = Math.max(top, floats.clearance(chunk.items.at(-1)?.style.get('clear') ?? ''));
  }
  close();
  const [first] = children;
  return { children, height: top, baseline: first && first.y + (first.baseline ?? 0) };
}
