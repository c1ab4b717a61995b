import { boxAround, toShares } from '../../model/box';
import type { Page, Word } from '../../model/page';
import type { Stated } from '../../model/statement';

/** A4, in points. */
export const SHEET = { width: 595, height: 842 };
export const MARGIN = 44;
/** A line's pitch as a share of its type size. */
const LEADING = 1.45;

export interface Type {
  size: number;
  bold?: boolean;
}

export type Measure = (text: string, type: Type) => number;

export interface Cell extends Type {
  text: string;
  left: number;
  right: number;
  alignRight?: boolean;
  /** The value that the cell shows, which is told its place. */
  shows?: Stated;
}

/** Sets rows of wrapping cells on as many pages as they need. */
export class Sheets {
  readonly pages: Page[] = [];
  private page: Page;
  private y = MARGIN;

  constructor(
    private readonly measure: Measure,
    private readonly firstPage: number,
  ) {
    this.page = this.turnPage();
  }

  /** Sets cells side by side, on a new page if they do not fit on this one. `header` is set again there. */
  row(cells: Cell[], header: Cell[] = []): void {
    const wrapped = cells.map((cell) => ({ cell, lines: this.wrap(cell) }));
    const height = Math.max(0, ...wrapped.map(({ cell, lines }) => lines.length * cell.size * LEADING));
    if (this.y + height > SHEET.height - MARGIN && this.y > MARGIN) {
      [this.page, this.y] = [this.turnPage(), MARGIN];
      if (header.length > 0) this.row(header);
    }
    for (const { cell, lines } of wrapped) {
      const words = lines.flatMap((line, at) => this.place(line, cell, this.y + at * cell.size * LEADING));
      this.page.words.push(...words);
      if (cell.shows && words.length > 0)
        Object.assign(cell.shows, { page: this.page.number, box: toShares(boxAround(words), SHEET) });
    }
    this.y += height;
  }

  skip(points: number): void {
    this.y += points;
  }

  rule(left = MARGIN): void {
    this.page.rules.push({ left, right: SHEET.width - MARGIN, top: this.y, bottom: this.y });
    this.skip(5);
  }

  private turnPage(): Page {
    const page = { ...SHEET, number: this.firstPage + this.pages.length, words: [], rules: [] };
    this.pages.push(page);
    return page;
  }

  /** The cell's words, line by line. A word wider than the cell is broken, and what outruns a page is not shown. */
  private wrap(cell: Cell): string[][] {
    const room = cell.right - cell.left;
    const broken = (word: string): string[] => {
      const wide = this.measure(word, cell);
      return wide <= room
        ? [word]
        : (word.match(new RegExp(`.{1,${Math.max(1, Math.floor((0.9 * word.length * room) / wide))}}`, 'gu')) ?? []);
    };
    const lines: string[][] = [];
    for (const word of cell.text.split(' ').filter(Boolean).flatMap(broken)) {
      const line = lines.at(-1);
      if (line && this.measure([...line, word].join(' '), cell) <= room) line.push(word);
      else lines.push([word]);
    }
    return lines.slice(0, Math.floor((SHEET.height - 3 * MARGIN) / (cell.size * LEADING)));
  }

  private place(line: string[], cell: Cell, top: number): Word[] {
    const start = cell.alignRight ? cell.right - this.measure(line.join(' '), cell) : cell.left;
    return line.map((text, at) => {
      const right = start + this.measure(line.slice(0, at + 1).join(' '), cell);
      return {
        text,
        box: { left: right - this.measure(text, cell), top, right, bottom: top + cell.size },
        source: 'text',
        confidence: 1,
        bold: cell.bold,
      };
    });
  }
}
