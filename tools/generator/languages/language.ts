import type { Faker } from '@faker-js/faker';
import type { Random } from '../random';
import type { StoryKey } from './stories';

/**
 * Wordings separated by `|` or a line break. `{name}` is a slot that `content/slots.ts` fills; in patterns and
 * descriptions `#` is a digit, `!` a digit other than 0 and `?` a capital.
 */
export type Phrases = string;

/** ISO 639-1. */
export type LanguageCode = string;
/** ISO 3166-1, in two letters. */
export type Country = string;

/** Captions of the result's fields, then of values that compete with them, then headings. */
export type CaptionKey =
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
  | 'subtotal'
  | 'taxTotal'
  | 'total'
  | 'discount'
  | 'shipping'
  | 'rounding'
  | 'stampDuty'
  | 'withholding'
  | 'previousBalance'
  | 'amountPaid'
  | 'amountDue'
  | 'iban'
  | 'bic'
  | 'accountNumber'
  | 'paymentReference'
  | 'paymentMethod'
  | 'paymentTerms'
  | 'vatId'
  | 'companyId'
  | 'activityCode'
  | 'registry'
  | 'contact'
  | 'email'
  | 'phone'
  | 'fax'
  | 'website'
  | 'creditNumber'
  | 'number'
  | 'numberAndDate'
  | 'orderDate'
  | 'otherDate'
  | 'otherNumber'
  | 'bank'
  | 'holder'
  | 'buyerVatId'
  | 'carrier'
  | 'itemsTotal'
  | 'taxAtRate'
  | 'taxBase'
  | 'sectionTotal'
  | 'carried'
  | 'page'
  | 'placeAndDate'
  | 'name'
  | 'address'
  | 'signature'
  | 'seller'
  | 'buyer'
  | 'delivery'
  | 'payment';

export type ColumnKey =
  | 'position'
  | 'code'
  | 'gtin'
  | 'description'
  | 'quantity'
  | 'unit'
  | 'unitPrice'
  | 'discount'
  | 'taxRate'
  | 'taxAmount'
  | 'netAmount'
  | 'grossAmount'
  | 'amount'
  | 'date';

export type DocumentKind = 'invoice' | 'credit-note' | 'receipt' | 'quote' | 'order' | 'statement' | 'letter';

/** What irregular documents print besides the usual. */
export interface Asides {
  /** Shapes of a firm's name. */
  names: Phrases;
  /** Parts of an address: before its street, and between its street and its town. */
  premises: Phrases;
  districts: Phrases;
  departments: Phrases;
  /** What comes before a person's name. */
  addressing: Phrases;
  /** Captions of what is no field: among the general information, and among the totals. */
  remarks: Phrases;
  charges: Phrases;
  headings: Phrases;
  /** What joins a number to its date, and a tax to its base. */
  dated: Phrases;
  levied: Phrases;
  /** Captions of an address's later lines. */
  places: Phrases;
  /** What comes before the seller's name at the end. */
  signing: Phrases;
}

export interface CompanyIds {
  vatId: string;
  companyId?: string;
  activityCode?: string;
}

export interface Region {
  country: Country;
  countryName: Phrases;
  /** The source of the people, streets and towns that are not listed here, and of dictionary words. */
  faker?: Faker;
  places?: { streets: Phrases; cities: Phrases; surnames?: Phrases };
  /** First names. `feminine` gives a woman's surname from a man's. */
  people?: { female: Phrases; male: Phrases; surnameFirst?: boolean; feminine?: (surname: string) => string };
  /** Rewrites all of the language's text, for a second script. */
  spelling?: (text: string) => string;
  currency: string;
  /** Roughly how many units of the currency buy what one euro does. */
  priceLevel?: number;
  /** Totals are rounded to whole units, and not to five hundredths. With `prices`, no fraction is printed either. */
  whole?: 'totals' | 'prices';
  /** `n` stands for the number. */
  money: Phrases;
  /** How 1234.56 is written; `_` is a space. `1,23,4.56` groups by lakhs. */
  numbers: Phrases;
  /** With the tokens D, DD, Do, M, MM, MMM, MMMM, YY and YYYY. */
  dates: Phrases;
  taxName: string;
  /** The standard rate comes first. */
  taxRates: number[];
  /** `*` stands for the name, which otherwise comes first. */
  legalForms: Phrases;
  /** `;` ends a line. */
  addresses: Phrases;
  postcode: Phrases;
  phones: Phrases;
  domain: string;
  banks: Phrases;
  identifiers: (random: Random) => CompanyIds;
  /** The pattern of an IBAN after its first four characters. Digits are drawn until its national check passes. */
  bban?: Phrases | ((random: Random) => string);
  /** The pattern of a domestic account number, where each `x` is the next character of the `bban`. */
  account?: Phrases | ((bban: string) => string);
  /** A payment reference of the country's own kind, for which ten digits are drawn already. */
  reference?: (random: Random, digits: string) => string;
  registry?: Phrases;
  captions?: Partial<Record<CaptionKey, Phrases>>;
  columns?: Partial<Record<ColumnKey, Phrases>>;
  titles?: Partial<Record<DocumentKind, Phrases>>;
  asides?: Partial<Asides>;
  till?: Partial<Language['till']>;
  months?: Phrases;
  /** Goods and notes added to those of the language. */
  groceries?: Phrases;
  notes?: Phrases;
}

/** Captions that most languages write alike, or that follow from others. A language may leave them out. */
export type CommonCaption =
  'uuid' | 'iban' | 'bic' | 'email' | 'phone' | 'fax' | 'website' | 'numberAndDate' | 'placeAndDate' | 'taxAtRate';

type Wordings<Key extends string, Optional extends Key> = Record<Exclude<Key, Optional>, Phrases> &
  Partial<Record<Optional, Phrases>>;

export interface Language {
  /** Its weight in the draw of a seed that names no language. Giving one to another language changes those documents. */
  share?: number;
  regions: Region[];
  /** In the form that a date takes. */
  months: Phrases;
  titles: Record<DocumentKind, Phrases>;
  captions: Wordings<CaptionKey, CommonCaption>;
  /** The last wording of `unitPrice` says nothing of tax, and `netAmount` has at least two. */
  columns: Wordings<ColumnKey, 'gtin'>;
  /** What made-up names are built of, in a script other than the Latin. */
  syllables?: Phrases;
  /** Words of company names. */
  trades: Phrases;
  goods: Phrases;
  services: Phrases;
  groceries: Phrases;
  /** Further lines of a description. */
  details: Phrases;
  sections: Phrases;
  goodsUnits: Phrases;
  serviceUnits: Phrases;
  terms: Phrases;
  methods: Phrases;
  greetings: Phrases;
  notes: Phrases;
  legal: Phrases;
  /** Sentences that hold the fields `{amountDue}`, `{dueDate}` or `{invoiceNumber}`. */
  requests: Phrases;
  /** Announces the buyer's own account. */
  debit: Phrases;
  /** Sentences with an amount that is not one of the invoice's. */
  decoys: Phrases;
  /** The sentences of a letter. */
  letter: Phrases;
  closings: Phrases;
  paidStamp: Phrases;
  copyStamp: Phrases;
  specimen: Phrases;
  annex: Phrases;
  usage: Phrases;
  asides: Asides;
  till: Record<'number' | 'total' | 'cash' | 'card' | 'change' | 'info' | 'thanks', Phrases>;
  stories: Record<StoryKey, Phrases>;
}
