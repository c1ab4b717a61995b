import { TITLES } from '../locale/books';
import { meaningOf, type PhraseHit } from '../locale/phrase-book';
import type { TitleKey } from '../locale/vocabulary';
import { height } from '../model/box';
import type { TitleFacts } from '../model/evidence';
import { median } from '../model/quantile';
import { OTHER_KINDS, type OtherKind } from '../model/reading';
import type { Document, TextLine } from './document';
import { hasMoney } from './money';
import { letterCount, spanOf, wordingOf, type Span } from './span';
export interface Title extends TitleFacts {
  kind: TitleKey;
  span: Span;
  /** It is set in larger type than the page's text. */
  prominent: boolean;
}

/** How many other letters a line may hold for its title to stand alone, to lead it from its middle, and to lead it at all. */
const OTHER_LETTERS = { alone: 3, inside: 12, leading: 25 };
/** Type that is larger than the page's usual size by this share is a heading's. */
const PROMINENT = 0.12;

export const isOtherKind = (kind: TitleKey): kind is OtherKind => OTHER_KINDS.some((other) => other === kind);

const sizeOf = (line: TextLine, usualHeight: number): number =>
  Math.min(1, Math.max(0, height(line.box) / usualHeight - 1));

/** A heading in the usual size stands in this top share of the page, with at most one other line in its row. */
const HEAD = 0.3;

function isBoldHeading({ words, box, page, row }: TextLine): boolean {
  const lines = page.rows[row] ?? [];
  return words.every(({ bold }) => bold) && box.top < HEAD * page.height && lines.length <= 2 && !lines.some(hasMoney);
}

function standingOf(line: TextLine, hit: PhraseHit<TitleKey>, size: number): Pick<TitleFacts, 'stands' | 'size'> {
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
  return {
    stands: alone ? 'alone' : leads && others <= OTHER_LETTERS.leading && !inCaption ? 'leading' : 'mentioned',
    size: leads ? size : 0,
  };
}

/** What the first page may be calling itself, in reading order. */
export function titlesOf({ pages: [page] }: Document): Title[] {
  const lines = page?.rows.flat() ?? [];
  const usualHeight = median(lines.map((line) => height(line.box))) ?? 1;
  return lines.flatMap((line) =>
    TITLES.find(line.text, line.search).flatMap((hit) => {
      const meaning = meaningOf(hit, 'credit-note', 'invoice', 'receipt', ...OTHER_KINDS);
      if (!meaning) return [];
      const [span, size] = [spanOf(line, hit), sizeOf(line, usualHeight)];
      const numbered = line.captions.some(
        (caption) => caption.start === hit.start && meaningOf(caption, 'invoiceNumber')?.weak === false,
      );
      const standing = standingOf(line, hit, size);
      // A word that may mean any refund or approval means a credit note where it heads the page.
      const heads =
        meaning.key === 'credit-note' && standing.stands === 'alone' && (size > PROMINENT || isBoldHeading(line));
      return {
        kind: meaning.key,
        span,
        text: wordingOf(span),
        ...standing,
        prominent: size > PROMINENT,
        weak: meaning.weak && !numbered && !heads,
        credit: meaning.key === 'credit-note',
        depth: line.box.top / line.page.height,
      };
    }),
  );
}
