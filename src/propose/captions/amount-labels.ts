import { letterCount, type Span } from '../../annotate/span';
import { meaningOf } from '../../locale/phrase-book';
import { blankOut } from '../../locale/text';
import type { CaptionKey } from '../../locale/vocabulary';
import type { AmountField } from '../../model/fields';

/** What the words before an amount say it is. */
export interface Label {
  span: Span;
  /** Undefined for an amount that is named and not wanted, such as change or share capital. */
  field?: AmountField;
  score: number;
}

/** Where a label holds several captions, the first of these that it holds decides: "Total VAT" is a tax. */
const PRECEDENCE = [
  'otherAmount',
  'carryForward',
  'previousBalance',
  'rounding',
  'stampDuty',
  'withholding',
  'amountDue',
  'amountPaid',
  'subtotal',
  'discount',
  'shipping',
  'taxTotal',
  'total',
] as const satisfies CaptionKey[];

const WEAK = 0.6;
/** Factors by the number of letters in a label that no caption accounts for. */
const [FEW_UNKNOWN, MANY_UNKNOWN] = [4, 22];
const [WITH_UNKNOWN, IN_SENTENCE] = [0.8, 0.45];

export function labelOf(span: Span): Label | undefined {
  const { line } = span;
  const hits = line.captions.filter(({ start, end }) => start >= span.start && end <= span.end);
  const first = (...keys: CaptionKey[]) => hits.find((hit) => meaningOf(hit, ...keys));
  const strong = PRECEDENCE.find((key) => hits.some((hit) => meaningOf(hit, key)?.weak === false));
  let key = strong ?? PRECEDENCE.find((candidate) => first(candidate));
  if (!key) return undefined;
  const whole = first('total', 'subtotal', 'amountDue');
  const modifier = hits.find((hit) => whole && hit.start > whole.start && meaningOf(hit, 'including', 'excluding'));
  // "Total (including 20% VAT)" is a total, "Total after discount" a subtotal, and "including VAT" alone a tax.
  if (
    whole &&
    modifier &&
    (key === 'taxTotal' || key === 'total' || key === 'subtotal' || key === 'shipping' || key === 'discount')
  )
    key = meaningOf(modifier, 'excluding') ? 'subtotal' : 'total';
  const known = [...hits, ...line.currencies, ...line.dates];
  const unknown = letterCount(blankOut(line.text, known).slice(span.start, span.end));
  const score =
    (strong || modifier ? 1 : WEAK) * (unknown > MANY_UNKNOWN ? IN_SENTENCE : unknown > FEW_UNKNOWN ? WITH_UNKNOWN : 1);
  return { span, score, field: key === 'otherAmount' || key === 'carryForward' ? undefined : key };
}
