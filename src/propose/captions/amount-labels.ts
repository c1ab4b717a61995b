import { letterCount, wordingOf, type Span } from '../../annotate/span';
import { meaningOf } from '../../locale/phrase-book';
import { blankOut } from '../../locale/text';
import type { CaptionKey } from '../../locale/vocabulary';
import type { AmountLabel } from '../../model/evidence';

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

/** More letters than these that no caption accounts for make words, and a sentence. */
const [FEW_UNKNOWN, MANY_UNKNOWN] = [4, 22];

/** What the words of a span say of an amount beside them. */
export function labelOf(span: Span): AmountLabel | undefined {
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
  return {
    text: wordingOf(span),
    field: key === 'otherAmount' || key === 'carryForward' ? undefined : key,
    side: 'beside',
    weak: !strong && !modifier,
    unknown: unknown > MANY_UNKNOWN ? 'sentence' : unknown > FEW_UNKNOWN ? 'words' : 'nothing',
  };
}
