import type { Box, Size } from '../../src/model/box';
import type { FieldName, LineField, TaxField } from '../../src/model/fields';
import type { FontFace } from './fonts';
import type { Country, DocumentKind, LanguageCode } from './languages/language';
import type { Layout, Rules } from './layout/choices';
import type { TrapName } from './traps';

export type WordLabel = FieldName | `line.${LineField}` | `tax.${TaxField}` | 'other';

export interface Word {
  text: string;
  box: Box;
  label: WordLabel;
  /** For a word of a caption or column header, the label of the value that it announces. */
  captionOf?: WordLabel;
  /** The index into `lines` or `taxes`. */
  row?: number;
  bold?: true;
  /** Stamps and watermarks lie over other words. */
  overlay?: true;
}

export interface Cell {
  row: number;
  column: number;
  span: number;
  box: Box;
  text: string;
}

export type TableKind = 'information' | 'items' | 'amounts' | 'taxes' | 'details';

export interface Table {
  kind: TableKind;
  rules: Rules;
  /** Whether rules close every cell on all four sides. */
  ruled: boolean;
  box: Box;
  cells: Cell[];
}

export type BlockKind = 'title' | 'general' | 'seller' | 'buyer' | 'delivery' | 'bank' | 'page-number';

/** Where everything is on a page (in points) or on a picture of it (in pixels). */
export interface Geometry extends Size {
  words: Word[];
  tables: Table[];
  blocks: { kind: BlockKind; box: Box }[];
}

export function geometryOf({ width, height, words, tables, blocks }: Geometry): Geometry {
  return { width, height, words, tables, blocks };
}

export interface TextMark {
  type: 'text';
  text: string;
  /** The start of the baseline. */
  x: number;
  y: number;
  face: FontFace;
  size: number;
  colour: string;
  opacity?: number;
  /** Clockwise, in degrees. */
  angle?: number;
  label: WordLabel;
}

export interface RuleMark {
  type: 'rule';
  /** A rule is level or upright, so its box has no height or no width. */
  box: Box;
  thickness: number;
  colour: string;
}

export interface FillMark {
  type: 'fill';
  box: Box;
  colour: string;
}

export interface ShapeMark {
  type: 'shape';
  /** SVG path data, in points from (x, y). */
  path: string;
  x: number;
  y: number;
  colour: string;
  opacity?: number;
  angle?: number;
  /** The width of the outline. A shape without one is filled. */
  stroke?: number;
}

export type Mark = TextMark | RuleMark | FillMark | ShapeMark;

export interface Page extends Geometry {
  /** The display list, in painting order. */
  marks: Mark[];
}

/** What is printed, in the notation of the result format. A value that is not printed is left out. */
export interface Values {
  fields: Partial<Record<FieldName, string>>;
  lines: Partial<Record<LineField, string>>[];
  taxes: Partial<Record<TaxField, string>>[];
}

export const noValues = (): Values => ({ fields: {}, lines: [], taxes: [] });

/** The right values of each field. `null` among them allows it to be absent, and a field that is left out is not scored. */
export type Accepted<Field extends string> = Partial<Record<Field, (string | null)[]>>;

/** Every reading of a document that a careful bookkeeper would accept. */
export interface Answers {
  fields: Accepted<FieldName>;
  /** The rows that may be reported. Without `lines`, any may. */
  lines?: Accepted<LineField>[];
  taxes: Accepted<TaxField>[];
}

export interface GeneratedDocument extends Values {
  seed: number | string;
  kind: DocumentKind;
  language: LanguageCode;
  country: Country;
  traps: TrapName[];
  /** Both are there where a decoy was asked for. */
  decoy?: string;
  answers?: Answers;
  layout: Layout;
  /** Documents of one family share their arrangement and the styles of their three tables. */
  family: string;
  pages: Page[];
}

export const isInvoice = (kind: DocumentKind): boolean =>
  kind === 'invoice' || kind === 'credit-note' || kind === 'receipt';
