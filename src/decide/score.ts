import type { PartyCandidate } from '../model/candidate';
import {
  isExclusive,
  isFromNetwork,
  type AmountLabel,
  type CaptionLink,
  type Clue,
  type Evidence,
  type Mentions,
  type RolePick,
  type TitleFacts,
} from '../model/evidence';
import { groupOf, type AmountField, type AnyField, type FieldName } from '../model/fields';
import type { Comparison, Scored } from './scored';
import { BESIDE_OTHERS, ELSEWHERE, LEAST, NETWORK, WEIGHTS } from './weights';

// The only code that gives a candidate a score: from its own evidence, and then beside the others.

type ClueOf<Kind extends Clue['kind']> = Extract<Clue, { kind: Kind }>;

const by = (holds: boolean | undefined, factor: number): number => (holds ? factor : 1);

export function captionScore(link: CaptionLink): number {
  const { side, factors } = WEIGHTS.caption;
  return (
    side[link.side] *
    by(link.wordsBeforeValue, factors.loose) *
    by(link.far, factors.loose) *
    by(link.claimed, factors.claimed) *
    by(link.wordsAfterCaption, factors.loose) *
    by(link.weak, factors.weak) *
    by(link.approximate, factors.approximate) *
    by(link.qualified, link.weak && !link.title ? factors.qualifiedWeak : factors.qualified)
  );
}

function captionedScore({ caption, borneOut, runsOn, short, ofGroup }: ClueOf<'caption'>): number {
  const isSlight = isExclusive(caption) ? runsOn && caption.side !== 'line' : runsOn || short;
  const least = borneOut ? WEIGHTS.caption.borneOut[borneOut] : 0;
  return (
    Math.max(captionScore(caption), least) * by(isSlight, WEIGHTS.caption.slight) * by(ofGroup, WEIGHTS.caption.ofGroup)
  );
}

export function titleScore({ stands, size, weak, credit, depth }: TitleFacts): number {
  const { title } = WEIGHTS;
  const base = title.stands[stands] + title.large * size;
  const bonus = credit && base >= title.stands.leading ? title.credit : 0;
  return (base * by(weak, title.weak) + bonus) * (1 - title.lowerDown * depth ** 2);
}

export function labelScore(label: AmountLabel, { labels, followed, converted }: ClueOf<'amount'>): number {
  const { amount } = WEIGHTS;
  const { weak, unknown } = (label.side === 'column' && labels[0]) || label;
  return (
    by(weak, amount.weak) *
    amount.unknown[unknown] *
    amount.side[label.side] *
    by(label.side === 'beside' && followed, amount.factors.followed) *
    by(label.field && converted, amount.factors.converted)
  );
}

/** An amount that is plainly labelled as one of these is no net amount and no tax. */
const SETTLING: (AnyField | undefined)[] = ['amountPaid', 'previousBalance', 'rounding', 'stampDuty', 'withholding'];
const UNNAMED: AnyField[] = ['total', 'subtotal', 'taxTotal'];

/** The label that speaks most for an amount in one role, if any does, and the score. Undefined where the role is ruled out. */
export function labelFor(field: AnyField, clue: ClueOf<'amount'>): { label?: AmountLabel; score: number } | undefined {
  const { unnamed, also, factors } = WEIGHTS.amount;
  const labels = clue.labels.map((label) => ({ label, score: labelScore(label, clue) }));
  if (labels.some(({ label, score }) => !label.field && score > LEAST.unwantedLabel)) return undefined;
  const settles = labels.some(({ label, score }) => score === 1 && SETTLING.includes(label.field));
  let best: ReturnType<typeof labelFor> = !settles && UNNAMED.includes(field) ? { score: unnamed } : undefined;
  if (!clue.money && clue.followed) return best;
  for (const { label, score: own } of labels) {
    const share = label.field === field ? 1 : ((label.field && also[label.field]?.[field as AmountField]) ?? 0);
    const score = own * share * by(!clue.money, factors.wholeNumber);
    if (score > (best?.score ?? 0)) best = { label, score };
  }
  return best;
}

export function mentionsWeight({ amount, heading, sentence }: Mentions): number {
  const { mention } = WEIGHTS.currency;
  return amount * mention.amount + heading * mention.heading + sentence * mention.sentence;
}

