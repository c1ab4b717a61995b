import type { Message } from '../messages/message';
import type { FieldGroup } from './fields';
import type { Teacher } from './teacher';

// What a value's status follows from. It is stored with the value, so that the checks can run again after an edit.

export interface Grounds {
  /** What makes its characters certain. */
  characters?:
    | 'text-layer'
    | 'two-readers'
    | 'check-digits'
    | 'xml-alone'
    | 'page-prints'
    | 'page-agrees'
    | 'error-correction'
    | 'stored';
  /** What makes its role certain. */
  role?:
    | 'caption'
    | 'title'
    | 'heading'
    | 'form'
    | 'check-digits'
    | 'only-currency'
    | 'statement'
    | 'rule'
    | 'lesson'
    | 'company'
    | 'stored';
}

/** No value with a veto is verified by its own grounds. A veto may also flag it, and may bind: no sum then lifts it. */
export const EFFECTS = {
  /** Something speaks against it. */
  doubt: { flags: true, binds: false },
  /** Too little speaks for it. */
  weakness: { flags: true, binds: false },
  /** Another value fits as well, and may have a sum of its own. */
  tie: { flags: true, binds: true },
  /** What the user taught speaks against it. */
  objection: { flags: true, binds: true },
  /** It is not plainly printed, or a sum that it makes may be chance. */
  guess: { flags: false, binds: true },
  /** It stands, though the graph network would have another. */
  dissent: { flags: false, binds: true },
  /** Another reading is possible until a sum decides. */
  reserve: { flags: false, binds: false },
} as const;

/** Of a value's vetoes, the first in this list that flags it gives its reason. */
export const VETOES = {
  'hidden-differs': 'tie',
  'damaged-page': 'tie',
  'moved-in-doubt': 'doubt',
  'key-field-empty': 'weakness',
  'taught-other-totals': 'objection',
  'taught-otherwise': 'objection',
  'taught-place-missing': 'objection',
  'statement-differs': 'doubt',
  'end-missing': 'tie',
  'other-story': 'tie',
  'second-story': 'tie',
  'larger-amount': 'tie',
  'one-rate': 'tie',
  'payments-sign': 'tie',
  'huge-tax': 'doubt',
  'tax-outside-sums': 'doubt',
  'company-as-seller': 'doubt',
  'digit-changed': 'doubt',
  'date-order-unknown': 'doubt',
  'currency-unsure': 'doubt',
  'one-of-several-dates': 'doubt',
  'unconfirmed-term': 'doubt',
  'readers-differ': 'doubt',
  'below-buyer': 'doubt',
  'supplier-unsure': 'doubt',
  'lesson-fits-poorly': 'doubt',
  'particular-changed': 'doubt',
  'lesson-displaces': 'doubt',
  'unusual-place': 'doubt',
  'other-extent': 'doubt',
  'few-cues': 'doubt',
  'stored-doubt': 'doubt',
  'close-rival': 'tie',
  illegible: 'weakness',
  unfounded: 'weakness',
  'network-denies': 'tie',
  'network-dissents': 'dissent',
  'beside-stray-tax': 'reserve',
  rival: 'reserve',
  'no-sum': 'reserve',
  'network-doubts': 'reserve',
  inferred: 'guess',
  /** The sum that it was worked out from proves none of its terms. */
  'worked-out': 'guess',
  'before-rounding': 'guess',
  'before-extras': 'guess',
  'later-total': 'guess',
  'other-reading': 'guess',
  'unexplained-amount': 'guess',
  'not-the-lines': 'guess',
  'no-tax-words': 'guess',
  'chance-sum': 'guess',
  'payee-only': 'guess',
  'longer-than-stated': 'guess',
  'overrules-page': 'guess',
  'stored-guess': 'guess',
} as const satisfies Record<string, keyof typeof EFFECTS>;

export interface Veto {
  name: keyof typeof VETOES;
  /** Absent where the value's origin says enough. */
  reason?: Message;
  /** Of `readers-differ`. */
  readings?: [first: string, second: string];
}

/** What its confidence is worked out from, beside its grounds and vetoes. */
export interface Cues {
  group: FieldGroup;
  /** From 0 to 1: how well it fits its role, and how sure the reader is of its characters. */
  score: number;
  legibility: number;
  /** From 0 to 1: its best rival's score as a share of its own. */
  rivalry: number;
  /** The graph network's probability for it, where the network has a say. */
  support?: number;
  /** Only the network proposes it. */
  network?: boolean;
}

export interface Basis {
  /** Why it was proposed: "Beside “Invoice no”". */
  origin: Message;
  grounds: Grounds;
  vetoes: Veto[];
  cues: Cues;
  /** The invoice whose lesson gave it, emptied it or flagged it. */
  lesson?: Teacher;
}

export const hasVeto = (basis: Pick<Basis, 'vetoes'> | undefined, name: Veto['name']): boolean =>
  basis?.vetoes.some((veto) => veto.name === name) ?? false;

export const effectOf = ({ name }: Veto): keyof typeof EFFECTS => VETOES[name];
export const flags = (veto: Veto): boolean => EFFECTS[effectOf(veto)].flags;
export const binds = (veto: Veto): boolean => EFFECTS[effectOf(veto)].binds;
export const isDoubt = (veto: Veto): boolean => effectOf(veto) === 'doubt' || effectOf(veto) === 'objection';
export const isGuess = (veto: Veto): boolean => effectOf(veto) === 'guess';
