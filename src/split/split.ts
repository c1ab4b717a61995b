import type { PageLayout } from '../model/page';
import { isOtherKind } from '../propose/title';
import { startProbability, type Weights } from './classifier';
import { featuresOf, numberChange } from './features';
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

export const STARTS = 0.5;
/** A probability within this of 0 or 1 needs no warning. */
export const SURE = 0.15;
/** Two printings of one page share this much of their words, where they are text and where one is a scan. */
const [SAME_TEXT, SAME_SCAN] = [0.93, 0.7];
/** The least score of a title in large type, and of one that stands alone. */
const [LARGE_TITLE, PLAIN_TITLE] = [0.75, 0.6];

function isReprint(page: PageFacts, original: PageFacts): boolean {
  const shared = Math.min(shareIn(page.words, original.words), shareIn(original.words, page.words));
  return shared >= (page.scanned || original.scanned ? SAME_SCAN : SAME_TEXT);
}

/** A copy has no change of number or seller to give it away, so it is found by its likeness to the first page. */
export const startsAgain = (page: PageFacts, run: Run): boolean =>
  run.totals.size > 0 &&
  // Copies may be numbered through, but the pages of one invoice do not each end in its sums.
  (page.numbering?.page === run.first.numbering?.page || (page.totals.size > 0 && page.captions.has('taxTotal'))) &&
  page.amounts.size > 0 &&
  shareIn(page.amounts, run.first.amounts) >= SAME_SCAN &&
  isReprint(page, run.first);

/** A delivery note or a cover letter has its invoice's number and seller, but neither is read as part of the other. */
function changesKind({ title, numbering, totals }: PageFacts, run: Run): boolean {
  if (!title || (numbering?.page ?? 1) > 1) return false;
  const wasOther = run.title ? isOtherKind(run.title.kind) : false;
  if (isOtherKind(title.kind))
    return title.score >= LARGE_TITLE && run.title?.kind !== title.kind && run.totals.size > 0;
  const wasLetter = run.first.marks.has('greeting') && run.last.marks.has('closing') && run.totals.size === 0;
  return totals.size > 0 && title.score >= (wasLetter ? PLAIN_TITLE : LARGE_TITLE) && (wasOther || wasLetter);
}

function judge(page: PageFacts, run: Run, weights: Weights): Verdict {
  if (startsAgain(page, run) || changesKind(page, run)) return { probability: 1 };
  const probability = startProbability(weights, featuresOf(page, run), page.words);
  const renumbered = page.invoiceNumber?.sure && run.invoiceNumber?.sure && numberChange(page, run) === 'other';
  const doubtful = probability > SURE || (renumbered && page.totals.size > 0);
  return { probability, doubtfulJoin: probability < STARTS && doubtful && page.amounts.size > 0 };
}

/** Each page's verdict, with the run that it ends up in. A blank page goes with the one before it, or else the next. */
export function judgePages(pages: PageFacts[], weights: Weights = WEIGHTS): (Verdict & { run?: Run })[] {
  let run: Run | undefined;
  return pages.map((page, at) => {
    if (page.wordCount === 0) return { probability: at === 0 ? 1 : 0, run };
    const verdict = run ? judge(page, run, weights) : { probability: at === 0 ? 1 : 0 };
    if (!run || verdict.probability >= STARTS) run = new Run(page);
    else run.add(page);
    return { ...verdict, run };
  });
}

/** A file's documents, in order. */
export function split(pages: PageLayout[]): Part[] {
  if (pages.length <= 1) return [{ pages, start: 1, doubtfulJoins: [] }];
  const verdicts = judgePages(pages.map(factsOf));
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
