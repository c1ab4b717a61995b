import type { Document, TextLine } from '../../annotate/document';
import { isClearParty } from '../../decide/value';
import { isPlaceholder } from '../../locale/identifiers';
import { blankOut, silhouette } from '../../locale/text';
import { centreX, centreY } from '../../model/box';
import type { FieldName } from '../../model/fields';
import { isVouched, type Finding, type Invoice, type Value } from '../../model/invoice';
import type { Company, Likeness, Mark, Supplier } from '../../model/knowledge';
import type { PageLayout } from '../../model/page';
import { findPrinted, isAlike, keyOf } from '../printed';
import { boxOfSpans } from './surroundings';

const WEIGHT: Record<Mark['kind'], number> = { name: 2, taxId: 2, iban: 2, contact: 1, address: 1 };
/** A supplier is recognised from this share of its marks' weight, and surely from this weight. */
const [ENOUGH, SURE] = [0.5, 3];
/** The shares of the first page's height where the letterhead ends and the footer starts. */
const [HEAD, FOOT] = [0.16, 0.88];
/** With too few marks, this many words of the letterhead must be known, and this share of them be there. */
const [LEAST_WORDS, SAME_WORDS] = [4, 0.8];
/** The share of the other party's marks that must be there, where its name is. */
const WITH_NAME = 0.7;
const MOST_WORDS = 40;
/** In shares of the page's width: how far a name may stand from where it stood. */
const [NAME_ACROSS, NAME_DOWN] = [0.12, 0.07];
/** In shares of the page's height: a party's details stand this far under its name at most. */
const BLOCK_REACH = 0.14;

const DETAILS = { address: 'address', vatId: 'taxId', companyId: 'taxId', email: 'contact', phone: 'contact' } as const;

/** Parties stand on the first two pages and the last. */
const partyPages = <Item>(pages: Item[]): Item[] => pages.filter((_, at) => at < 2 || at === pages.length - 1);
const partyLines = ({ pages }: Document): TextLine[] => partyPages(pages).flatMap(({ rows }) => rows.flat());

/** A number with a digit misread is another number, unless the slip is one of OCR's usual ones. */
function isPrinted(lines: TextLine[], { kind, text }: Mark): boolean {
  const key = silhouette(keyOf(text));
  return kind === 'name' || kind === 'address'
    ? findPrinted(lines, text).length > 0
    : findPrinted(lines, text, true).length > 0 ||
        lines.some((line) => line.search.tolerant && silhouette(keyOf(line.text)).includes(key));
}

const namesAt = (lines: TextLine[], name: string): Likeness['nameAt'] =>
  findPrinted(lines, name).map((spans) => {
    const [box, { width }] = [boxOfSpans(spans), spans[0].line.page];
    return [Number((centreX(box) / width).toFixed(3)), Number((centreY(box) / width).toFixed(3))];
  });

function letterheadOf({ pages: [page] }: Document): string[] {
  const words = (page?.rows.flat() ?? [])
    .filter(({ box }) => page && (box.bottom < HEAD * page.height || box.top > FOOT * page.height))
    .flatMap((line) => blankOut(line.text, [...line.captions, ...line.dates], ' ').match(/\p{L}{4,}/gu) ?? []);
  return [...new Set(words.map(keyOf))];
}

const standsUnder = ({ page, box }: Value, name: Finding): boolean =>
  page === name.page &&
  box !== undefined &&
  name.box !== undefined &&
  Math.abs(box[1] - name.box[1] - BLOCK_REACH / 2) < BLOCK_REACH * 0.6 &&
  Math.abs(box[0] - name.box[0]) < 0.25;

/**
 * What tells an invoice's seller. `read` is the invoice as it is read without corrections: where that took another
 * party for the seller, the details that stand with that party are not the seller's, whatever their fields say.
 */
