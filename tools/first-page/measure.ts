import { extract } from '../../src/pipeline/extract';
import { mix, plainBatch, supplierPapers, type Paper } from './batches';

const [SUPPLIERS, BATCHES] = [200, 100];

/** For each page but the file's first: whether it starts a document, and whether the app says so or warns. */
function verdictsOf(batch: Paper[]) {
  const { invoices, others } = extract(batch.flat().map((page, at) => ({ ...page, number: at + 1 })));
  const starts = new Set([...invoices, ...others].map(({ pages }) => pages[0]));
  const warned = invoices.filter(({ warnings }) => warnings.some(({ code }) => /split|copy/.test(code)));
  const unwarned = new Set(invoices.flatMap((invoice) => (warned.includes(invoice) ? [] : invoice.pages)));
  return batch
    .flatMap((paper) => paper.map((_, at) => at === 0))
    .map((first, at) => ({ first, found: starts.has(at + 1), silent: unwarned.has(at + 1) }))
    .slice(1);
}

function figuresOf(batches: Paper[][]) {
  const pages = batches.flatMap(verdictsOf);
  const count = (test: (page: (typeof pages)[number]) => boolean): number => pages.filter(test).length;
  const [right, found, firsts] = [
    count((page) => page.found && page.first),
    count((page) => page.found),
    count((page) => page.first),
  ];
  const percent = (share: number): number => Number((100 * share).toFixed(1));
  return {
    pages: pages.length,
    firsts,
    precision: percent(right / found),
    recall: percent(right / firsts),
    f1: percent((2 * right) / (found + firsts)),
    'joined with no warning': count((page) => page.first && !page.found && page.silent),
  };
}

const suppliers = Array.from({ length: SUPPLIERS }, (_, at) => supplierPapers(`held-out ${at}`, 'held-out'));
console.table({
  'as generated': figuresOf(Array.from({ length: BATCHES }, (_, at) => plainBatch(`held-out ${at}`, 'held-out'))),
  varied: figuresOf(mix(suppliers, BATCHES, 'held-out')),
});
