import { CAPTIONS, CUES, STREETS } from '../locale/books';
import { usageOf, type Usage } from '../locale/conventions';
import type { CurrencyMatch } from '../locale/currencies';
import { findDates, type DateMatch } from '../locale/dates';
import { detectLanguages } from '../locale/detect';
import { findEmails, findIbans, findVatNumbers, findWebsites } from '../locale/identifiers';
import { findNumbers, type NumberMatch } from '../locale/numbers';
import type { PhraseHit, Search } from '../locale/phrase-book';
import { mendAbbreviations, mendDigits } from '../locale/slips';
import { blankOut, type Match, type Stretch } from '../locale/text';
import type { CaptionKey, CueKey } from '../locale/vocabulary';
import { boxAround, height, width } from '../model/box';
import type { LanguageCode } from '../model/invoice';
import type { Line, PageLayout } from '../model/page';
import { median } from '../model/quantile';
import type { Statement } from '../model/statement';
import { isUnderBuyer } from './buyers-lines';
import { currenciesIn, withNationalNames } from './national';
import { isSpecimen } from './specimens';

export type Caption = PhraseHit<CaptionKey>;
export type Cue = PhraseHit<CueKey>;

/** A line with OCRMiner's keyword and data-type annotations. Their offsets are those of `text`. */
export interface TextLine extends Line {
  page: TextPage;
  /** Its index in `page.rows`. */
  row: number;
  /** How to look for phrases in it. */
  search: Search;
  /** The seller's likeliest country. */
  country?: string;
  captions: Caption[];
  cues: Cue[];
  dates: DateMatch[];
  /** Those that are no part of a date or an identifier. */
  numbers: NumberMatch[];
  currencies: CurrencyMatch[];
  ibans: Match[];
  vatNumbers: Match[];
  emails: Match[];
  websites: Match[];
}

export interface TextPage extends Omit<PageLayout, 'rows'> {
  rows: TextLine[][];
}

/** One invoice's pages, as every proposer sees them. */
export interface Document {
  pages: TextPage[];
  lines: TextLine[];
  languages: [LanguageCode, ...LanguageCode[]];
  usage: Usage;
  tillRoll: boolean;
  statements: Statement[];
}

/** Streets are named after days: "avenue du 8 Mai 1945". */
function namesStreet(text: string, { start, end }: Match): boolean {
  const before = /\p{L}/u.test(text.slice(start, end))
    ? /(\p{L}+)\.?(?: d[eu]l?)? $/iu.exec(text.slice(0, start))?.[1]
    : undefined;
  return before !== undefined && STREETS.lookUp(before).length > 0;
}

/** In widths of a digit: a wider space parts two numbers, where a narrower one groups thousands. OCR's boxes are tighter. */
const GROUPING_SPACE = { text: 1.1, ocr: 1.7 };

function wideSpaces({ words }: Line): Stretch[] {
  let end = 0;
  return words.flatMap(({ text, box, source }, at) => {
    const next = words[at + 1];
    end += text.length + 1;
    const digit = next && /\d$/.test(text) && /^\d{3}/.test(next.text) ? width(next.box) / next.text.length : Infinity;
    return next && next.box.left - box.right > GROUPING_SPACE[source] * digit ? { start: end - 1, end } : [];
  });
}

type Habits = Pick<Document, 'languages' | 'usage'>;

export function annotateLine(line: Line, page: TextPage, row: number, { languages, usage }: Habits): TextLine {
  const search = { languages, tolerant: line.words.some((word) => word.confidence < 1 || word.source === 'ocr') };
  const { text } = line;
  const [emails, websites, ibans, vatNumbers] = [
    findEmails(text),
    findWebsites(text),
    findIbans(text),
    findVatNumbers(text, usage.country),
  ];
  const words = blankOut(
    search.tolerant ? mendAbbreviations(text) : text,
    [...emails, ...websites, ...ibans, ...vatNumbers],
    '|',
  );
  const figures = search.tolerant ? mendDigits(words) : words;
  const dates = findDates(figures, usage.dateOrder, languages).filter((date) => !namesStreet(text, date));
  const numbers = findNumbers(blankOut(figures, [...dates, ...wideSpaces(line)]), usage.decimalMark);
  const undated = blankOut(words, dates, '|');
  return {
    ...line,
    page,
    row,
    search,
    country: usage.country,
    captions: withNationalNames(CAPTIONS.find(undated, search), undated, usage.home, languages[0]),
    cues: CUES.find(undated, search),
    dates,
    numbers,
    currencies: currenciesIn(figures, languages, usage),
    ibans,
    vatNumbers,
    emails,
    websites,
  };
}

/** A page of a batch is annotated alone, to split the file, and again with its invoice only if that reads it differently. */
const annotatedPages = new WeakMap<PageLayout, Habits & { page: TextPage }>();

const readingKey = ({ decimalMark, country, home, lapsed, signs }: Usage): string =>
  [decimalMark, country, home?.code, lapsed, Object.entries(signs).map(([sign, { answer }]) => sign + answer)].join();

function annotatePage(layout: PageLayout, habits: Habits): TextPage {
  const known = annotatedPages.get(layout);
  if (
    known?.languages.join() === habits.languages.join() &&
    readingKey(known.usage) === readingKey(habits.usage) &&
    (known.usage.dateOrder === habits.usage.dateOrder ||
      known.page.rows.flat().every(({ dates }) => dates.length === 0))
  )
    return known.page;
  const page: TextPage = { ...layout, rows: [] };
  page.rows = layout.rows.map((row, at) => row.map((line) => annotateLine(line, page, at, habits)));
  annotatedPages.set(layout, { ...habits, page });
  return page;
}

/** A till roll holds at most this many characters across, and its print is at least this many times as tall as wide. */
const [ROLL_CHARACTERS, ROLL_SHAPE] = [60, 0.9];
const ROLL_ROWS = 8;
/** Words that are read with no more confidence than this may be dirt beside the roll. */
const DOUBTFUL = 0.5;

function isTillRoll(page?: PageLayout): boolean {
  const words =
    page?.words.filter(({ text, confidence, sideways }) => text.length > 2 && confidence > DOUBTFUL && !sideways) ?? [];
  const box = boxAround(words);
  const pitch = median(words.map((word) => width(word.box) / word.text.length));
  return (
    width(box) / (pitch ?? NaN) <= ROLL_CHARACTERS &&
    height(box) >= ROLL_SHAPE * width(box) &&
    (page?.rows.length ?? 0) >= ROLL_ROWS
  );
}

export function annotate(all: PageLayout[], statements: Statement[] = [], known?: Document['languages']): Document {
  // A later page that shows an example is not part of the bill, unless the whole document is one.
  const printed = all.filter(({ words }) => words.length > 0);
  const layouts = printed.filter((page, at) => at === 0 || !isSpecimen(page) || (printed[0] && isSpecimen(printed[0])));
  const placed = layouts.flatMap(({ rows }) => rows.flatMap((row, at) => row.map((line) => ({ line, rows, at }))));
  const plain = placed.map(({ line }) => line);
  const languages = known ?? detectLanguages(plain.flatMap((line) => line.words));
  const usage = usageOf(
    plain.map((line) => line.text),
    languages,
    (at) => isUnderBuyer(placed[at], languages),
  );
  const pages = layouts.map((layout) => annotatePage(layout, { languages, usage }));
  return {
    pages,
    lines: pages.flatMap((page) => page.rows.flat()),
    languages,
    usage,
    tillRoll: isTillRoll(layouts[0]),
    statements,
  };
}
