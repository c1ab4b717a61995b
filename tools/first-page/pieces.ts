import { boxAround, centreY, height, holdsCentre, width, type Box } from '../../src/model/box';
import { median } from '../../src/model/quantile';
import type { GeneratedDocument, Page, Word } from '../generator';
import type { BlockKind, TableKind } from '../generator/document';

/** Words that keep their places among each other when they are set on another page. */
export type Piece = Pick<Word, 'text' | 'box'>[];

/** The width of a letter and of a space, as shares of the type's height. */
const [LETTER, SPACE] = [0.45, 0.25];

export const moved = (piece: Piece, down: number): Piece =>
  piece.map(({ text, box }) => ({ text, box: { ...box, top: box.top + down, bottom: box.bottom + down } }));

const inside = (page: Page, boxes: Box[]): Piece =>
  page.words.filter((word) => !word.overlay && boxes.some((box) => holdsCentre(box, word.box)));

export const block = (page: Page, ...kinds: BlockKind[]): Piece =>
  inside(
    page,
    page.blocks.flatMap(({ kind, box }) => (kinds.includes(kind) ? box : [])),
  );

export const table = (page: Page, ...kinds: TableKind[]): Piece =>
  inside(
    page,
    page.tables.flatMap(({ kind, box }) => (kinds.includes(kind) ? box : [])),
  );

/** A page's words, but for its number and for stamps, which lie aslant and are not read. */
export function print(page: Page): Piece {
  const number = new Set(block(page, 'page-number'));
  return page.words.filter((word) => !word.overlay && !number.has(word));
}

export const between = (piece: Piece, top: number, bottom: number): Piece =>
  piece.filter(({ box }) => centreY(box) >= top && centreY(box) < bottom);

/** Sets pieces one under another, from `top`. */
export function stacked(pieces: Piece[], top: number, space: number): Piece {
  let y = top;
  return pieces
    .filter((piece) => piece.length > 0)
    .flatMap((piece) => {
      const box = boxAround(piece);
      const placed = moved(piece, y - box.top);
      y += height(box) + space;
      return placed;
    });
}

/** Paragraphs in type of a height, wrapped between two edges. */
export function typeset(paragraphs: string[], size: number, left: number, right: number): Piece {
  let top = -size;
  return paragraphs.flatMap((paragraph) => {
    let x = left;
    top += 1.5 * size;
    return paragraph.split(' ').map((text) => {
      const across = LETTER * size * text.length;
      if (x + across > right && x > left) [x, top] = [left, top + 1.1 * size];
      const box = { left: x, top, right: x + across, bottom: top + size };
      x += across + SPACE * size;
      return { text, box };
    });
  });
}

/** The usual height of a document's type. */
export function typeSize({ pages: [page] }: GeneratedDocument): number {
  return median((page?.words ?? []).map(({ box }) => height(box))) ?? 10;
}

export const isSideways = ({ text, box }: Piece[number]): boolean => text.length > 3 && height(box) > 1.5 * width(box);
