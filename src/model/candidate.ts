import type { Evidence, Story } from './evidence';
import type { FieldKey, FieldName, LineField, TaxField } from './fields';
import type { Finding } from './invoice';
import type { Line } from './page';
import type { DetailKey, PartyCue, PartyHeading, PartyRole } from './party';
import type { Place, Statement } from './statement';
import type { Teacher } from './teacher';

/** A value that a proposer puts forward. */
export interface Candidate extends Finding {
  evidence: Evidence;
}

export const withEvidence = <Kind extends Candidate>(candidate: Kind, facts: Partial<Evidence>): Kind => ({
  ...candidate,
  evidence: { ...candidate.evidence, ...facts },
});

export interface FieldCandidate extends Candidate {
  field: FieldName;
}

export type LineCandidate = Partial<Record<LineField, Candidate>>;
export type TaxCandidate = Partial<Record<TaxField, Candidate>>;

/** A statement's values as candidates. Those that were found on a page have a box and the text printed there. */
export interface LocatedStatement extends Pick<Statement, 'source' | 'format' | 'place'> {
  fields: Partial<Record<FieldName, Candidate>>;
  lines: LineCandidate[];
  taxes: TaxCandidate[];
}

/** One place where a party is printed. */
export interface PartyPrint {
  heading?: PartyHeading;
  name?: Candidate;
  address?: Candidate;
  /** The lines of those three. */
  lines: Line[];
  /** All the texts of its block. */
  texts: string[];
}

/** All the places where one party is printed, and what they say together. */
export interface PartyCandidate {
  prints: PartyPrint[];
  heading?: PartyHeading;
  cues: PartyCue[];
  /** How many pages down the file it stands. */
  position: number;
  /** It has no heading, and stands where a buyer may. */
  addressed: boolean;
}

/** A tax number, an e-mail address or the like, before it is known whose it is. */
export interface DetailCandidate extends Candidate {
  key: DetailKey;
  /** Its caption says that it is the buyer's. */
  buyers?: boolean;
  /** The blocks that hold it, and those above it with their distances in text heights. */
  inside: PartyPrint[];
  under: Map<PartyPrint, number>;
}

export interface Parties {
  candidates: PartyCandidate[];
  /** Those who are named as receiving the payment. */
  payees: PartyPrint[];
  details: DetailCandidate[];
  /** Who has written the invoice, where that is not the seller. */
  issuer?: 'buyer' | 'platform';
}

export interface Passage extends Place {
  story: Story;
}

export interface Proposal {
  /** Whatever stands in one of these is told so, whoever proposes it. */
  passages?: Passage[];
  /** These outrank what is read from the page, and are checked against it. */
  statements?: LocatedStatement[];
  fields?: FieldCandidate[];
  /** They become `fields` and `roles` once their roles are settled. */
  parties?: Parties;
  roles?: { print: PartyPrint; role: PartyRole }[];
  /** Rival readings of the line items, each whole, the likeliest first. */
  lineSets?: LineCandidate[][];
  /** Rows that were not taken for items, though they have an item's figures. */
  spareLines?: LineCandidate[];
  taxes?: TaxCandidate[];
  /** The percentages that the document prints. */
  rates?: string[];
  /** What is usual in the seller's country: its rates of tax, and the step to which totals are rounded. */
  usual?: { rates: string[]; rounding?: string };
  /** Where a discount that is only offered has its amount, its reduced total and its last day; and its count of days. */
  onOffer?: Candidate[];
  discountDays?: Candidate;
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
  /** Where it comes of a lesson: the invoice that taught it, and whether its place was shown or only its value typed. */
  lesson?: { from: Teacher; shown: boolean };
}

export interface Guidance {
  advice: Advice[];
  /** Readings of the items in the columns that were taught, each with the fields that its lesson corrected. */
  tables: { lines: LineCandidate[]; corrected: LineField[] }[];
}