function currencyScore({ own, all }: ClueOf<'mentions'>): number {
  const [{ least, each, most }, weight] = [WEIGHTS.currency, mentionsWeight(own)];
  return (weight / mentionsWeight(all)) * Math.min(most, least + each * weight);
}

function accountScore({ caption }: ClueOf<'account'>, { checkDigits, inferred }: Evidence): number {
  const { account } = WEIGHTS;
  if (checkDigits === 'fail') return account.failing;
  if (inferred?.kind === 'repair' && inferred.digitChanged && inferred.clearlyRead) return account.guessed;
  return caption ? account.captioned : account.bare;
}

/** Positive for the seller, negative for the buyer. */
export function leanOf({ cues, heading }: Pick<PartyCandidate, 'cues' | 'heading'>): number {
  const { party } = WEIGHTS;
  const headed = heading ? (heading.role === 'seller' ? 1 : -1) * party.heading[heading.weak ? 'weak' : 'strong'] : 0;
  return cues.reduce((lean, cue) => lean + party.cues[cue], headed);
}

export function roleScore(pick: RolePick): number {
  const { lead, picks, bystanderLean } = WEIGHTS.party;
  if (pick.by === 'lead') return Math.min(lead.most, lead.tied + pick.margin / lead.perPoint);
  const lean = pick.by === 'bystander' ? (pick.lean ?? 0) : 0;
  return picks[pick.by] + Math.min(bystanderLean.most, lean / bystanderLean.perPoint);
}

function partyScore({ headed, lacks, whole }: ClueOf<'party'>, pick: RolePick): number {
  const { factors } = WEIGHTS.party;
  return roleScore(pick) * by(!headed, factors.unheaded) * (lacks ? factors[lacks] : 1) * by(!whole, factors.alone);
}

function clueScore(field: AnyField, evidence: Evidence): number | undefined {
  const { clue } = evidence;
  switch (clue.kind) {
    case 'caption':
      return captionedScore(clue);
    case 'amount':
      return labelFor(field, clue)?.score;
    case 'title':
      return Math.min(1, titleScore(clue.title));
    case 'untitled':
      return WEIGHTS.untitled[clue.tillRoll ? 'tillRoll' : 'sheet'];
    case 'form':
      return WEIGHTS.form[clue.form];
    case 'account':
      return accountScore(clue, evidence);
    case 'situation':
      return WEIGHTS.situation[clue.situation];
    case 'after-iban':
      return WEIGHTS.account.bicAfterIban;
    case 'mentions':
      return currencyScore(clue);
    case 'country':
      return WEIGHTS.currency.unprinted;
    case 'deadline':
      return WEIGHTS.date.deadline;
    case 'offer':
      return WEIGHTS.offer;
    case 'loose-date':
      return clue.claims.some((link) => captionScore(link) > LEAST.claimedDate)
        ? undefined
        : WEIGHTS.date.stands[clue.stands];
    case 'party':
      return evidence.role && partyScore(clue, evidence.role.pick);
    case 'row':
      return WEIGHTS.row[clue.table];
    case 'tax-row':
      return WEIGHTS.taxRow;
    case 'network':
      return clue.probability;
    case 'rule':
      return by(clue.caption?.qualified, WEIGHTS.rule.qualified);
    case 'statement':
    case 'lesson':
    case 'company':
      return 1;
  }
}

/** The share of its score that a candidate keeps in a passage about something else. Undefined where it stands in none. */
export const keptElsewhere = (field: AnyField, { story, advised }: Evidence): number | undefined =>
  story && !advised ? ELSEWHERE[story][field as FieldName] : undefined;

function asDate(score: number, { depth = 0, dateOrder }: Evidence, isCertain: boolean): number {
  const { eachPage, mostPages, certain } = WEIGHTS.date.depth;
  const lowered = score - eachPage * Math.min(depth, mostPages) * by(isCertain, certain);
  if (!dateOrder?.isOther) return lowered;
  const { country, nothing } = WEIGHTS.date.otherOrder;
  return dateOrder.by === 'country' ? country * lowered : lowered - nothing;
}

