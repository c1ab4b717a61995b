import { isIban } from '../locale/check-digits';
import { compact } from '../locale/identifiers';
import { meaningOf } from '../locale/phrase-book';
import type { Match } from '../locale/text';
import type { CaptionKey } from '../locale/vocabulary';
import { boxAround, height, overlapY, sharedArea, toShares } from '../model/box';
import type { HiddenFigure } from '../model/hidden';
import { absolute, canonical, isZero } from '../model/money';
import type { HiddenLine } from '../model/page';
import { findCode } from './codes';
import { annotateLine, type Caption, type Document, type TextLine, type TextPage } from './document';
import { isMoney } from './money';
import { boxOf, letterCount, spanOf } from './span';

/** Where a caption holds several of these, the first decides. */
const SUMS = ['amountDue', 'subtotal', 'taxTotal', 'total'] as const;
/** More letters than a currency's code has, before the first hidden digit, are a sentence that has run out of its cell. */
const CURRENCY_LETTERS = 3;
/** An account number has at least this many digits. */
const ACCOUNT_DIGITS = 6;

interface Hidden {
  source: HiddenLine;
  line: TextLine;
}

const plain = (amount: string): string => canonical(absolute(amount));
const digitsOf = (text: string): string => text.replace(/\D/g, '');

/** What a template prints until it is filled in. */
const isDummyAmount = (amount: string): boolean =>
  isZero(amount) || /^(9{6,}|1234(5|56|567|5678|56789))$/.test(digitsOf(amount));
const isDummyAccount = (account: string): boolean =>
  !isIban(account) && /^[A-Z]{2}00|(\d)\1{7}|12345678|X{4}/.test(compact(account));

const placeOf = (line: TextLine, match: Match) => boxOf(spanOf(line, match));

function figureOf({ line }: Hidden, match: Match): Pick<HiddenFigure, 'value' | 'page' | 'box'> {
  return { value: match.value, page: line.page.number, box: toShares(placeOf(line, match), line.page) };
}

/** The captions before a figure: those of its own line, or else of the nearest line to its left, hidden or not. */
function captionsBefore(line: TextLine, match: Match, neighbours: TextLine[]): Caption[] {
  const own = line.captions.filter(({ end }) => end <= match.start);
  if (own.length > 0 || letterCount(line.text.slice(0, match.start)) > CURRENCY_LETTERS) return own;
  const [nearest] = neighbours
    .filter(({ box }) => box.right <= line.box.left && overlapY(box, line.box) > height(line.box) / 2)
    .filter(({ text, currencies }) => currencies.length === 0 || text.length > CURRENCY_LETTERS)
    .sort((a, b) => b.box.right - a.box.right);
  return nearest?.captions ?? [];
}

const names = (captions: Caption[], key: CaptionKey): boolean =>
  captions.some((hit) => meaningOf(hit, key)?.weak === false);

/** What a document's pages show, and what they hide. */
interface Surroundings {
  /** All letters and digits, so that an account is found however it is spaced or wrapped. */
  shownText: string;
  shownAmounts: Set<string>;
  hiddenIbans: Set<string>;
  /** The lines of the page, hidden or not. */
  neighbours: TextLine[];
}

/** Whether the page shows another IBAN in this one's place. Both hold their check digits, so neither is misread. */
function isReplaced(line: TextLine, iban: Match, { hiddenIbans }: Surroundings): boolean {
  const isOver = (shown: TextLine, other: Match): boolean =>
    !hiddenIbans.has(other.value) && isIban(other.value) && sharedArea(placeOf(shown, other), placeOf(line, iban)) > 0;
  return isIban(iban.value) && line.page.rows.flat().some((shown) => shown.ibans.some((other) => isOver(shown, other)));
}

function accountsIn(hidden: Hidden, around: Surroundings): HiddenFigure[] {
  const { source, line } = hidden;
  const numbers = [0, ...line.captions.map(({ end }) => end)]
    .flatMap((start) => findCode({ line, start, end: line.text.length }))
    .filter((match) => digitsOf(match.value).length >= ACCOUNT_DIGITS)
    .filter((match) => names(captionsBefore(line, match, around.neighbours), 'accountNumber'));
  const mayBeHarmless = source.transcript || (source.clipped && source.part !== undefined);
  return [...line.ibans, ...numbers].flatMap((match) => {
    const isShown = around.shownText.includes(compact(match.value));
    if (isDummyAccount(match.value) || ((isShown || mayBeHarmless) && !isReplaced(line, match, around))) return [];
    const contradicts = line.ibans.includes(match) ? 'iban' : 'accountNumber';
    return { kind: 'account', ...figureOf(hidden, match), isShown, contradicts };
  });
}

function amountsIn(hidden: Hidden, { shownAmounts, neighbours }: Surroundings): HiddenFigure[] {
  const { source, line } = hidden;
  if (source.transcript || letterCount(source.part?.replace(/\d.*/, '') ?? '') > CURRENCY_LETTERS) return [];
  return line.numbers
    .filter((number) => !number.percent && !isDummyAmount(number.value))
    .filter((number) => sharedArea(placeOf(line, number), source.box) > 0)
    .flatMap((number) => {
      const isShown = shownAmounts.has(plain(number.value));
      const captions = captionsBefore(line, number, neighbours);
      const sum = SUMS.find((key) => names(captions, key));
      // A whole number with no currency may be anything, unless it is all that was hidden.
      const isBare = source.part !== undefined || letterCount(line.text) === 0;
      if (!isMoney(line, number) && !isBare && !sum) return [];
      const isPlain = !isShown && isMoney(line, number) && !(source.clipped && source.part !== undefined);
      return { kind: 'amount', ...figureOf(hidden, number), isShown, contradicts: isPlain ? sum : undefined };
    });
}

function hiddenOn(page: TextPage, document: Document): Hidden[] {
  return (page.hidden ?? []).map((source) => {
    const { words } = source;
    const text = words.map((word) => word.text).join(' ');
    return { source, line: annotateLine({ words, text, box: boxAround(words) }, page, 0, document) };
  });
}

/** The accounts that a document hides and does not show, and the amounts that it hides. */
export function hiddenFigures(document: Document): HiddenFigure[] {
  const pages = document.pages.flatMap((page) => (page.hidden ? { page, hidden: hiddenOn(page, document) } : []));
  if (pages.length === 0) return [];
  const all = {
    shownText: compact(document.lines.map(({ text }) => text).join('')),
    shownAmounts: new Set(document.lines.flatMap(({ numbers }) => numbers.map(({ value }) => plain(value)))),
    hiddenIbans: new Set(
      pages.flatMap(({ hidden }) => hidden.flatMap(({ line }) => line.ibans.map(({ value }) => value))),
    ),
  };
  return pages.flatMap(({ page, hidden }) => {
    const around = { ...all, neighbours: [...page.rows.flat(), ...hidden.map(({ line }) => line)] };
    return hidden.flatMap((one) => [...accountsIn(one, around), ...amountsIn(one, around)]);
  });
}
