import { message } from '../messages/message';
import { numberOf, type LineItem } from '../model/invoice';
import { isZero } from '../model/money';
import { figuresOf, rowProof } from '../model/row-arithmetic';

export const DISCOUNT_UNITS = {
  percent: message('cell.discountPercent'),
  amount: message('cell.discountAmount'),
  'amount-each': message('cell.discountEach'),
  unknown: message('cell.discountUnknown'),
};

/** What a line's discount is given in: by its sign, or else by the way in which the line multiplies out. */
export function discountUnitOf(line: LineItem): keyof typeof DISCOUNT_UNITS | undefined {
  const discount = numberOf(line.discount);
  if (!discount || isZero(discount)) return undefined;
  if (line.discount?.text.includes('%')) return 'percent';
  const figures = Object.entries(line).filter(([, cell]) => numberOf(cell));
  const isMoney = /\p{Sc}/u.test(line.discount?.text ?? '');
  const proof = rowProof(figuresOf(Object.fromEntries(figures)), isMoney ? ['amount', 'amount-each'] : undefined);
  return proof?.discountUnit ?? (isMoney ? 'amount' : 'unknown');
}
