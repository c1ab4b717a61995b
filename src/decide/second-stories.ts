import { message } from '../messages/message';
import type { Veto } from '../model/basis';
import { sharesMeet, type ShareBox } from '../model/box';
import { isFromNetwork } from '../model/evidence';
import type { FieldName } from '../model/fields';
import type { Fields } from '../model/invoice';
import { isNegative } from '../model/money';
import { amountKey } from './amount-rivals';
import type { Ranking } from './rank';
import type { Ranked } from './scored';
import { LEAST } from './weights';

// A caption shows a value's role only where the document holds no second one that could be meant.

export interface Choices {
  ranking: Ranking;
  chosen: Map<FieldName, Ranked>;
  amounts: Fields;
}

type Doubt = (best: Ranked, choices: Choices) => Veto | false | undefined;

const UNSETTLED: Veto = { name: 'rival' };
/** A seller lists its own accounts within this share of a page's height. */
const ONE_LIST = 0.08;
/** In its own heights: how far down a name may run on. */
const NAME_LINES = 3;
const TAX_NUMBERS: FieldName[] = ['seller.vatId', 'buyer.vatId'];

const othersOf = (best: Ranked, { ranking }: Choices): Ranked[] =>
  ranking(best.field).filter((other) => other !== best);
const isCredit = ({ chosen }: Choices): boolean => chosen.get('documentType')?.value === 'credit-note';
const isCredited = ({ amounts }: Choices): boolean => isNegative(amounts.total?.value ?? '0');
const digitsOf = ({ value }: Ranked): string => value.replace(/\D/g, '');

/** At its place, or with the line under it, the text can be read longer or shorter. */
const otherExtent: Doubt = (best, choices) => {
  const [left = 0, top = 0, width = 0, height = 0] = best.box ?? [];
  const reach: ShareBox = [left, top, width, best.field.endsWith('name') ? NAME_LINES * height : height];
  return othersOf(best, choices).some(({ page, box }) => page === best.page && sharesMeet(box, reach)) && UNSETTLED;
};

/** A number of its kind that is not plainly the other party's may be a platform's, a group's or an agent's. Or this one may. */
const secondTaxNumber: Doubt = (best, { ranking, chosen }) => {
  const { clue, owner } = best.evidence;
  const other = chosen.get(best.field === 'seller.vatId' ? 'buyer.vatId' : 'seller.vatId');
  const tie = other?.evidence.owner?.tie;
  const isTheirs =
    best.field === 'buyer.vatId' ||
    tie === 'inside' ||
    tie === 'caption' ||
    (tie === 'near' && owner?.tie === 'inside');
  const known = [best, ...(other && isTheirs ? [other] : [])].map(digitsOf);
  const rival = (best.field === 'seller.vatId' ? TAX_NUMBERS : [best.field])
    .flatMap(ranking)
    .filter(({ evidence }) => !isFromNetwork(evidence))
    .filter((one) => known.every((digits) => !digits.includes(digitsOf(one)) && !digitsOf(one).includes(digits)))
    .find((one) => one.evidence.checkDigits ?? digitsOf(one).length === digitsOf(best).length);
  if (!rival || (clue.kind === 'caption' && clue.ofGroup)) return undefined;
  const reason = message('veto.rival', { origin: best.origin, rival: rival.text });
  return known.length > 1 && rival.field === best.field && rival.score >= LEAST.captioned
    ? { name: 'second-story', reason }
    : UNSETTLED;
};

const hasPlainCaption = ({ evidence: { clue, story } }: Ranked): boolean =>
  clue.kind === 'caption' && !clue.caption.weak && !clue.caption.qualified && !story;

/** A credit note prints the cited invoice's number and date under the same captions as its own. */
const mayBeCited = (choices: Choices, twin: FieldName): boolean =>
  (isCredit(choices) || isCredited(choices)) && !choices.chosen.has(twin);

const secondNumber: Doubt = (best, choices) =>
  othersOf(best, choices).some((other) => hasPlainCaption(other) || mayBeCited(choices, 'citedInvoiceNumber')) &&
  UNSETTLED;

/** Accounts that stand apart may have different holders. */
const secondAccount: Doubt = (_, { ranking }) => {
  const [first, ...others] = ranking('iban').filter(({ evidence }) => evidence.story !== 'superseded');
  const isApart = ({ page, box, evidence }: Ranked): boolean =>
    evidence.story === 'unowned' ||
    page !== first?.page ||
    Math.abs((box?.[1] ?? 0) - (first?.box?.[1] ?? 0)) > ONE_LIST;
  return others.some(isApart) && UNSETTLED;
};

/** It is the day for another amount, such as an instalment or what is left after a discount. */
const dayOfOtherAmount: Doubt = ({ evidence: { forAmount } }, { amounts: { total, amountDue } }) =>
  forAmount !== undefined &&
  [total, amountDue].every((own) => !own || amountKey(own.value) !== amountKey(forAmount)) &&
  UNSETTLED;

/** A cited number is sure only beside the credit note's own. */
const onlyNumber: Doubt = (_, choices) =>
  !(isCredit(choices) && choices.chosen.get('invoiceNumber')?.grounds.role) && UNSETTLED;

const citedDay: Doubt = (_, choices) => mayBeCited(choices, 'citedInvoiceDate') && UNSETTLED;

/** A negative total or a cited invoice makes a credit note. One with neither may be self-billed. */
const otherKind: Doubt = (best, choices) => {
  const isBorneOut = isCredited(choices) || choices.chosen.has('citedInvoiceNumber');
  const isContested = othersOf(best, choices).some(
    ({ value, score, evidence }) => !evidence.inferred && (value === 'credit-note' || score >= LEAST.grounded),
  );
  return (isCredit(choices) ? !isBorneOut : isBorneOut || isContested) && UNSETTLED;
};

/** It has the form of a tax number. */
const secondRole: Doubt = (best, { ranking }) =>
  TAX_NUMBERS.flatMap(ranking).some(({ page, box }) => page === best.page && sharesMeet(box, best.box)) && UNSETTLED;

/** A reader may lose a word at either end of a name. Only its legal form, behind a word, shows where it ends. */
const openName: Doubt = (best, choices) => {
  const { clue } = best.evidence;
  const isOpen =
    best.source === 'ocr' &&
    ((clue.kind === 'party' && clue.lacks === 'legalForm') || !/\p{L}{3}.* /u.test(best.value));
  return (isOpen && UNSETTLED) || otherExtent(best, choices);
};

const DOUBTS: Partial<Record<FieldName, Doubt>> = {
  documentType: otherKind,
  invoiceNumber: secondNumber,
  citedInvoiceNumber: onlyNumber,
  issueDate: citedDay,
  dueDate: dayOfOtherAmount,
  customerNumber: secondRole,
  iban: secondAccount,
  bic: secondAccount,
  accountNumber: secondAccount,
  'seller.vatId': secondTaxNumber,
  'buyer.vatId': secondTaxNumber,
  'seller.name': openName,
  'seller.address': otherExtent,
  'buyer.name': openName,
  'buyer.address': otherExtent,
  'delivery.name': openName,
  'delivery.address': otherExtent,
};

/** What the user has taught is the positive cue that tells two stories apart. */
export const secondStoryOf: Doubt = (best, choices) => !best.evidence.advised && DOUBTS[best.field]?.(best, choices);
