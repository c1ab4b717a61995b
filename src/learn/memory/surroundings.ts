import { isBareCaption } from '../../annotate/captioned';
import type { TextLine } from '../../annotate/document';
import { above, below, gapDown, leftOf } from '../../annotate/neighbours';
import { boxOf, piecesOf, spanOf, textOf } from '../../annotate/span';
import { blankOut } from '../../locale/text';
import { boxAround, height, type Box } from '../../model/box';
import type { Place } from '../../model/knowledge';
import { keyOf, nextLine, type Spans } from '../printed';

/** A caption is told by this many words; what follows a value, by the second. */
const [CAPTION_WORDS, FOLLOWING_WORDS] = [5, 2];
/** In text heights: how far over a value its caption may stand. */
const CAPTION_GAP = 2.6;
/** The lines of one text stand no further apart, in text heights, and differ no more in size. */
const [LINE_GAP, SIZE_STEP] = [0.8, 0.3];
const NEIGHBOURS = 10;
/** A step down counts as this many across, since a value has more to do with its row. */
const DOWNWARDS = 3;

const rounded = (length: number): number => Math.round(length * 1e4) / 1e4;

/** A stretch's words, with an empty one for each that changes from invoice to invoice or parts two statements. */
function fixedWords(line: TextLine, start = 0, end = line.text.length): string[] {
  const changing = [...line.dates, ...line.emails, ...line.websites, ...line.ibans];
  return blankOut(blankOut(line.text, line.currencies, ' '), changing, '0')
    .slice(start, end)
    .split(/ |(?<=[:#°º])/)
    .flatMap((word) =>
      /\d|^[|•·]$/.test(word) && !/^\(?%?\d[\d.,]*%?\)?:?$/.test(word)
        ? ''
        : keyOf(word.replace(/\d/g, '')) || (word.includes('#') ? 'no' : []),
    );
}

/** The last words of a stretch, back to the value before them. */
function lastWords(line: TextLine, end?: number): string {
  const words: string[] = [];
  for (const word of fixedWords(line, 0, end).reverse()) {
    if (words.length === CAPTION_WORDS || (!word && words.length > 0)) break;
    if (word) words.unshift(word);
  }
  return words.join(' ');
}

export const firstWords = (line: TextLine, start = 0): string =>
  fixedWords(line, start).slice(0, FOLLOWING_WORDS).join(' ').trim();

export const isApart = (upper: TextLine, lower: TextLine): boolean =>
  gapDown(upper, lower) > LINE_GAP || Math.abs(height(lower.box) / height(upper.box) - 1) > SIZE_STEP;

const isLabel = (line: TextLine): boolean => !/\d/.test(line.text) && lastWords(line) !== '';

/** A label that the vocabulary does not know is a caption if it stands in a column of them. */
const isAmongCaptions = (line: TextLine): boolean =>
  isBareCaption(line) ||
  (isLabel(line) &&
    [above(line)[0], below(line)[0]].some(
      (other) => other && isBareCaption(other) && Math.abs(other.box.top - line.box.top) < 2.2 * height(line.box),
    ));

export type Surroundings = Pick<
  Place,
  'left' | 'above' | 'right' | 'under' | 'caption' | 'inline' | 'opens' | 'box' | 'shape'
>;

export const boxOfSpans = (spans: Spans): Box => boxAround(spans.map((span) => ({ box: boxOf(span) })));

const shapeOf = (text: string): string =>
  text
    .replace(/\p{L}+/gu, 'A')
    .replace(/\d+/g, '9')
    .replace(/\s/g, '');

/** What is printed next to a value. An amount's caption is in its row unless one stands over it. */
export function surroundingsOf(spans: Spans, isAmount: boolean): Surroundings {
  const [{ line, start }, last, box] = [spans[0], spans.at(-1) ?? spans[0], boxOfSpans(spans)];
  const lead = lastWords(line, start);
  const beside = leftOf(line).find((other) => lastWords(other) !== '');
  const [over] = above(line, boxOf(spans[0])).filter((upper) => gapDown(upper, line) < CAPTION_GAP);
  const heading = over && isLabel(over) ? over : undefined;
  const isNext = beside !== undefined && beside === leftOf(line).find(({ text }) => /[\p{L}\d]{2}/u.test(text));
  const caption =
    lead || (isNext && beside.text.endsWith(':'))
      ? 'left'
      : heading && isBareCaption(heading) && !(isNext && isAmongCaptions(beside))
        ? 'above'
        : beside && (isAmount || (isNext && isAmongCaptions(beside)))
          ? 'left'
          : undefined;
  const under = nextLine(last.line);
  const share = (length: number): number => rounded(length / line.page.width);
  return {
    left: lead || (beside ? lastWords(beside) : ''),
    above: heading ? lastWords(heading) : '',
    right: firstWords(last.line, last.end),
    under: under ? firstWords(under) || (isApart(last.line, under) ? '' : '9') : '',
    ...(caption && { caption }),
    inline: lead !== '',
    opens: start === 0,
    box: [share(box.left), share(box.top), share(box.right)],
    shape: shapeOf(textOf(spans[0])),
  };
}

/** The words near a value, nearest first, with their offsets from it. */
export function wordsAround(spans: Spans, most = NEIGHBOURS): Place['around'] {
  const [{ page }, box] = [spans[0].line, boxOfSpans(spans)];
  const own = new Set(spans.flatMap(piecesOf).map(({ word }) => word));
  const distance = ([, dx, dy]: Place['around'][number]): number => Math.hypot(dx, DOWNWARDS * dy);
  return page.rows
    .flat()
    .flatMap((line) => piecesOf(spanOf(line)))
    .filter(({ word }) => !own.has(word) && /^\D*\p{L}{3}\D*$/u.test(word.text))
    .map(({ word }): Place['around'][number] => [
      keyOf(word.text),
      rounded((word.box.left - box.left) / page.width),
      rounded((word.box.top - box.top) / page.width),
    ])
    .sort((a, b) => distance(a) - distance(b))
    .slice(0, most);
}
