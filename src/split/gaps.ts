import { annotate, type Document, type TextLine } from '../annotate/document';
import { hasMoney } from '../annotate/money';
import { letterCount, spanOf, wordingOf } from '../annotate/span';
import { CONTINUED } from '../locale/books';
import { meaningOf } from '../locale/phrase-book';
import type { Gaps } from '../model/gaps';
import type { PageLayout } from '../model/page';
import { numberingOf, type Numbering } from './numbering';

/** A carry-forward's line has at most this many other letters. */
const OTHER_LETTERS = 3;
/** An amount in a line of more words than this stands in a sentence, as a footer's share capital does. */
const FIGURE_WORDS = 5;
/** Two figures with a slash between them that count more pages than this are something else, such as a month. */
const MOST_MISSING = 8;

function runsOn({ pages }: Document): Gaps['runsOn'] {
  const page = pages.at(-1);
  const isPriced = (row: TextLine[]): boolean =>
    row.some((line) => hasMoney(line) && line.words.length <= FIGURE_WORDS);
  const [first, last] = [page?.rows.findIndex(isPriced) ?? -1, page?.rows.findLastIndex(isPriced) ?? -1];
  if (!page || first < 0) return undefined;
  const [mark] = page.rows
    .slice(Math.max(last, first + 1))
    .flat()
    .flatMap((line) =>
      [...CONTINUED.find(line.text, line.search), ...line.captions.filter((hit) => meaningOf(hit, 'carryForward'))]
        .map((hit) => spanOf(line, hit))
        .filter((span) => letterCount(line.text) - letterCount(wordingOf(span)) <= OTHER_LETTERS),
    );
  return mark && { page: page.number, text: wordingOf(mark) };
}

/** The pages' printed numbers in the series of the first that has one. A page that prints none goes on from its neighbour. */
function printedNumbers(numberings: (Numbering | undefined)[], { of }: Numbering): (number | undefined)[] {
  const numbers = numberings.map((own) => (own && (own.of ?? of) === of ? own.page : undefined));
  const fill = (at: number, step: number): void => {
    const beside = numbers[at - step];
    if (!numberings[at] && beside !== undefined && !numbers.includes(beside + step)) numbers[at] ??= beside + step;
  };
  for (const at of numbers.keys()) fill(at, 1);
  for (const at of [...numbers.keys()].reverse()) fill(at, -1);
  return numbers;
}

/** The pages that a document lacks. `pages` are all its own, with the blank ones and the specimens that are not read. */
export function gapsIn(document: Document, pages: PageLayout[], file: PageLayout[]): Gaps {
  const numberings = pages.map(({ number }) => {
    const page = document.pages.find((other) => other.number === number);
    return page && numberingOf({ lines: page.rows.flat() });
  });
  const at = numberings.findIndex(Boolean);
  const [series, start] = [numberings[at], pages[at]];
  const none = { inside: [], after: [], runsOn: runsOn(document), areInFile: false };
  if (!series || !start) return none;
  const numbers = printedNumbers(numberings, series).filter((number) => number !== undefined);
  const last = Math.max(...numbers);
  const missing = Array.from({ length: series.of ?? last }, (_, index) => index + 1).filter(
    (page) => !numbers.includes(page),
  );
  const isInFile = (printed: number): boolean => {
    const page = file.find(({ number }) => number === start.number + printed - series.page);
    return page !== undefined && !pages.includes(page) && (numberingOf(annotate([page]))?.page ?? printed) === printed;
  };
  const areInFile = missing.length > 0 && missing.every(isInFile);
  if (missing.length > MOST_MISSING && !areInFile && !none.runsOn) return none;
  return {
    inside: missing.filter((page) => page < last),
    after: missing.filter((page) => page > last),
    of: series.of,
    // "2 of 2" is the last page, whatever it ends with.
    runsOn: last === series.of ? undefined : none.runsOn,
    areInFile,
  };
}
