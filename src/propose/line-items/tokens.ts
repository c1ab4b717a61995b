import { UNITS } from '../../locale/books';
import type { NumberMatch } from '../../locale/numbers';
import { meaningOf } from '../../locale/phrase-book';
import { blankOut } from '../../locale/text';
import type { CaptionKey } from '../../locale/vocabulary';
import { boxAround, type Box } from '../../model/box';
import type { TextLine } from '../document';
import { isMoney } from '../money';
import { boxOf, letterCount, spanOf, type Span } from '../span';

/** A number that may be a cell of its own, rather than a word of a description. */
export interface Figure {
  line: TextLine;
  number: NumberMatch;
  box: Box;
  money: boolean;
  /** Its line holds no words, only figures with their units and currencies. */
  free: boolean;
}

/** A printed row with its tokens tagged (the primary tagging of the line-item paper). */
export interface Row {
  lines: TextLine[];
  box: Box;
  figures: Figure[];
  /** The units that follow a figure or stand alone. */
  units: Span[];
  letters: number;
  /** Its words say that it sums up, or that it carries a sum to the next page. */
  summary?: 'total' | 'carry';
  summaryLines: number;
}

const TOTALS: CaptionKey[] = [
  'subtotal',
  'total',
  'taxTotal',
  'amountDue',
  'amountPaid',
  'rounding',
  'stampDuty',
  'withholding',
  'otherAmount',
];
/** A label with more letters than this beside its captions is a description that happens to hold one. */
const MOST_UNKNOWN = 14;

function tag(line: TextLine): Pick<Row, 'figures' | 'units' | 'letters'> {
  const units = UNITS.find(line.text).filter(
    ({ start, end }) =>
      end - start >= line.text.length - 1 ||
      line.numbers.some((number) => start - number.end <= 1 && start >= number.end),
  );
  const words = blankOut(line.text, [...line.currencies, ...units]).replace(/(?<!\p{L})[xX×àaA-DT](?!\p{L})/gu, ' ');
  const letters = letterCount(words);
  const figures = line.numbers
    .filter(
      (number) =>
        letterCount(words.slice(0, number.start)) === 0 || letterCount(words.slice(number.end)) === 0 || letters <= 3,
    )
    .map((number) => ({
      line,
      number,
      // A figure that is set right with its unit lines up only together with it.
      box: letters <= 3 && line.numbers.length === 1 ? line.box : boxOf(spanOf(line, number)),
      money: isMoney(line, number),
      free: letters <= 3,
    }));
  return {
    figures,
    units: units
      .filter(({ end }) => letterCount(words.slice(end)) === 0 || letters <= 3)
      .map((unit) => spanOf(line, unit)),
    letters,
  };
}

function summaryOf(line: TextLine): Row['summary'] {
  const unknown = letterCount(blankOut(line.text, [...line.captions, ...line.currencies]));
  const leading = line.captions.filter(
    (hit) => letterCount(blankOut(line.text, line.captions).slice(0, hit.start)) <= (unknown > 8 ? 0 : 8),
  );
  if (leading.some((hit) => meaningOf(hit, 'carryForward')) && unknown <= MOST_UNKNOWN) return 'carry';
  const meanings = leading.flatMap((hit) => meaningOf(hit, ...TOTALS) ?? []);
  const limit = meanings.some(({ key, weak }) => !weak && (key === 'subtotal' || key === 'total'))
    ? 2 * MOST_UNKNOWN
    : meanings.some(({ weak }) => !weak)
      ? MOST_UNKNOWN
      : 3;
  return meanings.length > 0 && unknown <= limit ? 'total' : undefined;
}

export function tagRow(lines: TextLine[]): Row {
  const [tagged, summaries] = [lines.map(tag), lines.map(summaryOf)];
  return {
    lines,
    box: boxAround(lines),
    figures: tagged.flatMap(({ figures }) => figures),
    units: tagged.flatMap(({ units }) => units),
    letters: tagged.reduce((sum, { letters }) => sum + letters, 0),
    summary: summaries.find(Boolean),
    summaryLines: summaries.filter(Boolean).length,
  };
}
