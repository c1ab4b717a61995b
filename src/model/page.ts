import type { Box, Homography, Size } from './box';

export interface Word {
  text: string;
  /** As tall as the word's line of type, ascender to descender, whatever its own letters. */
  box: Box;
  source: 'text' | 'ocr';
  /** From 0 to 1: that of the least certain character. A sound text layer has 1. */
  confidence: number;
  bold?: boolean;
  /** Printed sideways, as in a margin. Such words follow each other in reading order. */
  sideways?: boolean;
  /** What the other OCR reader made of the same place, where it was asked. */
  second?: { text: string; confidence: number };
  /** The graph network's likeliest classes for it, best first. Absent where it is surely background. */
  entities?: { name: string; probability: number }[];
}

export const REGION_KINDS = ['information', 'items', 'amounts'] as const;

/** Where the table detector sees a table. */
export interface Region {
  kind: (typeof REGION_KINDS)[number];
  box: Box;
  /** From 0 to 1. */
  confidence: number;
}

/** A run of a PDF's text of which a person cannot see all. It is not read, but it may give a forgery away. */
export interface HiddenLine {
  /** All of it, seen or not. */
  words: Word[];
  /** Around what is hidden. */
  box: Box;
  /** The characters that are hidden, where others are seen. */
  part?: string;
  clipped?: true;
  /** It may only spell out a picture, as a scanner's OCR does, mistakes and all. */
  transcript?: true;
}

/** What of a page could not be decoded: only a picture, or something that its text may depend on. */
export type Damage = 'picture' | 'content';

/** A page as shown: upright, and straightened where it came from a picture. */
export interface Page extends Size {
  /** Counted from 1 within the file. */
  number: number;
  words: Word[];
  /** Ruled lines and the edges of filled areas, as thin level or upright boxes. */
  rules: Box[];
  regions?: Region[];
  /** Maps shares of the source picture to shares of this page. Absent where they are the same. */
  fromSource?: Homography;
  /** The text that is set at a slant, as a watermark or a stamp is. It holds no values. */
  stamps?: string;
  hidden?: HiddenLine[];
  damage?: Damage;
}

export const damagedAmong = (pages: Page[]): number[] => pages.flatMap(({ number, damage }) => (damage ? number : []));

/** Words that follow each other with no wide gap or rule between them. A printed row may hold several lines. */
export interface Line {
  words: Word[];
  /** The words, joined by single spaces. */
  text: string;
  box: Box;
}

export type BlockType = 'title' | 'general' | 'seller' | 'buyer' | 'delivery' | 'bank' | 'page-number';

/** Lines that stand close under each other. */
export interface Block {
  lines: Line[];
  box: Box;
  type?: BlockType;
}

export interface Cell {
  box: Box;
  row: number;
  column: number;
}

export interface Table {
  box: Box;
  cells: Cell[];
  /** That of the region in which it lies. */
  kind?: Region['kind'];
}

export interface PageLayout extends Page {
  /** Top to bottom; in each row, left to right. */
  rows: Line[][];
  blocks: Block[];
  tables: Table[];
}

/** Lines, blocks and tables are laid out again from the words, so only the types of the blocks are kept. */
export type StoredPage = Page & { blockTypes?: { box: Box; type: BlockType }[] };
