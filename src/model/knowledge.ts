import type { FieldKey, LineField } from './fields';
import type { Conventions } from './invoice';
import type { Teacher } from './teacher';

// All of this is stored and backed up as it stands. Lengths are shares of the page's width, down as well as across.

/** Something printed that tells one party from another. */
export interface Mark {
  kind: 'name' | 'taxId' | 'iban' | 'contact' | 'address';
  text: string;
}

/** What a supplier is known by, as one of its invoices showed it. */
export interface Likeness {
  from: Teacher;
  marks: Mark[];
  /** The other party's marks. They are kept only where that party may be the seller after all. */
  otherMarks: Mark[];
  /** What was read as its name, which may be nothing, where the person gave one that is not printed. */
  readAs?: string;
  /** The middle of each print of its name. */
  nameAt: [x: number, y: number][];
  /** The words of its letterhead and footer that are no captions and not the buyer's. */
  letterhead: string[];
}

/** Where a value stands, told by what is printed around it, so that it can move. Words are in lower case, unaccented. */
export interface Place {
  /** The words before it, over it, after it on its line and under it. Each is empty where there are none. */
  left: string;
  above: string;
  right: string;
  under: string;
  /** Which of them is its caption, where that is plain. */
  caption?: 'left' | 'above';
  /** The words before it are on its own line. */
  inline: boolean;
  /** It starts its line. */
  opens: boolean;
  /** The nearest words, and how far their top left corners lie from its own. */
  around: [word: string, dx: number, dy: number][];
  box: [left: number, top: number, right: number];
  /** How it is written, with 9 for digits and A for letters: "A-9/9". */
  shape: string;
  /** How its end is found: by its kind, as a code, by its count of words, or with its line. */
  cut: 'kind' | 'code' | 'words' | 'line';
  /** What touches it on either side, as "No." does in "No.41". */
  glued: [before: string, after: string];
  words: number;
  lines: number;
  /** Its further lines have captions of their own, as an address in a form does. */
  inForm?: boolean;
  /** The page, where the invoice had several. */
  page?: 'first' | 'last';
}

/** Why a lesson does not count: its value is another field's, or it changes a value of its own or of an approved invoice. */
export type Objection =
  { kind: 'taken' | 'changes'; subject: Subject } | { kind: 'approved'; subject: Subject; number: string };

interface Taught {
  from: Teacher;
  /** In ISO 8601. */
  at: string;
  /** It is kept only to say why, and to be tried again when its invoice is next corrected. */
  withheld?: Objection;
}

export interface FieldLesson extends Taught {
  field: FieldKey;
  kind?: RuleKind;
  /** The value that the person gave. Where it is empty, what stands at the places is not this field. */
  value: string;
  /** Several, where a typed value was printed more than once; none, where it was not printed. */
  places: Place[];
  /** The person showed the place itself, and did not only type what stands there. */
  shown: boolean;
  /** What was read there without help: the same, something else, or something else that was verified. */
  overruled: 'nothing' | 'value' | 'verified';
  /** How the value was written, where that could be read in two ways. */
  conventions?: Partial<Conventions>;
  /** For a currency: the signs that the invoice printed. */
  signs?: string[];
}

export interface ColumnsLesson extends Taught {
  field: 'columns';
  columns: { left: number; field?: LineField }[];
  right: number;
  /** The fields that these columns gave otherwise than they were read without them. */
  corrected: LineField[];
  /** The words of the header. The columns' edges move with them. */
  headings: { word: string; left: number; right: number }[];
  /** The words that start the first row under the items. */
  under: string;
}

export type Lesson = FieldLesson | ColumnsLesson;

/** What a lesson is about. */
export type Subject = FieldKey | 'columns';

export interface Supplier {
  id: string;
  name: string;
  /** Both lists have the latest last. Earlier lessons serve other layouts, and count again after an undo. */
  likenesses: Likeness[];
  lessons: Lesson[];
}

/** A party as a person names it: `ids` are its tax numbers, company numbers and IBANs. */
export interface Named {
  name: string;
  ids: string[];
}

export interface Company extends Named {
  id: string;
  /** The user also adds invoices that this company issued. */
  issues: boolean;
}

export const RULE_KINDS = ['text', 'code', 'date', 'amount', 'number'] as const;
export type RuleKind = (typeof RULE_KINDS)[number];
export const RULE_SIDES = ['either', 'beside', 'under'] as const;

/** A rule has captions, a pattern or both. */
export interface Rule {
  id: string;
  field: FieldKey;
  /** For a custom field. */
  kind?: RuleKind;
  captions: string[];
  /** Where the value stands from its caption. */
  side: (typeof RULE_SIDES)[number];
  /** A regular expression in RE2's syntax. Its first group, if it has one, is the value. */
  pattern?: string;
  /** Absent for all suppliers. */
  supplier?: Named;
}

/** What the user has taught: the places of a supplier's values, their own companies, and their rules. */
export interface Knowledge {
  suppliers: Supplier[];
  companies: Company[];
  rules: Rule[];
}

export const NO_KNOWLEDGE: Knowledge = { suppliers: [], companies: [], rules: [] };

/** The kind that the rules give a custom field. */
export const ruledKind = ({ rules }: Knowledge, field: string): RuleKind | undefined =>
  rules.find((rule) => rule.field === field)?.kind;
