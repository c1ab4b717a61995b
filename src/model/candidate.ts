import type { FieldKey, FieldName, LineField, TaxField } from './fields';
import type { Finding } from './invoice';
import type { Block, BlockType } from './page';
import type { Statement } from './statement';

/** A value that a proposer puts forward. */
export interface Candidate extends Finding {
  /** From 0 to 1: how well it fits its role. */
  score: number;
  /** Why it was proposed: "Beside “Invoice no”". */
  evidence: string;
  /** From 0 to 1: how sure the reader is of its characters. */
  legibility: number;
  /** What makes its characters certain, if anything does: "in the PDF's own text". */
  proof?: string;
  /** Its role is certain unless a rival turns up. */
  sureRole?: boolean;
  /** Worked out, repaired or guessed rather than read. It is never verified. */
  derived?: boolean;
  /** Worked out from the other terms of a sum, which therefore proves none of them. */
  mended?: boolean;
  /** What speaks against it. It is then for a person to check. */
  doubt?: string;
  /** From 0 to 1: the graph network's probability for this field at this place, whoever proposed it. */
  support?: number;
  /** The graph network proposes it, and not a rule. */
  learned?: boolean;
}

export interface FieldCandidate extends Candidate {
  field: FieldName;
}

export type LineCandidate = Partial<Record<LineField, Candidate>>;
export type TaxCandidate = Partial<Record<TaxField, Candidate>>;

/** A statement's values as candidates. Those that were found on a page have a box and the text printed there. */
export interface Testimony extends Pick<Statement, 'source' | 'name' | 'place'> {
  fields: Partial<Record<FieldName, Candidate>>;
  lines: LineCandidate[];
  taxes: TaxCandidate[];
}

export interface Proposal {
  /** These outrank what is read from the page, and are checked against it. */
  testimonies?: Testimony[];
  fields?: FieldCandidate[];
  /** Rival readings of the line items, each whole, the likeliest first. */
  lineSets?: LineCandidate[][];
  /** Rows that were not taken for items, though they have an item's figures. */
  spareLines?: LineCandidate[];
  taxes?: TaxCandidate[];
  /** The percentages that the document prints. */
  rates?: string[];
  blockTypes?: [Block, BlockType][];
}

/** What the user's knowledge says of one field. It outranks the proposals. */
export interface Advice {
  field: FieldKey;
  /** Best first. There are none where a place that was taught is not found. */
  candidates: Candidate[];
  /** How firmly: it only confirms what is usually read, overrules that, or overrules even a verified value. */
  overrules: 'nothing' | 'value' | 'verified';
  /** The candidates are what the field is not. */
  denies?: boolean;
}

export interface Guidance {
  advice: Advice[];
  /** Readings of the items in the columns that were taught, each with the fields that its lesson corrected. */
  tables: { lines: LineCandidate[]; corrected: LineField[] }[];
}
