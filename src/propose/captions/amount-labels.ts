import { cueIn } from '../../annotate/cues';
import { letterCount, wordingOf, type Span } from '../../annotate/span';
import { meaningOf } from '../../locale/phrase-book';
import { blankOut, overlaps, type Stretch } from '../../locale/text';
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

function unknownIn({ line, start, end }: Span, hits: Stretch[]): AmountLabel['unknown'] {
  const letters = letterCount(blankOut(line.text, [...hits, ...line.currencies, ...line.dates]).slice(start, end));
  return letters > MANY_UNKNOWN ? 'sentence' : letters > FEW_UNKNOWN ? 'words' : 'nothing';
}

/** What the words of a span say of an amount beside them. */
export function labelOf(span: Span): AmountLabel | undefined {
  const { line } = span;
  const hits = line.captions.filter(({ start, end }) => start >= span.start && end <= span.end);
  const cue = line.cues.find(
    (hit) => hit.start >= span.start && hit.end <= span.end && hit === cueIn(line, 'credit', 'deducted'),
  );
  // A cue says more than a caption inside it or around it, as in "total in credit".
  if (cue && hits.every((hit) => overlaps(hit, cue) || meaningOf(hit, 'total', 'amountDue', 'including', 'taxTotal'))) {
    const credit = meaningOf(cue, 'credit') !== undefined;
    return {
      text: wordingOf(span),
      field: credit ? 'amountDue' : 'amountPaid',
      credit,
      side: 'beside',
      weak: false,
      unknown: unknownIn(span, [cue, ...hits]),
    };
  }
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
  return {
    text: wordingOf(span),
    field: key === 'otherAmount' || key === 'carryForward' ? undefined : key,
    side: 'beside',
    weak: !strong && !modifier,
    unknown: unknownIn(span, hits),
  };
}
