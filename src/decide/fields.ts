import { fold, ocrDistance } from '../locale/text';
import { message } from '../messages/message';
import { FIELD_NAMES, FIELDS, isAmountField, type FieldName } from '../model/fields';
import type { Fields } from '../model/invoice';
import { CONVERTED } from './converted';
import type { Ranking } from './rank';
import { withVeto, type Ranked } from './scored';
import { secondStoryOf } from './second-stories';
import { toValue } from './value';
import { isBacked, isDenied } from './vetoes';
import { LEAST } from './weights';

/** An invoice always has these. */
const MAIN: FieldName[] = ['invoiceNumber', 'issueDate', 'currency', 'seller.name'];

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

function clash(a: Ranked, b: Ranked): boolean {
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
    Math.min(a.score, b.score) < LEAST.keptDate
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

/** Every field but the terms of the totals and their conversion. The surest choices are made first, and the others keep clear of them. */
export function chooseFields(ranking: Ranking, amounts: Fields): Fields {
  const ranked = FIELD_NAMES.filter((field) => !isAmountField(field) && !CONVERTED.includes(field)).flatMap(ranking);
  const chosen = new Map<FieldName, Ranked>();
  const isFree = (candidate: Ranked): boolean =>
    ![...chosen.values()].some((other) => other.field !== candidate.field && clash(candidate, other));
  // A buyer that only the graph network sees is shown and flagged, since an empty field would pass unseen.
  const least = (candidate: Ranked): number =>
    candidate.field === 'documentType' || (candidate.field === 'buyer.name' && isBacked(candidate))
      ? 0
      : MAIN.includes(candidate.field)
        ? LEAST.reportedMain
        : LEAST.reported;
  for (const candidate of ranked.toSorted((a, b) => b.score - a.score))
    if (!chosen.has(candidate.field) && candidate.score >= least(candidate) && isFree(candidate))
      chosen.set(candidate.field, candidate);
  const fields: Fields = {};
  for (const [field, best] of chosen) {
    const others = ranked.filter((other) => other.field === field && other !== best);
    const guessed =
      /^(seller|buyer)\.(name|address)$/.test(field) && (best.score < LEAST.wellCuedParty || isDenied(best));
    fields[field] = toValue(
      withVeto(
        best,
        guessed && { name: 'few-cues', reason: message('veto.unfounded', { origin: best.origin }) },
        secondStoryOf(best, { ranking, chosen, amounts }),
      ),
      others,
      others.filter((other) => isFree(other) && !isVariant(field, best.value, other.value)),
    );
  }
  return fields;
}