/** What a candidate's own evidence is worth, or undefined where that rules it out. `isCertain` is said of its role. */
export function scoreOf(field: AnyField, evidence: Evidence, isCertain: boolean): number | undefined {
  const { clue, advised, laterPage, inferred, nth = 0, owner } = evidence;
  if (advised) return WEIGHTS.advised;
  if (clue.kind === 'lesson' && clue.rival) return WEIGHTS.lessonRival[clue.rival];
  const own = clueScore(field, evidence);
  if (own === undefined || keptElsewhere(field, evidence) === 0) return undefined;
  return (
    asDate(own, evidence, isCertain) *
      by(laterPage, WEIGHTS.laterPage) *
      by(inferred?.kind === 'second-reader', WEIGHTS.amount.factors.secondReader) *
      (owner ? WEIGHTS.owner.tie[owner.tie] : 1) -
    WEIGHTS.nth.each * Math.min(nth, WEIGHTS.nth.most) -
    WEIGHTS.owner.eachLater * (owner?.order ?? 0)
  );
}

/** A guess of the rules to which the network gives next to nothing. */
export const isDismissed = ({ score, evidence }: Scored): boolean =>
  !isFromNetwork(evidence) && score < NETWORK.dismissal.score && (evidence.support ?? 1) < NETWORK.dismissal.support;

function byNetwork(candidate: Scored, lead: number): number {
  const { score, evidence, field } = candidate;
  const { support } = evidence;
  if (support === undefined) return score;
  const kind = groupOf(field);
  const isText = kind === 'text' || kind === 'name' || kind === 'address';
  const { raises, lowers, alone } = NETWORK.say[isText ? 'text' : kind === 'amount' ? kind : 'other'];
  const conviction = (probability: number): number => probability ** NETWORK.power;
  if (isFromNetwork(evidence)) return alone * conviction(support) * (score / (support || 1));
  // An amount may still turn out to be part of a sum.
  if (isDismissed(candidate)) return score * by(kind !== 'amount', NETWORK.dismissal.factor);
  const lowered = Math.max(score * (1 - lowers * conviction(lead) * (lead - support)), Math.min(score, NETWORK.floor));
  return lowered + raises * conviction(support) * Math.max(0, 1 - score);
}

/** A score with the reading's share in it. The best print of a value is the one that has most of this. */
export const legibleScore = ({ score, evidence }: Scored): number =>
  score * (BESIDE_OTHERS.legibility.kept + BESIDE_OTHERS.legibility.earned * evidence.legibility);

function scoreBeside(candidate: Scored, comparison: Comparison): number {
  const { score } = candidate;
  switch (comparison.by) {
    case 'elsewhere':
      return score * (keptElsewhere(candidate.field, candidate.evidence) ?? 1);
    case 'in-items':
      return score * BESIDE_OTHERS.inItems;
    case 'network':
      return byNetwork(candidate, comparison.lead);
    case 'network-twin':
      return Math.max(score, Math.min(comparison.other, NETWORK.floor));
    case 'rule-at-place':
      return Math.min(score, comparison.other * NETWORK.extent.loser);
    case 'extent-lost':
      return score * NETWORK.extent.loser;
    case 'extent-won':
    case 'column-sum':
    case 'after-rounding':
      return Math.max(score, comparison.other);
    case 'column-part':
      return LEAST.grounded;
    case 'before-rounding':
      return score * BESIDE_OTHERS.beforeRounding;
    case 'one-rate':
      return BESIDE_OTHERS.oneRate;
    case 'sum-of-parts':
      return BESIDE_OTHERS.ofParts * comparison.weakest;
    case 'prints':
      return (
        legibleScore(candidate) + BESIDE_OTHERS.repeats.each * Math.min(comparison.further, BESIDE_OTHERS.repeats.most)
      );
    case 'sum-holds':
      return Math.max(score, LEAST.captioned);
    case 'own-sum':
      return comparison.other;
    case 'outvoted':
      return WEIGHTS.lessonRival.captioned;
  }
}

export const rescored = <Kind extends Scored>(candidate: Kind, comparison: Comparison): Kind => ({
  ...candidate,
  score: scoreBeside(candidate, comparison),
  steps: [...candidate.steps, { ...comparison, from: candidate.score }],
});
