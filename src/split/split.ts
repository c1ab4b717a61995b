import { isOtherKind } from '../annotate/titles';
import type { PageLayout } from '../model/page';
import { startProbability } from './classifier';
import { featuresOf, isTitled, numberChange } from './features';
import { factsOf, type PageFacts } from './page-facts';
import { Run, shareIn } from './run';
import WEIGHTS from './weights.json';

/** How the classifier sees a page. */
export interface Verdict {
  /** That it starts a document. */
  probability: number;
  /** It is kept with the pages before it, though it may be an invoice of its own. */
  doubtfulJoin?: boolean;
}

/** Pages that make one document. */
export interface Part {
  pages: PageLayout[];
  /** The probability that its first page starts a document. */
  start: number;
  /** The numbers of its later pages that may start another. */
  doubtfulJoins: number[];
  /** What its pages show. Absent in a file of one page, which has nothing to be compared with. */
  run?: Run;
}

/** A page starts a document from this probability on. */
const STARTS = 0.5;
/** A probability within this of 0 or 1 needs no warning. */
export const SURE = 0.15;
/** Two printings of one page share this much of their words, where they are text and where one is a scan. */
const [SAME_TEXT, SAME_SCAN] = [0.93, 0.7];
/** The least score of a title in large type, and of one that stands alone. */
const [LARGE_TITLE, PLAIN_TITLE] = [0.75, 0.6];
/** Fewer amounts than this may be repeated by a payment slip. */
const LEAST_AMOUNTS = 4;
/** A cover letter names at most this many amounts. */
const LETTER_AMOUNTS = 2;
/** Of a damaged page, fewer words than this say nothing. */
const TELLING_WORDS = 20;

function isReprint(page: PageFacts, original: PageFacts): boolean {
  const shared = Math.min(shareIn(page.words, original.words), shareIn(original.words, page.words));
  return shared >= (page.scanned || original.scanned ? SAME_SCAN : SAME_TEXT);
}

/** A translation or a poor scan of the first page has other words, but its number and its amounts. */
const isRetold = (page: PageFacts, run: Run): boolean =>
  isTitled(page) &&
  page.totals.size > 0 &&
  page.aboveHeader !== undefined &&
  page.amounts.size >= LEAST_AMOUNTS &&
  numberChange(page, run) === 'same' &&
  shareIn(run.first.amounts, page.amounts) >= SAME_SCAN;

/** A copy has no change of number or seller to give it away, so it is found by its likeness to the first page. */
const startsAgain = (page: PageFacts, run: Run): boolean =>
  run.totals.size > 0 &&
  // Copies may be numbered through, but the pages of one invoice do not each end in its sums.
  (page.numbering?.page === run.first.numbering?.page || (page.totals.size > 0 && page.captions.has('taxTotal'))) &&
  shareIn(page.amounts, run.first.amounts) >= SAME_SCAN &&
  (isReprint(page, run.first) || isRetold(page, run));

/** A delivery note or a cover letter has its invoice's number and seller, but neither is read as part of the other. */
function changesKind({ title, numbering, totals, addresses }: PageFacts, run: Run): boolean {
  if (!title || (numbering?.page ?? 1) > 1) return false;
  if (isOtherKind(title.kind)) {
    // An invoice for several deliveries heads each one's rows with its delivery note.
    const least = addresses > 0 && title.kind !== 'order' ? PLAIN_TITLE : LARGE_TITLE;
    return title.score >= least && run.title?.kind !== title.kind && run.totals.size > 0;
  }
  const wasOther = run.title !== undefined && isOtherKind(run.title.kind);
  const wasLetter =
    run.first.marks.has('greeting') && run.last.marks.has('closing') && run.amounts.size <= LETTER_AMOUNTS;
  return totals.size > 0 && ((wasLetter && title.score >= PLAIN_TITLE) || (wasOther && title.score >= LARGE_TITLE));
}

/** "Page 1 of 3" after the totals opens a document. Terms that are numbered by themselves are joined again later. */
const countsAnew = (page: PageFacts, run: Run): boolean =>
  page.numbering?.page === 1 &&
  (page.numbering.of ?? 1) > 1 &&
  run.totals.size > 0 &&
  numberChange(page, run) !== 'same';

/** Whether a page starts a document whatever the classifier would say. */
export const startsByRule = (page: PageFacts, run: Run): boolean =>
  startsAgain(page, run) || changesKind(page, run) || countsAnew(page, run);

