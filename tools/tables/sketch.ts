import { height, holdsCentre, width, type Box } from '../../src/model/box';
import type { Page, Word } from '../../src/model/page';
import { median } from '../../src/model/quantile';
import type { Page as GeneratedPage, Table } from '../generator';
import { edgesOf } from '../generator/edges';

/** A generated page as the app would hold it after a faultless reading, with its true tables. */
export interface Sketch extends Page {
  tables: Table[];
  /** The boxes of the addresses, the title and the like. */
  blocks: Box[];
}

/** In points: a thinner filled shape is a rule. */
const THIN = 2.5;

export const grown = ({ left, top, right, bottom }: Box, by: number): Box => ({
  left: left - by,
  top: top - by,
  right: right + by,
  bottom: bottom + by,
});

export const shifted = (box: Box, x: number, y = 0): Box => ({
  left: box.left + x,
  top: box.top + y,
  right: box.right + x,
  bottom: box.bottom + y,
});

export const wordsIn = ({ words }: Page, box: Box): Word[] => words.filter((word) => holdsCentre(box, word.box));

export const textHeightOf = ({ words }: Page): number => median(words.map(({ box }) => height(box))) ?? 1;

export function sketchOf(page: GeneratedPage): Sketch {
  const words = page.words
    .filter(({ overlay, box }) => !overlay && box.left > 0 && box.right < page.width)
    .map(({ text, box }): Word => {
      const sideways = text.length > 3 && height(box) > 1.5 * width(box);
      return { text, box, source: 'text', confidence: 1, sideways };
    });
  const rules = page.marks.flatMap((mark) => {
    if (mark.type !== 'rule' && mark.type !== 'fill') return [];
    if (Math.min(width(mark.box), height(mark.box)) >= THIN) return edgesOf(mark.box);
    return mark.type === 'rule' || width(mark.box) > height(mark.box) || page.width > 300 ? [mark.box] : [];
  });
  const { tables, blocks } = page;
  return {
    number: 1,
    width: page.width,
    height: page.height,
    words,
    rules,
    tables,
    blocks: blocks.map(({ box }) => box),
  };
}

/** The sketch with every box moved. Words may be moved in another way than the rest, so as to keep their size. */
export function moved(sketch: Sketch, move: (box: Box) => Box, moveWord = move): Sketch {
  return {
    ...sketch,
    words: sketch.words.map((word) => ({ ...word, box: moveWord(word.box) })),
    rules: sketch.rules.map(move),
    blocks: sketch.blocks.map(move),
    tables: sketch.tables.map((table) => ({
      ...table,
      box: move(table.box),
      cells: table.cells.map((cell) => ({ ...cell, box: move(cell.box) })),
    })),
  };
}
