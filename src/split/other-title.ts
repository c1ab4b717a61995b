import { captioned, isBareCaption } from '../annotate/captioned';
import { findCode } from '../annotate/codes';
import type { Document, TextLine } from '../annotate/document';
import { hasMoney } from '../annotate/money';
import { isOtherKind, titlesOf, type Title } from '../annotate/titles';
import { titleScore } from '../decide/score';
import { WEIGHTS } from '../decide/weights';
import { NUMBER_WORDS } from '../locale/books';
import { meaningOf } from '../locale/phrase-book';
import { overlaps } from '../locale/text';
import type { CaptionKey } from '../locale/vocabulary';
import { isExclusive } from '../model/evidence';
import type { OtherKind } from '../model/reading';
import { headsProForma, isBareMark, isDisclaimed } from './pro-forma';

type ScoredTitle = Title & { score: number };
export type OtherTitle = ScoredTitle & { kind: OtherKind };

/** What the first page calls itself, likeliest first. */
export const rankedTitles = (document: Document): ScoredTitle[] =>
  titlesOf(document)
    .map((title) => ({ ...title, score: titleScore(title) }))
    .sort((a, b) => b.score - a.score);

/** A title must beat an invoice's title on the same page by this much. */
const CLEAR = 0.1;
/** With no word for an invoice on the page, a title needs only this score. */
const UNOPPOSED = 0.42;
/** A reference to an order stands at most this many rows above the invoice's own number. */
const NEAR_ROWS = 1;
/** Among this many captions side by side, a word for an order heads a column. */
const ROW_OF_HEADINGS = 3;
const ASKING_PAYMENT: CaptionKey[] = ['dueDate', 'amountDue', 'paymentReference'];

/** Statements and reminders list invoices, each in a row with its date and amount. */
function isEntry({ page, row }: TextLine): boolean {
  const lines = page.rows[row] ?? [];
  return lines.some(({ dates }) => dates.length > 0) && lines.some(hasMoney);
}

/** An invoice names its order or quote in ordinary type, and has a number of its own or asks to be paid. */
function isReference({ kind, prominent, span: { line, end } }: OtherTitle, rivals: Title[]): boolean {
  if (prominent || (kind !== 'order' && kind !== 'quote')) return false;
  const lines = line.page.rows.flat();
  if ((line.page.rows[line.row] ?? []).filter(isBareCaption).length >= ROW_OF_HEADINGS) return true;
  const [next] = line.page.rows[line.row]?.filter(({ box }) => box.left > line.box.right) ?? [];
  // A caption whose value was left blank still ends in its colon.
  const hasValue = /\d|:$/.test(line.text.slice(end)) || /^:? ?\S*\d/.test(next?.text ?? '');
  const ownNumber = captioned({ lines }, 'invoiceNumber', findCode).find(
    ({ caption, link }) => isExclusive(link) && rivals.some(({ span }) => span.line === caption.line),
  );
  if (ownNumber) return line.row >= ownNumber.caption.line.row - NEAR_ROWS || (hasValue && line.text.includes(':'));
  // A form's own number may be illegible, though its caption is not.
  const isUnderNumber = rivals.some(
    ({ span }) =>
      span.line.row < line.row &&
      span.line.captions.some((hit) => overlaps(hit, span) && meaningOf(hit, 'invoiceNumber')?.weak === false),
  );
  if (isUnderNumber && (hasValue || NUMBER_WORDS.lookUp(line.text.slice(end), line.search).length > 0)) return true;
  const asks = lines.some(({ captions }) => captions.some((hit) => meaningOf(hit, ...ASKING_PAYMENT)?.weak === false));
  const isCaption = /^[^\d]*:/.test(`${line.text} ${next?.text.slice(0, 1)}`);
  const hasAccount = lines.some(({ ibans }) => ibans[0]);
  return hasValue && (isCaption ? asks || hasAccount : asks && hasAccount);
}

/** The title by which a document calls itself something other than an invoice, if it does. */
export function otherTitleOf(document: Document): OtherTitle | undefined {
  const titles = rankedTitles(document).filter((title) => !isDisclaimed(title.span));
  const invoices = titles.filter(({ kind }) => !isOtherKind(kind));
  const best = titles.find((title): title is OtherTitle =>
    title.kind === 'pro-forma'
      ? !document.tillRoll && headsProForma(title, invoices)
      : isOtherKind(title.kind) && !isReference({ ...title, kind: title.kind }, invoices),
  );
  if (!best) return undefined;
  const isUnder = ({ span }: Title): boolean => span.line.row > best.span.line.row;
  const rival = invoices.find((title) => !(isUnder(title) && isEntry(title.span.line)));
  if (!rival) return best.score > (document.tillRoll ? WEIGHTS.title.stands.alone : UNOPPOSED) ? best : undefined;
  // "Invoice" and "Pro forma" may be set apart in one heading.
  if (
    best.kind === 'pro-forma' &&
    best.stands === 'alone' &&
    isBareMark(best) &&
    Math.abs(best.span.line.row - rival.span.line.row) <= NEAR_ROWS
  )
    return best;
  // Under its own title, a reminder or a delivery note names the invoice that it is about.
  const margin = best.kind !== 'statement' && isUnder(rival) && !rival.prominent ? 0 : CLEAR;
  return best.score > WEIGHTS.title.stands.leading && best.score - rival.score > margin ? best : undefined;
}
