import type { Page } from '../../src/model/page';
import { ANY_LANGUAGE, drawKind, generateBatch, generateDocument, type Split } from '../generator';
import { Random } from '../generator/random';
import { asRead, drawChannel } from './reading';
import { vary } from './variations';

/** A document's pages, as the app would get them. */
export type Paper = Page[];

/** How many documents a supplier has, and a batch. */
const [PER_SUPPLIER, PER_BATCH] = [3, 6];
/** The share of a batch's documents that come from the supplier of the one before. */
const SAME_SUPPLIER = 0.35;
/** How often a supplier's next document has the date of the one before, and its number too, as a corrected one may. */
const [SAME_DAY, SAME_NUMBER] = [0.25, 0.03];
/** How often a supplier writes a letter first: a cover letter, when its invoice follows. */
const COVER_LETTER = 0.08;

/** One supplier's documents, in the order in which it sends them. */
export function supplierPapers(name: string, split: Split): Paper[] {
  const habits = new Random(`habits ${name}`);
  const channel = drawChannel(habits.fork('channel'));
  const isShop = drawKind(name) === 'receipt';
  const random = new Random(`papers ${name}`);
  const common = { supplierSeed: name, language: ANY_LANGUAGE, families: split, captions: split };
  const documents = [generateDocument({ ...common, seed: `${name} details`, kind: isShop ? 'receipt' : 'invoice' })];
  for (let at = 0; at < PER_SUPPLIER; at++) {
    const before = documents[at];
    const reissued = at > 0 && !isShop && random.chance(SAME_NUMBER);
    const seed = reissued && before ? before.seed : `${name} ${at}`;
    const drawn = at === 0 && random.chance(COVER_LETTER) ? 'letter' : drawKind(seed);
    const kind = isShop ? 'receipt' : drawn === 'receipt' ? 'invoice' : drawn;
    const issueDate = random.chance(SAME_DAY) ? before?.fields.issueDate : undefined;
    const rows = reissued ? (before?.lines.length ?? 0) + 2 : undefined;
    documents.push(generateDocument({ ...common, seed, kind, issueDate, rows }));
  }
  return documents.slice(1).flatMap((document, at) => {
    // Copies and specimens are told by rules, after the split.
    if (document.traps.includes('second-copy') || document.traps.includes('specimen-page')) return [];
    const about = document.kind === 'letter' ? documents[at + 2]?.fields.invoiceNumber : undefined;
    const sheets = vary(document, documents[at] ?? document, { habits, random, captions: split, about });
    return [sheets.map((sheet) => asRead(sheet, channel, habits, random))];
  });
}

/** Batches drawn from the suppliers' documents. A page's facts cost more than its features, so each serves many times. */
export function mix<Item>(suppliers: Item[][], count: number, seed: string): Item[][] {
  const random = new Random(seed);
  const stocked = suppliers.filter((papers) => papers.length > 0);
  return Array.from({ length: count }, () => {
    const batch: Item[] = [];
    let waiting: Item[] = [];
    while (batch.length < PER_BATCH) {
      if (waiting.length === 0 || !random.chance(SAME_SUPPLIER)) {
        const papers = random.pick(stocked).filter((paper) => !batch.includes(paper));
        waiting = papers.slice(random.int(0, papers.length - 1));
      }
      batch.push(...waiting.splice(0, 1));
    }
    return batch;
  });
}

/** A batch just as the generator writes it. */
export function plainBatch(seed: string, split: Split): Paper[] {
  const random = new Random(seed);
  return generateBatch({ seed, language: ANY_LANGUAGE, families: split, captions: split }, PER_BATCH).map(({ pages }) =>
    pages.map((page) => {
      // A PDF's slanted words are not read.
      const words = page.words.filter(({ overlay }) => !overlay);
      return asRead({ ...page, words }, { slack: 0, strangeness: 0 }, random, random);
    }),
  );
}
