import { annotated, captioned, names } from '../../annotate/captioned';
import type { Document, TextLine } from '../../annotate/document';
import { hasMoney, moneyIn } from '../../annotate/money';
import { spanOf, wordingOf, type Span } from '../../annotate/span';
import type { FieldCandidate } from '../../model/candidate';
import type { FieldName } from '../../model/fields';
import { absolute, compare, isZero, percentOf, subtract, within } from '../../model/money';
import { candidateAt, type Claim } from '../candidate';
import { dateCandidates } from '../date-candidates';
import type { Proposer } from '../proposer';
import { offersIn, type Offer } from './offers';
import { passagesOf } from './passages';
import type { Term } from './terms';

/** What a discount, or what is left after it, may be rounded by. */
const CENT = '0.011';
/** A discount with no rate is at most this percentage of the total. */
const HIGHEST_RATE = '10';
/** The reduced total stands within this many rows of its offer, and so does the tax of the totals that hold one. */
const NEAR_ROWS = 4;

const rowsNear = ({ page, row }: TextLine, before: number, after: number): TextLine[][] =>
  page.rows.slice(Math.max(0, row - before), row + after + 1);

/** A discount that stands between the items and their tax has been taken off, whatever its condition. */
function isTaken({ word: { line }, amounts }: Offer): boolean {
  const taxes = (row: TextLine[]): boolean => row.some((cell) => names(cell, 'taxTotal')) && row.some(hasMoney);
  return amounts.length > 0 && !rowsNear(line, NEAR_ROWS, 0).some(taxes) && rowsNear(line, 0, NEAR_ROWS).some(taxes);
}

function totalsOf(document: Document): string[] {
  const named = (['total', 'amountDue'] as const).flatMap((key) => captioned(document, key, annotated(moneyIn)));
  return (named.length > 0 ? named.map(({ match }) => match) : document.lines.flatMap(moneyIn)).map(({ value }) =>
    absolute(value),
  );
}

/** Which of the amounts at an offer is the discount, and which are the total less that. */
function amountsOf({ word, rate, amounts }: Offer, totals: string[]): { discount?: Term; reduced: Span[] } {
  const most = (total: string): string => percentOf(total, rate?.value ?? HIGHEST_RATE);
  const isUpTo = (amount: string, limit: string): boolean => compare(amount, limit) < 0 || within(amount, limit, CENT);
  const discount = amounts.find(
    ({ value }) => !isZero(value) && totals.some((total) => isUpTo(absolute(value), most(total))),
  );
  const isReduced = (amount: string, isInOffer: boolean): boolean =>
    totals.some((total) => {
      const off = subtract(total, absolute(amount));
      // Only a part of the total may bear the discount.
      if (isInOffer && !discount) return compare(off, CENT) > 0 && isUpTo(off, most(total));
      return (
        (discount ?? rate) !== undefined &&
        compare(off, CENT) > 0 &&
        within(off, discount ? absolute(discount.value) : most(total), CENT)
      );
    });
  const near = rowsNear(word.line, 0, NEAR_ROWS)
    .flat()
    .flatMap((line) =>
      moneyIn(line)
        .filter(({ value }) => isReduced(value, false))
        .map((number) => spanOf(line, number)),
    );
  return { discount, reduced: [...amounts.filter(({ value }) => isReduced(value, true)), ...near] };
}

/** A table of terms repeats a sentence's date in a column, whose heading is that of the due date in a later row. */
function printsOfDate({ date }: Offer): Span[] {
  if (!date) return [];
  const near = rowsNear(date.line, 1, NEAR_ROWS).flat();
  const hasLater = near.some(({ dates }) => dates.some(({ value }) => value > date.value));
  const cells = near.filter(({ dates, words }) => hasLater && words.length === 1 && dates[0]?.value === date.value);
  return [date, ...cells.map((line) => spanOf(line))];
}

const claimOf = ({ word }: Offer): Claim => ({ clue: { kind: 'offer', wording: wordingOf(word) } });

function datesAt(document: Document, field: FieldName, term: Term | undefined, claim: Claim): FieldCandidate[] {
  const match = term?.line.dates.find(({ start }) => start === term.start);
  return term && match
    ? dateCandidates(document, term, match, claim).map((candidate) => ({ field, ...candidate }))
    : [];
}

function candidatesOf(document: Document, offer: Offer, discount?: Term): FieldCandidate[] {
  const figure = (field: FieldName, term?: Term): FieldCandidate[] =>
    term ? [{ field, ...candidateAt([term], absolute(term.value), claimOf(offer)) }] : [];
  return [
    ...figure('earlyDiscountRate', offer.rate),
    ...figure('earlyDiscount', discount),
    ...datesAt(document, 'earlyDiscountDate', offer.date, claimOf(offer)),
  ];
}

/** In terms that date a discount, the last date that is none of theirs is the day for paying in full. */
function dueDateIn(document: Document, passage: Term[], offers: Offer[]): FieldCandidate[] {
  const dates = passage.filter(({ kind }) => kind === 'date').sort((a, b) => a.value.localeCompare(b.value));
  const isOffered = (term?: Term): boolean => offers.some(({ date }) => date === term);
  const last = dates.some(isOffered) && !isOffered(dates.at(-1)) ? dates.at(-1) : undefined;
  return datesAt(document, 'dueDate', last, { clue: { kind: 'deadline' } });
}

/** A discount for paying early. Of several, the first that says most is reported. */
export const earlyDiscount: Proposer = (document) => {
  const passages = passagesOf(document);
  const worded = passages.flatMap(offersIn).filter((offer) => !isTaken(offer));
  const totals = worded.length > 0 ? totalsOf(document) : [];
  const read = worded
    .map((offer) => ({ offer, ...amountsOf(offer, totals) }))
    .filter(({ offer, discount, reduced }) => offer.rate ?? discount ?? reduced[0]);
  const offers = read.map(({ offer }) => offer);
  const valued = read.filter(({ offer, discount }) => offer.rate ?? discount);
  const sameRate = valued.filter(
    ({ offer }) => Number(offer.rate?.value ?? 0) === Number(valued[0]?.offer.rate?.value ?? 0),
  );
  const best = sameRate.find(({ offer }) => offer.date) ?? sameRate.find(({ offer }) => offer.days) ?? sameRate[0];
  const days = best?.offer.days;
  return {
    fields: best && [
      ...candidatesOf(document, best.offer, best.discount),
      ...passages.flatMap((passage) => dueDateIn(document, passage, offers)),
    ],
    discountDays: days && candidateAt([days], days.value, claimOf(best.offer)),
    onOffer: read.flatMap(({ offer, discount, reduced }) =>
      [...printsOfDate(offer), discount, ...reduced].flatMap((span) =>
        span ? candidateAt([span], '', claimOf(offer)) : [],
      ),
    ),
  };
};
