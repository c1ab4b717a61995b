import type { AmountField, LineField } from '../model/fields';
import type { PartyRole } from '../model/party';
import type { OtherKind } from '../model/reading';

export type CaptionKey =
  | AmountField
  | PartyRole
  | 'invoiceNumber'
  | 'orderNumber'
  | 'customerNumber'
  | 'uuid'
  | 'issueDate'
  | 'dueDate'
  | 'deliveryDate'
  | 'paymentDate'
  | 'servicePeriod'
  | 'currency'
  | 'iban'
  | 'bic'
  | 'accountNumber'
  | 'paymentReference'
  | 'paymentMethod'
  | 'paymentTerms'
  // What is said of a party, whichever it is.
  | 'name'
  | 'address'
  | 'vatId'
  | 'companyId'
  | 'activityCode'
  | 'registry'
  | 'contact'
  | 'email'
  | 'phone'
  | 'fax'
  | 'website'
  | 'buyerVatId'
  | 'accountHolder'
  | 'bank'
  | 'carrier'
  // An account named after one of these is the buyer's.
  | 'directDebit'
  // Words that turn a total into one with or without tax.
  | 'including'
  | 'excluding'
  | 'carryForward'
  | 'page'
  // Captions of what is not wanted. They keep their values from being taken for a field.
  | 'otherAmount'
  | 'other';

/** Wording that tells which of a document's several stories a value belongs to. It may overlap a caption. */
export type CueKey =
  // A second currency: its rate, and what leads the amounts that are repeated in it.
  | 'exchangeRate'
  | 'converted'
  // The three parts of a correction.
  | 'before'
  | 'after'
  | 'difference'
  // What leads the number of another invoice, which this one corrects.
  | 'cites'
  // It takes that invoice's place, and bills the whole again.
  | 'replaces'
  // Earlier invoices or instalments that are taken off; a balance in the buyer's favour; instalments to come.
  | 'deducted'
  | 'credit'
  | 'instalment'
  // The value of the whole order, on an invoice for a part of it.
  | 'order'
  // The buyer has written the invoice; a platform has, for the seller who is named next.
  | 'selfBilled'
  | 'soldBy'
  // The debt is assigned to a third party; the money is taken from the buyer's account.
  | 'factor'
  | 'debited'
  // The number of a VAT group, which counts in place of its member's own.
  | 'groupVat'
  // What only a card terminal prints.
  | 'cardSlip'
  // Something with a term of its own, whose end is no due date.
  | 'permit'
  // A charge that is no tax, whatever share of the net it is.
  | 'fee';

/** The wording of a discount for paying early. */
export type EarlyPaymentKey =
  // Its name. A weak one is any discount's, and counts only with a condition.
  | 'offer'
  | 'if'
  | 'days'
  // What marks the terms for paying in full, and those for paying late.
  | 'net'
  | 'late';

export type TitleKey = 'invoice' | 'credit-note' | 'receipt' | OtherKind;
export type PageMark = 'annex' | 'greeting' | 'closing';
export type ColumnKey = LineField | 'position' | 'date';

/**
 * Phrases separated by commas. `(a|b)` stands for each of its choices, and a choice may be empty. Case, accents,
 * spaces and punctuation do not count. A leading `~` marks a phrase that often means something else.
 */
export type Phrases = string;

export interface Vocabulary {
  /** The ISO codes of the countries that bill in it, its home first. Any other country is taken to bill in English. */
  spokenIn: string[];
  /** The name of its data for the second reader, which the package `@tesseract.js-data/<name>` holds. */
  tesseract?: string;
  /** Another language's data, which is picked with this one: it has none of its own, or none in its second script. */
  borrowsTesseract?: string;
  decimalMark: '.' | ',';
  /** The words for "number". A title with one of them before or after it is a caption of the invoice number. */
  numberWords: Phrases;
  /** The word for a series that is printed apart from its number, as in "Series AB No. 12". */
  series?: Phrases;
  titles: Record<TitleKey, Phrases>;
  /** The heading of a page that goes with an invoice, and how a letter opens and closes. */
  pageMarks: Record<PageMark, Phrases>;
  captions: Partial<Record<CaptionKey, Phrases>>;
  cues: Record<CueKey, Phrases>;
  earlyPayment: Record<EarlyPaymentKey, Phrases>;
  /** How a document says that it is no tax document, and how a page says that another follows. */
  noTaxDocument: Phrases;
  continued: Phrases;
  /** What follows the number of a cited invoice, where a sentence puts the number first. */
  afterCited?: Phrases;
  columns: Record<ColumnKey, Phrases>;
  /** Twelve entries, each with all the forms of that month. */
  months: Phrases[];
  /** What marks a page as an example of an invoice. A weak one does so only as a watermark. */
  specimens: Phrases;
  /** What stands between a place and its date, or between a number and its date. */
  dateLeads: Phrases;
  /** What a date may hold after its day, before its month's name and before its year. Spelt exactly, but for case. */
  dayEndings?: Phrases;
  beforeMonth?: Phrases;
  beforeYear?: Phrases;
  /** It writes dates as 15/3-2025, which is an invoice's number elsewhere. */
  slashDashDates?: true;
  /** The word for "year" that follows it. */
  afterYear?: Phrases;
  /** A sentence gives the due date when it has a word of paying, and one of `until` just before the date. */
  until: Phrases;
  paying: Phrases;
  days: Phrases;
  units: Phrases;
  paymentMethods: Phrases;
  /** Those of the `bank` captions that name the code of a domestic account's bank. */
  bankCodes?: Phrases;
  /** By ISO 4217 code. */
  currencies: Record<string, Phrases>;
  legalForms: Phrases;
  /** Words that make a name that of a business. */
  trades: Phrases;
  /** Words that carry a name on to the next line, spelt exactly but for case. A weak one does so only at a line's end. */
  nameLinks?: Phrases;
  salutations: Phrases;
  streets: Phrases;
  /** Endings of streets whose name is one word. */
  streetEndings?: Phrases;
  /** By ISO 3166 code: names other than the standard one, which the browser knows. */
  countries: Record<string, Phrases>;
  /** Frequent words of sentences, which tell the language and tell prose from a name. */
  prose: Phrases;
}
