import { ocrDistance } from '../locale/text';
import { withEvidence, type Candidate, type LineCandidate } from '../model/candidate';
import type { Inference } from '../model/evidence';
import {
  absolute,
  canonical,
  decimals,
  isZero,
  multiply,
  percentOf,
  quotient,
  rounded,
  subtract,
} from '../model/money';
import { figuresOf, isProven, rowProof } from '../model/row-arithmetic';
import { charactersGround } from './grounds';
import { LEAST } from './weights';

const TERMS = ['quantity', 'unitPrice'] as const;
type Term = (typeof TERMS)[number];

/** A quantity that was not read at all is worked out only if it is a whole number of at most this many digits. */
const LONGEST_COUNT = 3;

const digitsOf = (value: string): string => value.replace(/\D/g, '').replace(/^0+/, '');

/** One wrong, lost or stray digit, or a lost decimal mark, makes one of the other. */
const isSlipOf = (read: string, right: string): boolean =>
  digitsOf(canonical(read)) === digitsOf(canonical(right)) || ocrDistance(digitsOf(read), digitsOf(right)) <= 1;

type Working = Omit<Extract<Inference, { kind: 'worked-out' }>, 'kind'>;

/** A term that is worked out `from` another, at the place where it was `read`, if it was. */
function worked(from: Candidate, value: string, working: Working, read?: Candidate): Candidate {
  const { evidence, ...place } = read ?? { source: from.source, text: '', evidence: { clue: from.evidence.clue } };
  const inferred = { kind: 'worked-out', ...working } as const;
  return { ...place, value, evidence: { ...evidence, legibility: 1, read: undefined, readings: undefined, inferred } };
}

/** What a discount in percent leaves of a price. */
const discounted = (price: string, { discount }: LineCandidate): string =>
  discount ? subtract(price, percentOf(price, absolute(discount.value))) : price;

/** The row with its product for its amount, where OCR lost or misread that. Only the rows' sum can bear it out. */
export function withProduct(line: LineCandidate): LineCandidate {
  const { quantity, unitPrice, amount } = line;
  if (!quantity || unitPrice?.source !== 'ocr') return line;
  const product = rounded(
    multiply(quantity.value, discounted(unitPrice.value, line)),
    Math.max(2, decimals(amount?.value ?? '')),
  );
  return {
    ...line,
    amount: worked(unitPrice, product, { by: 'product', terms: [quantity.value, unitPrice.value] }, amount),
  };
}

function withTerm(line: LineCandidate, term: Term, product: Candidate): LineCandidate | undefined {
  const [read, other] = [line[term], line[term === 'quantity' ? 'unitPrice' : 'quantity']];
  const divisor = other && discounted(other.value, line);
  if (!other || !divisor || isZero(divisor) || isZero(product.value)) return undefined;
  const places =
    term === 'unitPrice' ? Math.max(decimals(product.value), decimals(read?.value ?? '')) : decimals(read?.value ?? '');
  const value = quotient(absolute(product.value), absolute(divisor), places);
  const mended = {
    ...line,
    [term]: worked(product, value, { by: 'quotient', terms: [product.value, other.value] }, read),
  };
  const plausible = read ? isSlipOf(read.value, value) : term === 'unitPrice' || value.length <= LONGEST_COUNT;
  return plausible && !isZero(value) && rowProof(figuresOf(mended))?.exact ? mended : undefined;
}

/**
 * Mends a row that OCR read, where it lacks a term that the usual row has or does not multiply out. `sound` says that
 * the rows' sum bears the amounts out: without that no digit is changed, and what is worked out is for a person to check.
 */
function mendRow(line: LineCandidate, usual: Term[], sound: boolean): LineCandidate {
  const product = line.netAmount ?? line.amount;
  if (product?.source !== 'ocr' || isProven(line)) return line;
  const [best, rival] = TERMS.filter((term) => line[term] ?? usual.includes(term))
    .sort((a, b) => (line[a]?.evidence.legibility ?? 0) - (line[b]?.evidence.legibility ?? 0))
    .flatMap((term) => {
      const mended = withTerm(line, term, product)?.[term];
      return mended ? { term, mended } : [];
    });
  // A figure that was read well is left as it is printed: some invoices really do not add up.
  const read = best && line[best.term];
  const misread =
    !read ||
    (!charactersGround(read.evidence) &&
      ((sound && read.evidence.legibility < LEAST.wellRead) || digitsOf(read.value) === digitsOf(best.mended.value)));
  if (!best || !misread) return line;
  const { inferred } = best.mended.evidence;
  const isOpen = inferred?.kind === 'worked-out' && (!sound || rival);
  return {
    ...line,
    [best.term]: isOpen ? withEvidence(best.mended, { inferred: { ...inferred, unconfirmed: true } }) : best.mended,
  };
}

export function mendRows(lines: LineCandidate[], sound: boolean): LineCandidate[] {
  const usual = TERMS.filter((term) => 2 * lines.filter((line) => line[term]).length >= lines.length);
  return lines.map((line) => mendRow(line, usual, sound));
}
