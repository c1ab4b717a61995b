import { height, width } from '../../src/model/box';
import { ANY_LANGUAGE, generateDocument, type DocumentOptions, type Page, type Split } from '../generator';
import { edgesOf } from '../generator/edges';
import { Random } from '../generator/random';
import { misread, type Errors, type TruePage, type TrueWord } from './misreading';

/** What a set of pages is drawn from. */
export interface Mix {
  split: Split;
  /** Shares of its documents. */
  irregular: number;
  misread: number;
}

const KINDS = { invoice: 74, receipt: 21, 'credit-note': 5 };
/** Most documents get few rows, since rows are the words that are soonest learnt. */
const [SHORT_SHARE, SHORT_ROWS] = [0.75, 4];
/** The measured error rates are multiplied by a factor in this range, drawn for each page. */
const STRENGTHS = [0.3, 5] as const;

/** The share of pages on which rules are not found, and of those on which bold type is not. */
const UNMARKED = 0.2;

/** The shares of a page's labels whose words are left out. */
const THINNING = [0, 0, 0.05, 0.2];

/** A generated page as a PDF's text layer gives it: runs that touch make one word, and stamps are left out. */
export function asText(page: Page, number: number): TruePage {
  const words: TrueWord[] = [];
  for (const { text, box, label, captionOf, bold, overlay } of page.words) {
    const last = words.at(-1);
    const sideways = text.length > 2 && height(box) > 1.5 * width(box);
    if (last?.box.bottom === box.bottom && Math.abs(box.left - last.box.right) < 0.01)
      Object.assign(last, { text: last.text + text, box: { ...last.box, right: box.right } });
    else if (!overlay) words.push({ text, box, label, captionOf, bold, sideways, source: 'text', confidence: 1 });
  }
  const rules = page.marks.flatMap((mark) =>
    mark.type === 'rule' ? [mark.box] : mark.type === 'fill' ? edgesOf(mark.box) : [],
  );
  return { number, width: page.width, height: page.height, words, rules };
}

/** The words without those of a few labels, so that no value is known only by the company that it keeps. */
function thinned(words: TrueWord[], random: Random): TrueWord[] {
  const group = ({ label, captionOf }: TrueWord): string =>
    (label === 'other' ? (captionOf ?? '') : label).replace(/^line\..*/, 'line');
  const rate = random.pick(THINNING);
  const dropped = new Set([...new Set(words.map(group))].filter((name) => name && random.chance(rate)));
  return words.filter((word) => !dropped.has(group(word)));
}

/** The first and the last page of one document. */
export function drawPages(seed: string, mix: Mix, errors: Errors): TruePage[] {
  const random = new Random(`pages ${seed}`);
  const options: DocumentOptions = {
    seed,
    language: ANY_LANGUAGE,
    kind: random.weighted(KINDS),
    irregular: random.chance(mix.irregular),
    rows: random.chance(SHORT_SHARE) ? random.int(1, SHORT_ROWS) : undefined,
    families: mix.split,
    captions: mix.split,
  };
  const document = generateDocument(options);
  const isMisread = random.chance(options.kind === 'receipt' ? Math.min(1, 2 * mix.misread) : mix.misread);
  // A specimen looks like an invoice and has no labels.
  const last = document.traps.includes('specimen-page') ? 0 : document.pages.length - 1;
  return document.pages.flatMap((page, at) => {
    if (at !== 0 && at !== last) return [];
    const text = asText(page, at + 1);
    if (options.irregular) text.words = thinned(text.words, random);
    if (random.chance(UNMARKED)) text.rules = [];
    if (random.chance(UNMARKED)) text.words = text.words.map(({ bold, ...word }) => word);
    return isMisread ? misread(text, errors, random.magnitude(...STRENGTHS), random) : text;
  });
}
