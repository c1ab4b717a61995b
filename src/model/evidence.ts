import type { AmountField } from './fields';
import type { PartyCue, PartyRole } from './party';
import type { StatementFormat } from './statement';

// What is known of a candidate, as facts. What they are worth is in `decide/weights.ts`.

/** How a value stands to its caption. */
export interface CaptionLink {
  text: string;
  side: 'line' | 'right' | 'below';
  /** The caption may mean other things; it is misread; it is also a document's title. */
  weak: boolean;
  approximate: boolean;
  title: boolean;
  /** An unknown word before the caption may change its meaning, as "Ship" does to "Date". */
  qualified: boolean;
  /** The value is so far to the right that it may be another column's. */
  far?: boolean;
  /** The value stands as well beside or under another caption. */
  claimed?: boolean;
  /** Other words follow the caption in its line, or lead the value in its own. */
  wordsAfterCaption?: boolean;
  wordsBeforeValue?: boolean;
}

/** The caption can mean nothing else, and the value can belong to no other. */
export const isExclusive = (link: CaptionLink): boolean =>
  !(link.weak || link.qualified || link.far || link.claimed || link.wordsAfterCaption || link.wordsBeforeValue);

/** What the words beside or over an amount say that it is. */
export interface AmountLabel {
  text: string;
  /** Absent for an amount that is named and not wanted, such as change or share capital. */
  field?: AmountField;
  /** `column` heads one of several totals in a row, whose own label comes first. */
  side: 'beside' | 'under' | 'further-under' | 'column';
  weak: boolean;
  /** It says that the amount is in the buyer's favour. */
  credit?: boolean;
  /** How much of it no caption accounts for. */
  unknown: 'nothing' | 'words' | 'sentence';
}

/** A word for a kind of document, and how it is printed. */
export interface TitleFacts {
  text: string;
  stands: 'alone' | 'leading' | 'mentioned';
  /** From 0 to 1: by how much its line is taller than the page's usual. It is 0 in the middle of a long line. */
  size: number;
  weak: boolean;
  credit: boolean;
  /** How far down the page it stands, from 0 to 1. */
  depth: number;
}

/** How often a currency is printed beside an amount, in a heading or cell of its own, and in a sentence. */
export type Mentions = Record<'amount' | 'heading' | 'sentence', number>;

export type Form =
  'vatId' | 'taxNumber' | 'companyNumber' | 'account' | 'email' | 'website' | 'reference' | 'nationalNumber' | 'ettn';

/** What a part of a document is about, where that is not simply the invoice itself. */
export type Story =
  // The parts of a correction.
  | 'before'
  | 'after'
  | 'difference'
  // The invoice that it corrects; earlier invoices or instalments that it takes off; what is left; instalments to come.
  | 'cited'
  | 'deducted'
  | 'remainder'
  | 'instalment'
  // The whole order, of which a part is billed.
  | 'order'
  // Its amounts again, in another currency.
  | 'converted'
  | 'card-slip'
  // A permit, a tariff or the like, with dates of its own.
  | 'permit'
  // An account that is not the one to pay: the buyer's, or the seller's where the debt is assigned.
  | 'debited'
  | 'superseded'
  // An account of which nothing says that it is the seller's, where it may not be.
  | 'unowned'
  | 'carrier'
  // A row that is a fee and no tax; one that is a payment and no item.
  | 'fee'
  | 'payment';

/** The situations that give a value its role by their own wording. */
export type Situation =
  | 'cited'
  | 'difference'
  | 'deducted'
  | 'remainder'
  | 'replacement'
  | 'payment'
  | 'converted'
  | 'exchangeRate'
  | 'selfBilled'
  | 'ownCurrency'
  | 'fee';

