import type { GeneratedDocument } from './document';
import { generateDocument, type DocumentOptions } from './generate';
import type { DocumentKind } from './languages/language';
import { Random } from './random';

/** How often each kind is drawn for a mixed set. */
const KIND_WEIGHTS: Record<DocumentKind, number> = {
  invoice: 76,
  'credit-note': 6,
  receipt: 10,
  quote: 2,
  order: 2,
  statement: 2,
  letter: 2,
};
/** The share of a batch's documents that come from the supplier of the one before: the hard case for splitting. */
const SAME_SUPPLIER = 0.35;

export const KINDS = Object.keys(KIND_WEIGHTS) as DocumentKind[];

export function drawKind(seed: number | string): DocumentKind {
  return new Random(`kind ${seed}`).weighted(KIND_WEIGHTS);
}

/** Documents to be written into one file, of mixed kinds unless `options` names one. */
export function generateBatch(options: DocumentOptions, size: number): GeneratedDocument[] {
  const random = new Random(`batch ${options.seed}`);
  let supplierSeed = `${options.seed}-0`;
  return Array.from({ length: size }, (_, index) => {
    const seed = `${options.seed}-${index}`;
    if (!random.chance(SAME_SUPPLIER)) supplierSeed = seed;
    return generateDocument({
      ...options,
      seed,
      supplierSeed: options.supplierSeed ?? supplierSeed,
      kind: options.kind ?? drawKind(seed),
    });
  });
}