export function likenessOf(
  document: Document,
  invoice: Invoice,
  read: Invoice,
  companies: Company[],
): Omit<Likeness, 'from'> {
  const lines = partyLines(document);
  const { fields } = invoice;
  const name = fields['seller.name'];
  const [key, misread] = [keyOf(name?.value ?? ''), read.fields['seller.name']];
  const displaced =
    misread && !key.includes(keyOf(misread.value)) && !keyOf(misread.value).includes(key) ? misread : undefined;
  const isSwapped = key !== '' && key === keyOf(read.fields['buyer.name']?.value ?? '');
  const markOf = (kind: Mark['kind'], value?: Finding): Mark[] =>
    value && keyOf(value.value).length >= (kind === 'name' ? 2 : 6) && !isPlaceholder(value.value)
      ? [{ kind, text: value.value }]
      : [];
  const [own, other] = [
    [...markOf('name', name), ...markOf('iban', fields.iban)],
    markOf('name', isSwapped ? misread : fields['buyer.name']),
  ];
  if (displaced && !isSwapped) other.push(...markOf('name', displaced));
  for (const [detail, kind] of [...Object.entries(DETAILS), ['website', 'contact'] as const]) {
    const [sellers, buyers] = ['seller', 'buyer'].map((party) => fields[`${party}.${detail}` as FieldName]);
    const isSuspect = sellers && !isVouched(sellers) && displaced && standsUnder(sellers, displaced);
    (isSuspect ? other : own).push(...markOf(kind, sellers));
    (isSwapped && !isVouched(buyers) && name && buyers && standsUnder(buyers, name) ? own : other).push(
      ...markOf(kind, buyers),
    );
  }
  // An invoice that one of the user's companies issued is known by that company.
  const foreign = companies.filter((company) => !company.issues || keyOf(company.name) !== key);
  const barred = new Set(foreign.flatMap((company) => [company.name, ...company.ids]).map(keyOf));
  const others = other.filter((mark) => isPrinted(lines, mark) && keyOf(mark.text) !== key);
  const buyer = fields['buyer.name'];
  const isSettled =
    (!displaced && [name, buyer].some((value) => isVouched(value) || value?.status === 'verified')) ||
    (!displaced && isClearParty(buyer)) ||
    barred.has(keyOf(buyer?.value ?? ''));
  const isNamePrinted = name !== undefined && isPrinted(lines, { kind: 'name', text: name.value });
  const theirs = [...others.map(({ text }) => keyOf(text)), ...barred].join(' ');
  return {
    marks: own.filter(
      (mark) =>
        isPrinted(lines, mark) && !barred.has(keyOf(mark.text)) && !others.some(({ text }) => text === mark.text),
    ),
    otherMarks: isSettled || (isVouched(name) && isNamePrinted) ? [] : others,
    ...(!isNamePrinted && { readAs: misread?.value ?? '' }),
    nameAt: namesAt(lines, name?.value ?? '').slice(0, 6),
    letterhead: letterheadOf(document)
      .filter((word) => !theirs.includes(word))
      .slice(0, MOST_WORDS),
  };
}

const weightOf = (marks: Mark[]): number => marks.reduce((sum, { kind }) => sum + WEIGHT[kind], 0);

/** How much of a likeness a document bears: 0 where it is another supplier's. */
function resemblance(document: Document, { marks, otherMarks, readAs, nameAt, letterhead }: Likeness): number {
  const lines = partyLines(document);
  const found = marks.filter((mark) => isPrinted(lines, mark));
  const has = (kind: Mark['kind']): boolean => found.some((mark) => mark.kind === kind);
  const lacks = (kind: Mark['kind']): boolean => !has(kind) && marks.some((mark) => mark.kind === kind);
  const isScan = lines.some(({ search }) => search.tolerant);
  const weight = weightOf(found);
  if (weight < ENOUGH * weightOf(marks)) return 0;
  // Firms of one group share an address, an account and half a name, but no tax number. A scan may have it misread.
  const taxIds = marks.filter(({ kind }) => kind === 'taxId');
  if (lacks('taxId') && !(isScan && taxIds.some(({ text }) => findPrinted(lines, text).length > 0))) {
    if (!isScan || !has('name') || !has('iban')) return 0;
  }
  if (lacks('name') && !(has('taxId') && (has('iban') || (isScan && weight > SURE)))) return 0;
  // Firms may share an account too, as those that sell their claims do. What stood for the name must then be there.
  if (readAs && !has('taxId') && !isScan && findPrinted(lines, readAs).length === 0) return 0;
  if (!has('iban')) {
    // A supplier may be a customer too, and is then named elsewhere on the page.
    const name = found.find(({ kind }) => kind === 'name');
    const isInPlace = ([x, y]: [number, number]): boolean =>
      nameAt.some(
        ([oldX, oldY]) =>
          Math.abs(x - oldX) < NAME_ACROSS && (Math.abs(y - oldY) < NAME_DOWN || Math.min(y, oldY) > 0.6),
      );
    if (name && !namesAt(lines, name.text).some(isInPlace)) return 0;
    // What was taken for the seller may be the buyer, whom all suppliers name.
    const others = otherMarks.filter((mark) => isPrinted(lines, mark));
    // With their name there, one of their details may have been misread, and on a scan all of them.
    const needed = others.some(({ kind }) => kind === 'name') ? (isScan ? 0 : WITH_NAME) : SAME_WORDS;
    if (weightOf(others) < needed * weightOf(otherMarks)) return 0;
  }
  if (weight >= WEIGHT.name) return weight;
  const words = new Set(letterheadOf(document).map(silhouette));
  const known = letterhead.filter((word) => words.has(silhouette(word)));
  return known.length >= LEAST_WORDS && known.length >= SAME_WORDS * letterhead.length ? weight + 0.5 : 0;
}

