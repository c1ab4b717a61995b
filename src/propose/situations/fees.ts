import { FAR_BELOW, names } from '../../annotate/captioned';
import { cueIn } from '../../annotate/cues';
import type { TextLine } from '../../annotate/document';
import { amountsIn, type Figure } from '../../annotate/money';
import { below, gapDown, rightOf } from '../../annotate/neighbours';
import { spanOf } from '../../annotate/span';
import { meaningOf } from '../../locale/phrase-book';
import { isNegative } from '../../model/money';
import { bySituation, numberCandidate, passageAt } from '../candidate';
import type { Proposer } from '../proposer';

/** A fee among the totals stands at most this many rows under the net amount. */
const TOTALS_ROWS = 3;

const followsSubtotal = ({ line: { page, row }, number }: Figure): boolean =>
  !isNegative(number.value) &&
  page.rows
    .slice(Math.max(0, row - TOTALS_ROWS), row)
    .flat()
    .some(({ captions }) => captions.some((hit) => meaningOf(hit, 'subtotal')));

/** Where the totals run across the page, a fee's amount stands under its name. */
function amountsOf(line: TextLine): Figure[] {
  const beside = amountsIn([line, ...rightOf(line)]);
  if (beside.length > 0 || !line.page.rows[line.row]?.some((other) => names(other, 'subtotal'))) return beside;
  return amountsIn(
    below(line)
      .slice(0, 1)
      .filter((lower) => gapDown(line, lower) <= FAR_BELOW),
  );
}

/** A fee is no tax, whatever share of the net amount it is. Among the totals it is a charge, as shipping is. */
export const fees: Proposer = (document) => {
  const amounts = document.lines
    .filter((line) => cueIn(line, 'fee') && !line.captions.some((hit) => meaningOf(hit, 'taxTotal')))
    .map(amountsOf)
    // In a row of several amounts, one may well be the fee's tax.
    .filter((row) => new Set(row.map(({ number }) => number.value)).size === 1);
  return {
    fields: amounts
      .flatMap((row) => (row.length === 1 ? row.filter(followsSubtotal) : []))
      .map(({ line, number }) => ({
        field: 'shipping',
        ...numberCandidate(document, line, number, bySituation('fee')),
      })),
    passages: amounts.flat().map(({ line }) => passageAt(spanOf(line), 'fee')),
  };
};
