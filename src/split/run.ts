import type { PageFacts } from './page-facts';

const GATHERED = ['words', 'identifiers', 'dates', 'totals', 'amounts'] as const;

/** The pages of one document so far. Sets are gathered as it grows, so a page costs the same however many came before. */
export class Run {
  last: PageFacts;
  title: PageFacts['title'];
  invoiceNumber: PageFacts['invoiceNumber'];
  date: PageFacts['date'];
  readonly words = new Set<string>();
  readonly identifiers = new Set<string>();
  readonly dates = new Set<string>();
  readonly totals = new Set<string>();
  readonly amounts = new Set<string>();
  readonly typeSizes = new Set<number>();

  constructor(readonly first: PageFacts) {
    this.last = first;
    this.add(first);
  }

  add(page: PageFacts): void {
    this.last = page;
    this.title ??= page.title;
    this.date ??= page.date;
    if (!this.invoiceNumber || (page.invoiceNumber?.sure && !this.invoiceNumber.sure))
      this.invoiceNumber = page.invoiceNumber;
    for (const name of GATHERED) for (const key of page[name]) this[name].add(key);
    for (const size of page.typeSizes) this.typeSizes.add(size);
  }
}

/** The share of `some` that is among `all`; 0 where there are none. */
export function shareIn<Item>(some: Iterable<Item>, all: ReadonlySet<Item>): number {
  const items = [...some];
  return items.filter((item) => all.has(item)).length / Math.max(1, items.length);
}

/** A shorter number turns up on any page by chance. */
export const SHORTEST_CITED = 4;

/** Whether a page prints a document's number anywhere, with or without a caption glued to it. */
export const cites = ({ words }: Pick<PageFacts, 'words'>, key = ''): boolean =>
  key.length >= SHORTEST_CITED && (words.has(key) || [...words].some((word) => word.endsWith(key)));
