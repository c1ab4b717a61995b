import { isCaption } from '../../annotate/captioned';
import type { Caption, TextLine } from '../../annotate/document';
import { hasMoney, isMoney } from '../../annotate/money';
import { letterCount, textOf, trimmed, type Span } from '../../annotate/span';
import { addressPart, hasPostcodeOf } from '../../locale/addresses';
import { COLUMNS, COUNTRIES, LEGAL_FORMS, PROSE, SALUTATIONS, TITLES } from '../../locale/books';
import { isLeadingForm, isPlainShortForm } from '../../locale/legal-forms';
import { meaningOf } from '../../locale/phrase-book';
import { mendAbbreviations } from '../../locale/slips';
import { blankOut, fold, overlaps, type Stretch } from '../../locale/text';
import type { CaptionKey } from '../../locale/vocabulary';
import type { PartyRole } from '../../model/party';

export type PieceKind =
  | 'heading'
  | 'organisation'
  /** Words that could be a name, a department or a town. */
  | 'words'
  | 'street'
  | 'place'
  | 'postcode'
  | 'hint'
  | 'country'
  /** A phone number, tax number or the like, with its caption. */
  | 'detail'
  /** A caption of a name or an address, whose value follows. */
  | 'lead'
  | 'other';

/** A part of a line, annotated with what it may be in a party's block. */
export interface Piece extends Span {
  kind: PieceKind;
  heading?: { role: Exclude<(typeof ROLES)[number], 'accountHolder'> | 'payee'; weak: boolean };
}

export const is = (piece: Piece | undefined, ...kinds: PieceKind[]): boolean =>
  piece !== undefined && kinds.includes(piece.kind);

