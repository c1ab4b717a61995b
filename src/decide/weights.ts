import type { Story } from '../model/evidence';
import type { AmountField, FieldName } from '../model/fields';

// Every weight that deciding goes by. A score runs from 0 to 1, and a factor multiplies one.

/** What a candidate's own evidence is worth. */
export const WEIGHTS = {
  caption: {
    side: { line: 1, right: 0.95, below: 0.88 },
    factors: { weak: 0.6, approximate: 0.92, qualified: 0.8, qualifiedWeak: 0.45, loose: 0.7, claimed: 0.55 },
    /** The least score of a value that something else bears out. */
    borneOut: { title: 0.7, form: 0.9 },
    /** The factor on a code that may be a house's or a row's number. */
    slight: 0.6,
    /** The factor on a VAT group's number, which a member prints beside its own. */
    ofGroup: 1.7,
  },
  amount: {
    unnamed: 0.05,
    weak: 0.6,
    unknown: { nothing: 1, words: 0.8, sentence: 0.45 },
    side: { beside: 1, under: 0.85, 'further-under': 0.55, column: 0.85 },
    factors: { followed: 0.65, converted: 0.5, wholeNumber: 0.85, secondReader: 0.7 },
    /** Captions mislead, so each also speaks a little for other roles. */
    also: {
      total: { subtotal: 0.5, taxTotal: 0.15 },
      subtotal: { total: 0.3 },
      amountDue: { total: 0.85, subtotal: 0.2 },
      amountPaid: { total: 0.4 },
    } as Partial<Record<AmountField, Partial<Record<AmountField, number>>>>,
  },
  title: {
    stands: { alone: 0.7, leading: 0.5, mentioned: 0.2 },
    /** Added for type that is twice the page's usual size. */
    large: 0.3,
    weak: 0.7,
    /** Added for a credit note, which also mentions the invoice that it corrects. */
    credit: 0.1,
    /** The share that is lost at the foot of the page, where payment slips have their titles. */
    lowerDown: 0.9,
  },
  /** A payment or a fee stays under `LEAST.wellCaptioned`, so that it is reported only where a sum bears it out. */
  situation: {
    cited: 0.9,
    difference: 1.1,
    deducted: 0.7,
    remainder: 0.6,
    replacement: 1.1,
    payment: 0.6,
    fee: 0.6,
    converted: 0.7,
    exchangeRate: 0.85,
    selfBilled: 1.1,
    ownCurrency: 0.85,
  },
  untitled: { tillRoll: 0.45, sheet: 0.36 },
  form: {
    vatId: 0.75,
    taxNumber: 0.75,
    companyNumber: 0.7,
    account: 0.7,
    email: 0.75,
    website: 0.75,
    reference: 0.7,
    nationalNumber: 0.7,
    ettn: 0.7,
  },
  account: { captioned: 0.95, bare: 0.85, failing: 0.6, guessed: 0.4, bicAfterIban: 0.6 },
  /** Of several accounts the first is the one to pay: each later one loses this much, up to the fifth. */
  nth: { each: 0.02, most: 5 },
  currency: {
    unprinted: 0.6,
    mention: { amount: 1, heading: 0.6, sentence: 0.15 },
    /** A document's only currency starts at `least`, and gains `each` with a mention. */
    least: 0.4,
    each: 0.25,
    most: 0.9,
  },
  date: {
    stands: { afterNumber: 0.8, afterPlace: 0.55, timed: 0.45, alone: 0.5, inText: 0.3 },
    deadline: 0.7,
    /** Lost with each page down, for two pages; and the share of that for a date whose role is certain. */
    depth: { eachPage: 0.08, mostPages: 2, certain: 0.2 },
    /** The other order of day and month: a factor where the country tells them apart, and a loss where nothing does. */
    otherOrder: { country: 0.3, nothing: 0.01 },
  },
  party: {
    /** Positive for the seller, negative for the buyer. */
    cues: {
      holdsAccount: 2.5,
      ownsWebsite: 2,
      ownsEmail: 1,
      inFooter: 2,
      sendersLine: 1.5,
      signs: 2.5,
      inLetterhead: 1,
      first: 1,
      large: 0.8,
      hasPhone: 0.8,
      headsRoll: 2,
      legalFormOnRoll: 1.5,
      takesDelivery: -2.5,
      hasBuyersTaxId: -1.5,
      person: -1,
      messrs: -2,
      inWindow: -0.7,
    },
    heading: { strong: 6, weak: 3 },
    /** The lean that a seller is compared with where it has no rival. */
    noRival: -2,
    /** A choice that ties with the next has `tied`, and gains a point for each `perPoint` of lead. */
    lead: { tied: 0.6, perPoint: 10, most: 0.95 },
    picks: {
      known: 0.95,
      half: 0.6,
      delivery: 0.9,
      deliveryAsBuyer: 0.52,
      payee: 0.54,
      bystander: 0.35,
      swapped: 0.15,
    },
    bystanderLean: { perPoint: 30, most: 0.1 },
    factors: { unheaded: 0.95, legalForm: 0.9, place: 0.85, alone: 0.88 },
  },
  owner: {
    tie: { caption: 1, inside: 1, near: 0.85, loose: 0.7, leftOver: 0.5 },
    /** Of two that fit alike, the first wins by this much. */
    eachLater: 1e-4,
  },
  row: { headed: 0.85, headerless: 0.7, tillRoll: 0.75, setOut: 0.9, network: 0.6 },
  taxRow: 0.8,
  /** A term of a discount for early payment. */
  offer: 0.8,
  laterPage: 0.9,
  rule: { qualified: 0.7 },
  lessonRival: { close: 1, captioned: 0.85 },
  /** Above any that a proposer's candidate has. */
  advised: 1.2,
} as const;

