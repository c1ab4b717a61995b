import type { Box, Size } from '../../../src/model/box';
import type { BlockKind, Page, Values } from '../document';

/** The page being drawn, and the record of the values printed so far. */
export interface Sheet {
  page: Page;
  values: Values;
}

/** Something of a known size that can be drawn anywhere. Blocks are only ever set side by side, so none collide. */
export interface Block extends Size {
  draw(sheet: Sheet, x: number, y: number): void;
}

export type Align = 'left' | 'centre' | 'right';

export interface Pen {
  colour: string;
  thickness: number;
}

export const gap = (height: number): Block => ({ width: 0, height, draw: () => undefined });
export const NOTHING = gap(0);

export const boxAt = (x: number, y: number, { width, height }: Size): Box => ({
  left: x,
  top: y,
  right: x + width,
  bottom: y + height,
});
export const indent = (free: number, align: Align): number => free * { left: 0, centre: 0.5, right: 1 }[align];

export function drawRule({ page }: Sheet, pen: Pen, left: number, top: number, right: number, bottom: number): void {
  page.marks.push({ type: 'rule', box: { left, top, right, bottom }, ...pen });
}

export function drawFrame(sheet: Sheet, pen: Pen, { left, top, right, bottom }: Box): void {
  for (const y of [top, bottom]) drawRule(sheet, pen, left, y, right, y);
  for (const x of [left, right]) drawRule(sheet, pen, x, top, x, bottom);
}

export function rule(width: number, pen: Pen): Block {
  return { width, height: pen.thickness, draw: (sheet, x, y) => drawRule(sheet, pen, x, y, x + width, y) };
}

/** Blocks one under another. Empty ones take no space. */
export function stack(blocks: Block[], space = 0, align: Align = 'left', fullWidth?: number): Block {
  const shown = blocks.filter((block) => block.height > 0);
  const width = fullWidth ?? Math.max(0, ...shown.map((block) => block.width));
  return {
    width,
    height: Math.max(
      0,
      shown.reduce((sum, block) => sum + block.height + space, -space),
    ),
    draw(sheet, x, y) {
      for (const block of shown) {
        block.draw(sheet, x + indent(width - block.width, align), y);
        y += block.height + space;
      }
    },
  };
}

export function sideBySide(blocks: Block[], space: number, centred = false): Block {
  const height = Math.max(0, ...blocks.map((block) => block.height));
  return {
    width: blocks.reduce((sum, block) => sum + block.width + space, -space),
    height,
    draw(sheet, x, y) {
      for (const block of blocks) {
        block.draw(sheet, x, y + (centred ? (height - block.height) / 2 : 0));
        x += block.width + space;
      }
    },
  };
}

/** The first block at the left edge, the last at the right, and even space between. */
export function spread(blocks: Block[], width: number): Block {
  const used = blocks.reduce((sum, block) => sum + block.width, 0);
  return sideBySide(blocks, (width - used) / Math.max(1, blocks.length - 1));
}

export function panel(block: Block, padding: number, look: { fill?: string; pen?: Pen; width?: number }): Block {
  const size = { width: look.width ?? block.width + 2 * padding, height: block.height + 2 * padding };
  return {
    ...size,
    draw(sheet, x, y) {
      if (look.fill) sheet.page.marks.push({ type: 'fill', box: boxAt(x, y, size), colour: look.fill });
      if (look.pen) drawFrame(sheet, look.pen, boxAt(x, y, size));
      block.draw(sheet, x + padding, y + padding);
    },
  };
}

/** Records the block's kind in the truth. */
export function typed(kind: BlockKind, block: Block): Block {
  return {
    ...block,
    draw(sheet, x, y) {
      sheet.page.blocks.push({ kind, box: boxAt(x, y, block) });
      block.draw(sheet, x, y);
    },
  };
}

/** A colour mixed with white; `strength` 1 leaves it as it is. */
export function tint(colour: string, strength: number): string {
  const mix = (hex: string) =>
    Math.round(255 - (255 - parseInt(hex, 16)) * strength)
      .toString(16)
      .padStart(2, '0');
  return colour.replace(/[0-9a-f]{2}/g, mix);
}