const DETAILS: CaptionKey[] = [
  'vatId',
  'buyerVatId',
  'companyId',
  'activityCode',
  'registry',
  'contact',
  'email',
  'phone',
  'fax',
  'website',
  'customerNumber',
];
const SEPARATOR =
  /\s*(?=\([^()]*\d{3})|\s*# ?\d{5,}\s*|\s*[•·∙|●▪■♦◦;]\s*|(?<!\s[A-Z]{1,2}(?=\s[-–]\s\d{4}))\s[-–—*/]\s|,\s+|(?<!\d),|,(?!\d{2,3}\b)/g;
/** In India a firm is addressed as "M/s", whatever its legal form. */
export const MESSRS = /^M\/s\b\.? ?\p{Lu}/iu;
/** A name has at most this many words. */
const LONGEST_NAME = 12;
const LONGEST_LABEL = 5;

/** Whether a text ends in a legal form, or starts with one as some countries' names do. */
export function hasLegalForm(text: string, tolerant = false): boolean {
  const bare = mendAbbreviations(text).replace(/\s*\([^()]*\)?$/, '');
  return LEGAL_FORMS.find(bare, { tolerant }).some(({ start, end, approximate }) => {
    const form = bare.slice(start, end);
    const last = letterCount(bare.slice(end)) === 0 && !/\d/.test(bare.slice(end));
    const length = fold(form).length;
    if (approximate) return last && start > 0 && length > 4;
    const isBeforeName =
      length > 2 || (form === form.toUpperCase() && /^\.? (?:["“„«']|\p{Lu}\p{Ll})/u.test(bare.slice(end)));
    if (start === 0 && isBeforeName && isLeadingForm(form)) return true;
    if (length <= 2)
      return (
        last &&
        start > 0 &&
        (/[./]/.test(bare.slice(start)) ||
          (form === form.toUpperCase() && (bare !== bare.toUpperCase() || isPlainShortForm(form))))
      );
    return last || length >= 4;
  });
}

const isLegalFormAlone = (text: string): boolean => LEGAL_FORMS.lookUp(text).length > 0 && !/^[A-Z]{2}$/.test(text);

function isProse(span: Span): boolean {
  const text = textOf(span);
  const words = text.split(' ');
  const frequent = PROSE.find(text, { languages: span.line.search.languages }).length;
  const lowerCase = words.filter((word) => /^\p{Ll}/u.test(word)).length;
  if (words.length <= LONGEST_LABEL && /\d\w?$/.test(text) && /^\p{Lu}/u.test(text)) return false;
  return (
    words.length > LONGEST_NAME ||
    /[!?]$/.test(text) ||
    (frequent >= 2 && (lowerCase >= 3 || frequent >= words.length / 2)) ||
    (lowerCase >= 4 && frequent >= 1)
  );
}

function kindOf(span: Span): PieceKind {
  const { line } = span;
  const text = textOf(span);
  const inside = (stretch: Stretch): boolean => overlaps(stretch, span);
  // A road's kilometre has decimals, as money has, but a postcode and a town follow it.
  const isMilestone = ({ start, end }: Stretch): boolean =>
    start > span.start && hasPostcodeOf(line.text.slice(end, span.end), line.country);
  if (/^[+(]?[\d ().-]{9,}$/.test(text) && !/^\d{5}-\d{4}$/.test(text)) return 'detail';
  if (
    line.dates.some(inside) ||
    line.numbers.some(
      (number) => inside(number) && isMoney(line, number) && !number.ambiguous && !isMilestone(number),
    ) ||
    isProse(span)
  )
    return 'other';
  if (COUNTRIES.lookUp(text).length > 0) return 'country';
  const part = addressPart(text, line.search.languages ?? [], line.country);
  if (MESSRS.test(text)) return 'organisation';
  if (hasLegalForm(text, line.search.tolerant) && (part !== 'place' || !/\d{4}/.test(text))) return 'organisation';
  const titled = TITLES.find(text, line.search).some(
    ({ start, end, meanings }) =>
      (start === 0 || end === text.length) && meanings.some(({ weak }) => !weak || start > 0),
  );
  if (titled && part !== 'street' && (part !== 'place' || /^\S+ \d+$/.test(text))) return 'other';
  if (part) return part;
  const covered = (hits: Stretch[]): boolean =>
    hits.reduce((count, { start, end }) => count + letterCount(text.slice(start, end)), 0) >= 0.75 * letterCount(text);
  const wording = [
    TITLES.find(text, line.search),
    COLUMNS.find(text, line.search),
    SALUTATIONS.find(text),
    line.captions
      .filter((hit) => inside(hit) && !(meaningOf(hit, 'address') && text.includes(' ')))
      .map(({ start, end }) => ({ start: start - span.start, end: end - span.start })),
  ];
  return letterCount(text) < 2 ||
    (wording.some(covered) && line.text.charAt(span.end) !== ',') ||
    /\d{4}|:/.test(text) ||
    line.text.charAt(span.end) === ':'
    ? 'other'
    : 'words';
}

/** A sender's line may have nothing but a space between the firm's legal form and its address. */
function firmAndAddress(span: Span): Span[] {
  const text = textOf(span);
  const form = /\d/.test(text)
    ? LEGAL_FORMS.find(text).findLast(({ start, end }) => start > 0 && end - start > 2)
    : undefined;
  if (!form || /\d/.test(text.slice(0, form.start))) return [span];
  const rest = trimmed({ ...span, start: span.start + form.end });
  const part = addressPart(textOf(rest), span.line.search.languages ?? []);
  return part === 'street' || part === 'place' ? [{ ...span, end: span.start + form.end }, rest] : [span];
}

/** The free text of a line, cut at its separators. A legal form stays with the name before its comma. */
function cutUp(span: Span): Piece[] {
  const { line } = span;
  const spans: Span[] = [];
  let start = span.start;
  for (const { index, 0: separator } of [
    ...blankOut(line.text, line.dates).slice(span.start, span.end).matchAll(SEPARATOR),
    { index: span.end - span.start, 0: '' },
  ]) {
    const part = trimmed({ line, start, end: span.start + index });
    const last = spans.at(-1);
    if (last && isLegalFormAlone(textOf(part))) last.end = part.end;
    else if (part.end > part.start) spans.push(part);
    start = span.start + index + separator.length;
  }
  if (isProse(span) && spans.some(isProse)) return [{ ...span, kind: 'other' }];
  return spans.flatMap(firmAndAddress).map((part, at, parts) => {
    const [kind, before] = [kindOf(part), parts[at - 1]];
    const houseNumber =
      kind === 'postcode' &&
      part.end - part.start === 4 &&
      before &&
      kindOf(before) === 'hint' &&
      !/\d/.test(textOf(before));
    return { ...part, kind: houseNumber ? 'hint' : kind };
  });
}

const ROLES = ['seller', 'buyer', 'delivery', 'bank', 'carrier', 'accountHolder'] as const;
type Mark = Stretch & Pick<Piece, 'kind' | 'heading'>;

function headingOf(hit: Caption): Piece['heading'] {
  const meaning = meaningOf(hit, ...ROLES);
  return (
    meaning && {
      role: meaning.key === 'accountHolder' ? 'payee' : (meaning.key as PartyRole | 'bank' | 'carrier'),
      weak: meaning.weak,
    }
  );
}

/** A label of a few words that starts a line and ends in a colon is read as a whole: "Name of the buyer:". */
function leadingLabel(line: TextLine): Mark | undefined {
  const end = /^[^\d:,|]{2,40}?(?= ?:)/.exec(line.text)?.[0].length;
  if (
    end === undefined ||
    line.text.slice(0, end).split(' ').length > LONGEST_LABEL ||
    hasLegalForm(line.text.slice(0, line.captions[0]?.start).trim())
  )
    return undefined;
  if (/^no:\d/i.test(line.text)) return undefined;
  if (
    addressPart(line.text.slice(0, end), line.search.languages ?? []) &&
    !line.captions.some(({ start }) => start === 0)
  )
    return undefined;
  const hits = line.captions.filter((hit) => hit.end <= end);
  const whole = letterCount(blankOut(line.text, hits).slice(0, end)) === 0;
  const has = (...keys: CaptionKey[]): boolean =>
    hits.some((hit) => meaningOf(hit, ...keys)?.weak === false || (whole && meaningOf(hit, ...keys)));
  const heading = hits.map(headingOf).find((role) => role && (whole || !role.weak));
  const named = hits.every(
    (hit) => meaningOf(hit, ...ROLES, 'name', 'address') ?? hit.meanings.every(({ weak }) => weak),
  );
  if (heading && named && !/^ ?: ?\d[\d ]*$/.test(line.text.slice(end)))
    return { start: 0, end, kind: 'heading', heading };
  return { start: 0, end, kind: has(...DETAILS) ? 'detail' : has('name', 'address') && named ? 'lead' : 'other' };
}

/** What a caption opens in a line, where it is one that structures a party's block. */
function opening(line: TextLine, hit: Caption): Pick<Piece, 'kind' | 'heading'> | undefined {
  if (!isCaption(line, hit)) return undefined;
  const [before, after] = [line.text.slice(0, hit.start), line.text.slice(hit.end)];
  const first = !/[\p{L}\d]/u.test(
    blankOut(
      before,
      line.captions.filter(({ end }) => end <= hit.start),
    ),
  );
  const colon = /^[ .)]*:/.test(after);
  const closed = colon || !/[\p{L}\d]/u.test(blankOut(line.text, line.captions).slice(hit.end));
  const valued = /^[ .#°-]*(?:[A-Z]{1,3}[ -]?)?[+(\d]/.test(after);
  const heading = headingOf(hit);
  // "Bill to" may run straight into a name, and any heading into a legal form; a single word such as "Customer" may be part of one.
  const isBeforeForm = LEGAL_FORMS.find(after).some(
    ({ start, end }) => start === 1 && end > 3 && /\p{L}/u.test(after.slice(end)),
  );
  const phrase = (/\s/.test(line.text.slice(hit.start, hit.end)) || isBeforeForm) && /^ \p{Lu}/u.test(after);
  if (heading && !(colon && /^\W*\d[\d ]*$/.test(after)) && first && (closed || (!heading.weak && phrase)))
    return { kind: 'heading', heading };
  const lead = meaningOf(hit, 'name', 'address');
  if (lead && (colon || (first && (closed || (!lead.weak && hit.start === 0 && /^ \S+ \S/.test(after))))))
    return { kind: 'lead' };
  const detail = meaningOf(hit, ...DETAILS);
  if (
    detail &&
    (colon ||
      (valued && !(detail.weak && (heading || hit.end - hit.start === 1))) ||
      (first &&
        (!detail.weak || !heading) &&
        (closed || (!detail.weak && (detail.key !== 'website' || after.length < 4)))))
  )
    return { kind: 'detail' };
  const strong = (!heading || colon) && hit.meanings.some(({ weak }) => !weak);
  return strong &&
    (colon || (valued && addressPart(line.text.slice(hit.start), line.search.languages ?? []) !== 'street'))
    ? { kind: 'other' }
    : undefined;
}

/** A row with this many cells of bare figures, or more column headings, belongs to a table, and holds no party. */
const TABLE_FIGURES = 2;

export function isInTable(line: TextLine): boolean {
  const row = line.page.rows[line.row] ?? [];
  const figures = row.filter((other) => other.numbers.length > 0 && letterCount(other.text) <= 3);
  const headings = row.filter(({ text, search }) => COLUMNS.lookUp(text, search).length > 0);
  return headings.length > TABLE_FIGURES || (figures.length >= TABLE_FIGURES && figures.some(hasMoney));
}

/** A line as pieces, from left to right. */
export function piecesOfLine(line: TextLine): Piece[] {
  if (isInTable(line)) return [{ line, start: 0, end: line.text.length, kind: 'other' }];
  const label = leadingLabel(line);
  // A firm may be named after its domain: "Alder.com Ltd".
  const websites = line.websites.filter(
    ({ start, end }) =>
      start > 0 || !/^ \p{L}/u.test(line.text.slice(end)) || !hasLegalForm(line.text, line.search.tolerant),
  );
  const marks: Mark[] = [
    ...(label ? [label] : []),
    ...[...line.emails, ...websites, ...line.vatNumbers].map((match) => ({ ...match, kind: 'detail' as const })),
    ...line.ibans.map((match) => ({ ...match, kind: 'other' as const })),
    ...line.captions.flatMap((hit) => {
      const opened = hit.start >= (label?.end ?? 0) && opening(line, hit);
      return opened ? [{ start: hit.start, end: hit.end, ...opened }] : [];
    }),
  ].sort((a, b) => a.start - b.start);
  const pieces = cutUp({ line, start: 0, end: marks[0]?.start ?? line.text.length });
  marks.forEach(({ start, end, kind, heading }, at) => {
    const next = marks[at + 1]?.start ?? line.text.length;
    // A detail's value runs to the next separator or postcode; after a heading or a lead, the text is free.
    const value =
      kind === 'heading' || kind === 'lead'
        ? 0
        : line.text.slice(end, next).search(/[•·∙|●▪]|(?<=[\p{L}\d].*)\s[-–—]\s|(?<=\d{8}), (?=\d{5,6},? \p{L})|$/u);
    pieces.push({ line, start, end: end + value, kind, heading }, ...cutUp({ line, start: end + value, end: next }));
  });
  return pieces;
}
