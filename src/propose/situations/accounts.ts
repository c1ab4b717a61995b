import { cueIn, says } from '../../annotate/cues';
import type { TextLine } from '../../annotate/document';
import { gapDown } from '../../annotate/neighbours';
import { letterCount, spanOf } from '../../annotate/span';
import { meaningOf } from '../../locale/phrase-book';
import { blankOut } from '../../locale/text';
import type { CaptionKey } from '../../locale/vocabulary';
import { overlapX } from '../../model/box';
import { passageAt } from '../candidate';
import type { Proposer } from '../proposer';

// The accounts that are not the one to pay, or may not be.

/** A notice of assignment gives its account within this many rows, none further from the one before than this many text heights. */
const [NOTICE_ROWS, NOTICE_GAP] = [6, 2];
/** A bank's name or its BIC stands within this many rows of its account. */
const BANK_ROWS = 2;
/** More letters than this beside an account make a sentence. */
const SENTENCE = 20;

const names = ({ captions }: TextLine, ...keys: CaptionKey[]): boolean =>
  captions.some((hit) => meaningOf(hit, ...keys));
const isOfAccount = (line: TextLine): boolean => line.ibans.length > 0 || names(line, 'iban', 'bic', 'accountNumber');
const namesBank = (lines: TextLine[]): boolean => lines.some((line) => names(line, 'bic', 'bank'));
const rowsAround = ({ page, row }: TextLine, before: number, after: number): TextLine[] =>
  page.rows.slice(Math.max(0, row - before), row + after + 1).flat();

/** The lines of the notice that starts with a line, and the row over it. */
function noticeAt({ page: { rows }, row, box }: TextLine): TextLine[] {
  const notice = [rows[row] ?? []];
  for (const next of rows.slice(row + 1, row + NOTICE_ROWS)) {
    const [[upper] = [], [lower] = []] = [notice.at(-1), next];
    if (!upper || !lower || gapDown(upper, lower) > NOTICE_GAP) break;
    notice.push(next);
  }
  return [...notice.flat(), ...(rows[row - 1] ?? [])].filter(
    (line) => overlapX(line.box, { ...box, right: Infinity }) > 0,
  );
}

/** With the lines that may hold their values or their BICs. */
const withValues = (lines: TextLine[]): TextLine[] =>
  lines.flatMap((line) =>
    rowsAround(line, 0, 1).filter(
      (other) => other === line || (other.ibans.length === 0 && other.box.right > line.box.left),
    ),
  );

/** Where the debt is assigned, only the account in the notice settles it. The seller's own may still stand in its footer. */
export const factor: Proposer = ({ lines }) => {
  const notice = lines.filter((line) => cueIn(line, 'factor')).flatMap(noticeAt);
  if (notice.length === 0) return {};
  const [account] = notice.flatMap(({ ibans }) => ibans);
  const isAssignee = ({ ibans }: TextLine): boolean => ibans.some(({ value }) => value === account?.value);
  const own = lines
    .filter(isAssignee)
    .flatMap((line) => rowsAround(line, 1, 1).filter(({ ibans }) => ibans.length === 0));
  const others = withValues(lines.filter((line) => isOfAccount(line) && !isAssignee(line) && !own.includes(line)));
  // A notice with no account of its own may mean the one in the footer.
  return { passages: others.map((line) => passageAt(spanOf(line), account ? 'superseded' : 'unowned')) };
};

/** A seller names its bank with its account. One that stands alone, in a sentence or beside a direct debit, may be the buyer's. */
export const loneAccount: Proposer = ({ lines }) => {
  const isDebit = says(lines, 'debited') || lines.some((line) => names(line, 'directDebit'));
  const isInSentence = ({ text, ibans, captions }: TextLine): boolean =>
    letterCount(blankOut(text, [...ibans, ...captions])) > SENTENCE;
  const lone = lines.filter(
    (line) =>
      line.ibans.length > 0 &&
      ((isDebit && !namesBank(rowsAround(line, BANK_ROWS, BANK_ROWS))) || (isInSentence(line) && !namesBank([line]))),
  );
  return { passages: lone.map((line) => passageAt(spanOf(line), 'unowned')) };
};
