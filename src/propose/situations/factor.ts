import { cueIn } from '../../annotate/cues';
import type { TextLine } from '../../annotate/document';
import { gapDown } from '../../annotate/neighbours';
import { spanOf } from '../../annotate/span';
import { overlapX } from '../../model/box';
import { passageAt } from '../candidate';
import type { Proposer } from '../proposer';

/** A notice of assignment gives its account within this many rows, none further from the one before than this many text heights. */
const [NOTICE_ROWS, NOTICE_GAP] = [6, 2];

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

/** Where the debt is assigned, only the account in the notice settles it. The seller's own may still stand in its footer. */
export const factor: Proposer = ({ lines }) => {
  const [account] = lines
    .filter((line) => cueIn(line, 'factor'))
    .flatMap(noticeAt)
    .flatMap(({ ibans }) => ibans);
  const others = lines.filter(
    ({ ibans }) => account && ibans.length > 0 && ibans.every(({ value }) => value !== account.value),
  );
  // The BIC of an account follows it in its row or the next.
  const beside = others.flatMap((line) =>
    lines.filter(
      ({ page, row, box, ibans }) =>
        page === line.page &&
        ibans.length === 0 &&
        (row === line.row || row === line.row + 1) &&
        box.right > line.box.left,
    ),
  );
  return { passages: [...others, ...beside].map((line) => passageAt(spanOf(line), 'superseded')) };
};