/** The suppliers that are worth a closer look, told from the bare words. */
export function shortlist(pages: PageLayout[], suppliers: Supplier[]): Supplier[] {
  if (suppliers.length === 0) return [];
  const lines = partyPages(pages.filter(({ words }) => words.length > 0)).flatMap(({ blocks }) =>
    blocks.flatMap((block) => block.lines),
  );
  const sheet = silhouette(keyOf(lines.map(({ text }) => text).join('')));
  const isOn = (text: string): boolean => sheet.includes(silhouette(keyOf(text)));
  return suppliers.filter(({ likenesses }) =>
    likenesses.some(
      ({ marks, letterhead }) =>
        marks.some(({ text }) => isOn(text)) ||
        letterhead.filter(isOn).length >= Math.max(LEAST_WORDS, ENOUGH * letterhead.length),
    ),
  );
}

export interface Recognition {
  supplier: Supplier;
  /** Several marks tell it, and no other supplier fits as well. */
  sure: boolean;
}

/** The supplier that a document is from, among those that are remembered. */
export function recognise(document: Document, suppliers: Supplier[]): Recognition | undefined {
  const [best, next] = suppliers
    .map((supplier) => ({
      supplier,
      weight: Math.max(0, ...supplier.likenesses.map((one) => resemblance(document, one))),
    }))
    .filter(({ weight }) => weight > 0)
    .reverse()
    .sort((a, b) => b.weight - a.weight);
  return best && { supplier: best.supplier, sure: best.weight >= SURE && best.weight > (next?.weight ?? 0) };
}

/**
 * An invoice that does not print a supplier's name, and is `read` with a seller of another, is not that supplier's. Its
 * tax number outweighs all but a plain name in the place of the known one, as the firms of a tax group have.
 */
export function namesAnother(document: Document, { name, likenesses }: Supplier, read: Invoice): boolean {
  const seller = read.fields['seller.name'];
  if (!seller || (seller.status === 'check' && !isClearParty(seller))) return false;
  // Version 1 may have kept nothing of the name that a typed one replaced.
  if (likenesses.some((one) => one.readAs === undefined && one.nameAt.length + one.otherMarks.length === 0))
    return false;
  const [lines, marks] = [partyLines(document), likenesses.flatMap((likeness) => likeness.marks)];
  const has = (kind: Mark['kind']): boolean => marks.some((mark) => mark.kind === kind && isPrinted(lines, mark));
  const hadName = marks.some(({ kind }) => kind === 'name') || likenesses.some(({ readAs }) => readAs);
  const isPlain = seller.source === 'text' && seller.status !== 'check' && isClearParty(seller);
  if (has('name') || (has('taxId') && !(hadName && isPlain))) return false;
  const key = keyOf(seller.value);
  return !likenesses
    .flatMap(({ readAs = '', otherMarks }) => [name, readAs, ...otherMarks.map(({ text }) => text)].map(keyOf))
    .some(
      (known) =>
        known !== '' && (known.includes(key) || key.includes(known) || isAlike(known, key, seller.source === 'ocr')),
    );
}