/** Why a value is put forward for its field. */
export type Clue =
  | {
      kind: 'caption';
      caption: CaptionLink;
      /** A title and the value make up their line, as in "Invoice 2041"; or the value has its field's form. */
      borneOut?: 'title' | 'form';
      /** The caption starts a line in the head of the first page. */
      inHead?: boolean;
      /** A code is followed by words, as a house number is; or is as short as a row's number. */
      runsOn?: boolean;
      short?: boolean;
      /** It is a VAT group's number, which counts in place of the member's own. */
      ofGroup?: boolean;
    }
  | {
      kind: 'amount';
      labels: AmountLabel[];
      /** It has decimals or a currency; another amount follows under its label; its line gives a rate of exchange. */
      money: boolean;
      followed: boolean;
      converted: boolean;
    }
  | {
      kind: 'title';
      title: TitleFacts;
      tillRoll: boolean;
      /** It may not name this document, or the document also says that it is no bill. */
      disputed?: boolean;
    }
  | { kind: 'untitled'; tillRoll: boolean }
  | { kind: 'form'; form: Form }
  | { kind: 'account'; caption?: CaptionLink }
  | { kind: 'after-iban' }
  | { kind: 'situation'; situation: Situation; caption?: CaptionLink }
  | { kind: 'mentions'; sign: string; own: Mentions; all: Mentions }
  | { kind: 'country' }
  | { kind: 'deadline' }
  | { kind: 'offer'; wording: string }
  | {
      kind: 'loose-date';
      stands: 'afterNumber' | 'timed' | 'afterPlace' | 'alone' | 'inText';
      /** The same for both readings of one print. */
      day: string;
      /** The captions of any field that lead to it. */
      claims: CaptionLink[];
    }
  | {
      kind: 'party';
      /** It has a heading; it has both a name and an address; a name has its legal form, or an address its town. */
      headed: boolean;
      whole: boolean;
      lacks?: 'legalForm' | 'place';
    }
  | { kind: 'row'; table: 'headed' | 'headerless' | 'tillRoll' | 'setOut' | 'network' }
  | { kind: 'tax-row'; in: 'summary' | 'line' }
  | { kind: 'network'; probability: number }
  | { kind: 'statement'; format: StatementFormat }
  | { kind: 'rule'; caption?: { text: string; side: 'beside' | 'under'; whole: boolean; qualified: boolean } }
  | {
      kind: 'lesson';
      /** At the place that was shown, as the value that was given, or not at all. */
      found: 'place' | 'reprinted' | 'unprinted';
      /** The supplier is surely the lesson's, and the value is surely the one that it means. */
      trusted: boolean;
      /** It is a second find, which fits as well as the first or has the same caption. */
      rival?: 'close' | 'captioned';
      flaw?: 'smudged-caption' | 'no-digits' | 'shared-place';
      /** What a supplier's own particular was on the invoice that taught it. */
      was?: string;
    }
  | {
      kind: 'company';
      name: string;
      /** It is printed in full where it was read as the buyer; or it plainly stands as the seller. */
      stands?: 'buyer' | 'seller';
    };

/** How a value that is not plainly printed was come by. */
export type Inference =
  | {
      kind:
        | 'decimal-mark'
        | 'date-order'
        | 'column'
        | 'second-reader'
        | 'respelled'
        | 'unprinted'
        | 'converted'
        | 'sign'
        | 'difference';
    }
  | { kind: 'repair'; digitChanged: boolean; clearlyRead?: boolean }
  | { kind: 'sum-of-parts'; parts: string[] }
  | { kind: 'days-after-issue'; days: number }
  /** From the other terms of its row. `unconfirmed` where the rows' sum does not bear it out. */
  | { kind: 'worked-out'; terms: [string, string]; by: 'product' | 'quotient'; unconfirmed?: boolean };

/** Why a party has its role, once the parties are compared. */
export type RolePick =
  | { by: 'lead'; margin: number }
  | { by: 'bystander'; lean?: number }
  | { by: 'known' | 'half' | 'delivery' | 'deliveryAsBuyer' | 'payee' | 'swapped' };

export interface RoleFacts {
  role: PartyRole;
  pick: RolePick;
  /** The heading that gives the role, at any of the places where the party is printed. */
  heading?: string;
  cues: PartyCue[];
  /** At this place it has a heading that can mean nothing else. */
  exclusive: boolean;
}

/** How a tax number, an e-mail address or the like is tied to a party. */
export interface Ownership {
  tie: 'caption' | 'inside' | 'near' | 'loose' | 'leftOver';
  /** The party that it stands with. */
  beside?: 'seller' | 'buyer';
  /** It can be no other party's. */
  exclusive: boolean;
  /** How many such details were found before it. */
  order: number;
}

export interface Evidence {
  clue: Clue;

  /** From 0 to 1: how sure the reader is of its characters. */
  legibility: number;
  /** It is in a sound text layer, or two confident readers agree on it. */
  read?: 'text-layer' | 'two-readers';
  /** The two readings of a word on which confident readers differ. */
  readings?: [first: string, second: string];
  /** `one-holds` lets one misreading in ten through. */
  checkDigits?: 'hold' | 'one-holds' | 'fail';
  inferred?: Inference;

  /** Where it ends is a judgement. */
  openEnded?: boolean;
  /** Several currencies use its sign. */
  sharedSign?: boolean;
  /** The sign's country is not sure; the currency was no more by then; or it is not the seller's, and barely printed. */
  currencyDoubt?: 'country' | 'lapsed' | 'foreign';
  laterPage?: boolean;
  /** How many of its kind are printed before it. */
  nth?: number;
  /** For a date: how many pages down the document it stands, and what tells its day from its month. */
  depth?: number;
  dateOrder?: { by: 'country' | 'nothing'; isOther: boolean };
  /** For a due date: the amount that stands beside it. */
  forAmount?: string;
  story?: Story;
  role?: RoleFacts;
  owner?: Ownership;
  /** The user's knowledge puts it in the place of its field's other candidates. */
  advised?: boolean;

  /** From 0 to 1: the graph network's probability for this field at this place, whoever proposed it. */
  support?: number;
}

/** The graph network proposes it, and not a rule. */
export const isFromNetwork = ({ clue }: Evidence): boolean =>
  clue.kind === 'network' || (clue.kind === 'row' && clue.table === 'network');
