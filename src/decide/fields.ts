import { fold, ocrDistance } from '../locale/text';
import type { FieldCandidate } from '../model/candidate';
import { FIELD_NAMES, FIELDS, type FieldName } from '../model/fields';
import type { Fields } from '../model/invoice';
import { rank } from './rank';
import { toValue } from './standing';
import { DENIED, FIRM, weigh } from './weigh';

/** A candidate with a lower score is only a runner-up. An invoice always has a number and a date, so these take less. */
const [LEAST_SCORE, LEAST_FOR_MAIN] = [0.4, 0.15];
const MAIN: FieldName[] = ['invoiceNumber', 'issueDate', 'currency', 'seller.name'];

/** A party's name or address with a lower score, or that the graph network denies, has too few cues behind it to pass unseen. */
const WELL_CAST = 0.78;

/** Two dates with at least this score are both kept, in whichever order they fall. */
const SURE_DATE = 0.6;
/** Two texts within this share of edits are one, misread. */
const MISREAD = 0.1;
/** One printed value fills at most one field of each group. */
const ONE_PLACE: FieldName[][] = [
  ['invoiceNumber', 'orderNumber', 'customerNumber', 'accountNumber'],
  ['issueDate', 'dueDate'],
  ['dueDate', 'paymentDate'],
];
/** The seller and the buyer never share these. */
const NOT_SHARED = ['name', 'vatId', 'companyId', 'email'].map((key) => [`seller.${key}`, `buyer.${key}`]);

function clash(a: FieldCandidate, b: FieldCandidate): boolean {
  const both = (groups: string[][]): boolean =>
    groups.some((group) => group.includes(a.field) && group.includes(b.field));
  if (both(NOT_SHARED)) return fold(a.value) === fold(b.value);
  if (both(ONE_PLACE) && a.page === b.page && String(a.box) === String(b.box)) return true;
  // An invoice does not fall due before it is issued.
  const [issue, due] = a.field === 'issueDate' ? [a, b] : [b, a];
  return (
    issue.field === 'issueDate' &&
    due.field === 'dueDate' &&
    due.value < issue.value &&
    Math.min(a.score, b.score) < SURE_DATE
  );
}

/** Two prints of one name or address, one of them shorter, are not rivals. */
function isVariant(field: FieldName, a: string, b: string): boolean {
  const [first, second] = [fold(a), fold(b)];
  return (
    FIELDS[field] === 'text' &&
    (first.includes(second) || second.includes(first) || ocrDistance(first, second) < MISREAD * first.length)
  );
}

/** Every field but the amounts. The surest choices are made first, and the others keep clear of them. */
export function chooseFields(candidates: FieldCandidate[]): Fields {
  const ranked = FIELD_NAMES.filter((field) => FIELDS[field] !== 'amount').flatMap((field) =>
    rank(weigh(candidates.filter((candidate) => candidate.field === field)), fold),
  );
  const chosen = new Map<FieldName, FieldCandidate>();
  const isFree = (candidate: FieldCandidate): boolean =>
    ![...chosen.values()].some((other) => other.field !== candidate.field && clash(candidate, other));
  // A buyer that only the graph network sees is shown and flagged, since an empty field would pass unseen.
  const least = ({ field, support = 0 }: FieldCandidate): number =>
    field === 'documentType' || (field === 'buyer.name' && support >= FIRM)
      ? 0
      : MAIN.includes(field)
        ? LEAST_FOR_MAIN
        : LEAST_SCORE;
  for (const candidate of ranked.toSorted((a, b) => b.score - a.score))
    if (!chosen.has(candidate.field) && candidate.score >= least(candidate) && isFree(candidate))
      chosen.set(candidate.field, candidate);
  const fields: Fields = {};
  for (const [field, best] of chosen) {
    const others = ranked.filter((other) => other.field === field && other !== best);
    const guessed =
      /^(seller|buyer)\.(name|address)$/.test(field) && (best.score < WELL_CAST || (best.support ?? 1) < DENIED);
    fields[field] = toValue(
      guessed ? { ...best, doubt: best.doubt ?? `${best.evidence}, but nothing else confirms it` } : best,
      others,
      others.filter((other) => isFree(other) && !isVariant(field, best.value, other.value)),
    );
  }
  return fields;
}