/** Whether a page has a total of its own under a number or a first page's head of its own. */
function billsAnew(page: PageFacts, run: Run): boolean {
  const change = numberChange(page, run);
  if (page.totals.size === 0) return false;
  if (change === 'other' && page.invoiceNumber?.sure && run.invoiceNumber?.sure) return true;
  const opens = page.numbering
    ? page.numbering.page === 1
    : isTitled(page) && (change !== 'same' || page.addresses > 0);
  return opens && run.totals.size > 0 && shareIn(page.totals, run.amounts) < 1;
}

/** The classifier takes what a damaged page has lost for a sign that its document goes on, so only what is left counts. */
function opensBesideDamage(page: PageFacts, run: Run): boolean {
  if (!(page.damaged || run.last.damaged) || (page.numbering?.page ?? 1) > 1) return false;
  const change = numberChange(page, run);
  return change === 'other' || (change !== 'same' && isTitled(page));
}

function judge(page: PageFacts, run: Run): Verdict {
  if (startsByRule(page, run)) return { probability: 1 };
  const probability = startProbability(WEIGHTS, featuresOf(page, run), page.words);
  if (opensBesideDamage(page, run)) return { probability: Math.max(probability, STARTS) };
  return { probability, doubtfulJoin: probability < STARTS && (probability > SURE || billsAnew(page, run)) };
}

/** Each page's verdict, with the run that it ends up in. A blank page goes with the one before it, or else the next. */
function judgePages(pages: PageFacts[]): (Verdict & { run?: Run })[] {
  let run: Run | undefined;
  return pages.map((page, at) => {
    if (page.wordCount === 0) return { probability: at === 0 ? 1 : 0, run };
    const verdict = run ? judge(page, run) : { probability: at === 0 ? 1 : 0 };
    if (!run || verdict.probability >= STARTS) run = new Run(page);
    else run.add(page);
    return { ...verdict, run };
  });
}

/** Too little of it could be decoded to tell where it belongs. */
const isLost = ({ damage, words }: PageLayout): boolean => damage !== undefined && words.length < TELLING_WORDS;

/** Whether the pages so far have their totals, and announce no more pages. */
const isFinished = ({ totals, last: { numbering } }: Run): boolean =>
  totals.size > 0 && (numbering?.page ?? 1) >= (numbering?.of ?? 1);

/**
 * Lost pages stay in a document that goes on after them, or is unfinished before them. Others may be a document of
 * their own, and stand apart in doubt.
 */
function withLostApart(
  verdicts: (Verdict & { run?: Run })[],
  pages: PageLayout[],
  facts: PageFacts[],
): typeof verdicts {
  const changed = [...verdicts];
  pages.forEach((page, at) => {
    const before = pages[at - 1];
    if (!isLost(page) || (before && isLost(before))) return;
    const end = facts.findIndex(({ wordCount }, other) => other > at && wordCount > 0);
    const [{ run } = {}, next, nextFacts] = [verdicts[at], verdicts[end], facts[end]];
    const opens = run
      ? !next || next.probability >= STARTS
      : nextFacts && isTitled(nextFacts) && (nextFacts.numbering?.page ?? 1) === 1;
    if (!opens || (run && !isFinished(run))) return;
    for (let lost = at; lost < (next ? end : pages.length); lost++)
      changed[lost] = { probability: lost === at ? STARTS : 0 };
    if (next && !run) changed[end] = { ...next, probability: STARTS };
  });
  return changed;
}

/** A file's documents, in order. */
export function split(pages: PageLayout[]): Part[] {
  if (pages.length <= 1) return [{ pages, start: 1, doubtfulJoins: [] }];
  const facts = pages.map((page) => ({ ...factsOf(page), ...(isLost(page) && { wordCount: 0 }) }));
  const verdicts = withLostApart(judgePages(facts), pages, facts);
  const parts: Part[] = [];
  pages.forEach((page, at) => {
    const { probability = 0, doubtfulJoin, run } = verdicts[at] ?? {};
    if (probability >= STARTS) parts.push({ pages: [], start: probability, doubtfulJoins: [] });
    const part = parts.at(-1);
    if (!part) return;
    part.pages.push(page);
    part.run = run;
    if (doubtfulJoin) part.doubtfulJoins.push(page.number);
  });
  return parts;
}
