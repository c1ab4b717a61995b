import { TITLES } from '../locale/books';
import { meaningOf, type PhraseHit } from '../locale/phrase-book';
import type { TitleKey } from '../locale/vocabulary';
import { height } from '../model/box';
import { median } from '../model/quantile';
import { OTHER_KINDS, type OtherKind } from '../model/reading';
import type { Document, TextLine } from './document';
import { letterCount, spanOf, type Span } from './span';

export interface Title {
  kind: TitleKey;
  span: Span;
  score: number;
  /** It is set in larger type than the page's text. */
  prominent: boolean;
}

/** The score of a title that stands alone in its line, that starts it, and that is only mentioned. */
export const [ALONE, LEADING, MENTIONED] = [0.7, 0.5, 0.2];
/** Added for type that is twice the page's usual size. */
const LARGE = 0.3;
const WEAK = 0.7;
/** How many other letters a line may hold for its title to stand alone, to lead it from its middle, and to lead it at all. */
const OTHER_LETTERS = { alone: 3, inside: 12, leading: 25 };
/** A title with this score is surely the document's. */
export const SURE = LEADING * 0.9;
/** The scores of the kinds that a document has when no title says otherwise. */
export const BY_SHAPE = { receipt: 0.45, invoice: 0.36 };
/** What a title loses at the foot of the page, where payment slips have theirs. */
const LOWER_DOWN = 0.9;
/** Credit notes mention the invoice that they correct, so their own title counts for more. */
const CREDIT_BONUS = 0.1;

export const isOtherKind = (kind: TitleKey): kind is OtherKind => OTHER_KINDS.some((other) => other === kind);

/** Type that is larger than the page's usual size by this share is a heading's. */
const PROMINENT = 0.12;

const sizeOf = (line: TextLine, usualHeight: number): number =>
  Math.min(1, Math.max(0, height(line.box) / usualHeight - 1));

function scoreOf(line: TextLine, hit: PhraseHit<TitleKey>, size: number): number {
  // The letters of a document's number do not count.
  const others = TITLES.find(line.text, line.search).reduce(
    (count, { start, end }) => count - letterCount(line.text.slice(start, end)),
    letterCount(size > PROMINENT ? line.text.replace(/ \S*\d\S*$/, '') : line.text),
  );
  const inCaption = line.captions.some(
    (caption) => caption.start <= hit.start && caption.end > hit.end && !meaningOf(caption, 'invoiceNumber'),
  );
  const alone = others <= OTHER_LETTERS.alone && !line.text.endsWith(':');
  const leads = hit.start === 0 || others <= OTHER_LETTERS.inside;
  return (
    (alone ? ALONE : leads && others <= OTHER_LETTERS.leading && !inCaption ? LEADING : MENTIONED) +
    (leads ? LARGE * size : 0)
  );
}

/** What the first page calls itself, likeliest first. */
export function titlesOf({ pages: [page] }: Document): Title[] {
  const lines = page?.rows.flat() ?? [];
  const usualHeight = median(lines.map((line) => height(line.box))) ?? 1;
  const titles = lines.flatMap((line) =>
    TITLES.find(line.text, line.search).flatMap((hit) => {
      const meaning = meaningOf(hit, 'credit-note', 'invoice', 'receipt', ...OTHER_KINDS);
      if (!meaning) return [];
      const size = sizeOf(line, usualHeight);
      const base = scoreOf(line, hit, size);
      const numbered = line.captions.some(
        (caption) => caption.start === hit.start && meaningOf(caption, 'invoiceNumber')?.weak === false,
      );
      const score =
        base * (meaning.weak && !numbered ? WEAK : 1) +
        (meaning.key === 'credit-note' && base >= LEADING ? CREDIT_BONUS : 0);
      return [
        {
          kind: meaning.key,
          span: spanOf(line, hit),
          prominent: size > PROMINENT,
          score: score * (1 - LOWER_DOWN * (line.box.top / line.page.height) ** 2),
        },
      ];
    }),
  );
  return titles.sort((a, b) => b.score - a.score);
}