/** How far the graph network moves scores. */
export const NETWORK = {
  /**
   * The share of the way to 1 that its agreement takes a rule's candidate; the share that such a candidate loses where
   * it is sure of another; and the score of a value that it alone proposes. It has most to say on names and addresses,
   * where rules are weakest, and least on amounts, which arithmetic decides.
   */
  say: {
    text: { raises: 0.35, lowers: 0.45, alone: 0.7 },
    amount: { raises: 0.4, lowers: 0.15, alone: 0.6 },
    other: { raises: 0.4, lowers: 0.3, alone: 0.52 },
  },
  /** It is too sure of itself on real pages, so its probability counts to this power. */
  power: 6,
  /** Just enough for a value with no rival to be reported. The network never takes one below it. */
  floor: 0.43,
  /** It denies a value that it gives less than the first, and is firm for one from the second. */
  denied: 0.15,
  firm: 0.65,
  /** It objects to a value that it gives less than this. */
  doubted: 0.02,
  /** It dismisses a candidate with a lower `score` and less `support`, which keeps that `factor`. */
  dismissal: { score: 0.35, support: 0.03, factor: 0.35 },
  /**
   * It moves the ends of a text only where it is `sure` of each word, and gives those that it cuts less than `cut`. A
   * cut that leaves more than `mostKept` takes off an initial or a postcode, which it often misses.
   */
  extent: { sure: 0.9, cut: 0.15, mostKept: 0.8, loser: 0.5 },
} as const;

/** What a candidate gains or loses beside the others. */
export const BESIDE_OTHERS = {
  inItems: 0.1,
  beforeRounding: 0.3,
  /** One rate's base or tax as that of the whole invoice, where there are several rates. */
  oneRate: 0.6,
  /** The factor on its weakest part that a sum of parts has. */
  ofParts: 0.75,
  /** The shares of a score that are kept however poor the reading is, and that depend on it. */
  legibility: { kept: 0.9, earned: 0.1 },
  /** Added for each further print of the value, unless the best one's score is `outscored` times its own. */
  repeats: { each: 0.03, most: 2, outscored: 3 },
} as const;

const TOTALS = ['subtotal', 'taxTotal', 'total'] as const;
const all = (fields: readonly FieldName[], factor: number): Partial<Record<FieldName, number>> =>
  Object.fromEntries(fields.map((field) => [field, factor]));
const BETWEEN = [
  'discount',
  'shipping',
  'rounding',
  'stampDuty',
  'withholding',
  'previousBalance',
  'amountDue',
] as const;

/**
 * What a candidate keeps of its score in a passage that is about something else. At 0 it is ruled out. The others may
 * still win where a passage is taken too far, and are then for a person to check.
 */
