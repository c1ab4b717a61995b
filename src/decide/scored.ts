import type { Basis, Veto } from '../model/basis';
import type { Candidate } from '../model/candidate';
import type { AnyField, FieldName } from '../model/fields';
/** What a candidate's score depends on beside its own evidence. Numbers are other candidates' scores or probabilities. */
export type Comparison =
  | {
      by:
        | 'elsewhere'
        | 'in-items'
        | 'column-part'
        | 'before-rounding'
        | 'one-rate'
        | 'extent-lost'
        | 'sum-holds'
        | 'outvoted';
    }
  /** `lead` is the network's highest probability for the field. */
  | { by: 'network'; lead: number }
  /** The network proposes the same value at its place; or a rule proposes another. */
  | { by: 'network-twin' | 'rule-at-place'; other: number }
  /** It takes over another's score, where that is higher. */
  | { by: 'extent-won' | 'column-sum' | 'after-rounding'; other: number }
  | { by: 'own-sum'; other: number }
  | { by: 'sum-of-parts'; weakest: number }
  | { by: 'prints'; further: number };

/** A candidate with what its evidence comes to. */
export interface Scored<Field extends AnyField = AnyField> extends Candidate, Omit<Basis, 'cues'> {
  field: Field;
  /** From 0 to about 1: how well it fits its role. */
  score: number;
  /** What has moved its score, in order, each with the score before it. */
  steps: (Comparison & { from: number })[];
}

/** A candidate for one of the invoice's own fields. */
export type Ranked = Scored<FieldName>;

export const withVeto = <Kind extends Pick<Basis, 'vetoes'>>(
  candidate: Kind,
  ...vetoes: (Veto | false | undefined)[]
): Kind => ({
  ...candidate,
  vetoes: [...candidate.vetoes, ...vetoes.filter((veto) => veto !== false && veto !== undefined)],
});

/** Its ground for its role holds only while `holds`. */
export const withRoleIf = <Kind extends Scored>(holds: boolean, candidate: Kind): Kind =>
  holds ? candidate : { ...candidate, grounds: { ...candidate.grounds, role: undefined } };