export const ELSEWHERE: Record<Story, Partial<Record<FieldName, number>>> = {
  before: { ...all(TOTALS, 0.1), ...all([...BETWEEN, 'amountPaid'], 0), invoiceNumber: 0.25, issueDate: 0.25 },
  after: { ...all(TOTALS, 0.15), ...all([...BETWEEN, 'amountPaid'], 0) },
  difference: {},
  cited: { invoiceNumber: 0.25, issueDate: 0.25, orderNumber: 0, dueDate: 0 },
  deducted: { ...all(TOTALS, 0.15), ...all(BETWEEN, 0), ...all(['invoiceNumber', 'issueDate'], 0.2), dueDate: 0 },
  remainder: all(TOTALS, 0.5),
  instalment: { ...all(TOTALS, 0.2), ...all([...BETWEEN, 'amountPaid', 'dueDate'], 0), issueDate: 0.2 },
  order: { ...all(TOTALS, 0.15), ...all([...BETWEEN, 'amountPaid'], 0) },
  converted: { ...all([...TOTALS, ...BETWEEN, 'amountPaid'], 0), currency: 0.2, issueDate: 0.2, iban: 0.6 },
  'card-slip': {
    invoiceNumber: 0.3,
    issueDate: 0.75,
    total: 0.8,
    ...all(['orderNumber', 'customerNumber', 'accountNumber', 'paymentReference'], 0),
  },
  permit: { dueDate: 0, issueDate: 0.2 },
  debited: all(['iban', 'bic', 'bankCode', 'accountNumber'], 0),
  superseded: all(['iban', 'bic', 'bankCode', 'accountNumber'], 0.3),
  unowned: all(['iban', 'bic', 'bankCode', 'accountNumber'], 0.95),
  carrier: all(
    [
      'seller.vatId',
      'seller.companyId',
      'seller.phone',
      'seller.email',
      'buyer.vatId',
      'buyer.companyId',
      'buyer.phone',
      'buyer.email',
    ],
    0,
  ),
  fee: { taxTotal: 0 },
  payment: { ...all(['subtotal', 'taxTotal', 'discount'], 0), total: 0.6 },
};

/** What each thing adds to a reading of the amounts, beside the scores of its own captions. */
export const SOLVER = {
  totalCaption: 1.6,
  /** Net and tax make the total. */
  equation: 1.2,
  /** The same with no tax, which is far less of a coincidence. */
  untaxedEquation: 0.3,
  /** The tax is a printed rate of the net amount, or of the total less the tax. */
  rate: 0.4,
  linesAddUp: 0.5,
  /** The tax is that of all the summary's rates, or of only one of several. */
  wholeSummary: 0.6,
  partOfSummary: -0.8,
  /** Neither a caption nor a rate speaks for the tax. */
  bareTax: -0.7,
  leadsToAmountDue: 0.35,
  /** A larger amount is captioned as the total or as due, and nothing explains the difference. */
  outbid: -1.1,
  /** A caption that no arithmetic bears out counts for this share. */
  unproven: 0.45,
  /** A total is what is left after rounding and stamp duty; a subtotal is best taken after discount and shipping. */
  terms: { rounding: 0.45, stampDuty: 0.45, discount: -0.2, shipping: -0.2, withholding: -0.5 } as Partial<
    Record<AmountField, number>
  >,
  /** A reading within this much of the best is a rival to it; and within `separate`, if it stands apart on another page. */
  close: 0.25,
  separate: 2,
} as const;

/** The least score for each thing that may be said of a candidate. */
export const LEAST = {
  /** An amount is a runner-up; some caption speaks for it; it has a caption of its own role; and a plain one. */
  runnerUp: 0.1,
  grounded: 0.3,
  captioned: 0.55,
  wellCaptioned: 0.75,
  /** It may be a further term of a sum, or a net amount that only repeats the total. */
  term: 0.55 * 0.8,
  repeatedNet: 0.55 * 0.7,
  /** A label of something unwanted, such as change, rules its amount out. */
  unwantedLabel: 0.5,
  /** It is reported. An invoice always has a number, a date, a currency and a seller, so these take less. */
  reported: 0.4,
  reportedMain: 0.15,
  /** A candidate that keeps less of its score in a passage is most likely that passage's. */
  keptElsewhere: 0.5,
  /** Its role is more than a guess. */
  founded: 0.35,
  /** A flagged value is firm, by its score and its legibility. */
  firm: 0.6,
  /** A title is surely the document's. */
  certainTitle: 0.5 * 0.9,
  /** A bare "Date" in the head is right by its value. */
  ownDate: 0.52,
  /** A caption's claim to a date rules it out as an issue date with no caption. */
  claimedDate: 0.55,
  /** Two dates are both kept, in whichever order they fall. */
  keptDate: 0.6,
  /** A party owns the details that stand with it; passes unseen; has a heading or several cues; and leads by several. */
  owningParty: 0.55,
  wellCuedParty: 0.78,
  clearParty: 0.9,
  /** A name under its heading shows who issued the invoice, though it lacks its legal form. */
  headedParty: 0.9 * 0.9,
  unrivalledParty: 0.95,
  /** A party with this lean is no addressee. */
  sellersLean: 2.5,
  /** Legibility: a reading is not poor; a single check digit proves it, and a row's arithmetic does not change it. */
  legible: 0.85,
  wellRead: 0.9,
} as const;

/** A rival within `close` of the winner's score ties with it, and one with the share `serious` keeps it unverified. */
export const RIVALRY = { close: 0.06, serious: 0.8 } as const;
