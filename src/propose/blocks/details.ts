import { captioned, findText, inText, type Finder } from '../../annotate/captioned';
import type { Document, TextLine } from '../../annotate/document';
import { candidateAt, spanOf, textOf, type Span } from '../../annotate/span';
import { COLUMNS } from '../../locale/books';
import { isCheckedId } from '../../locale/check-digits';
import { BARE_TAX_IDS, compact, findPhones, findTaxIds, isPlaceholder } from '../../locale/identifiers';
import { changesDigit, repairSlip } from '../../locale/slips';
import { findAll, overlaps } from '../../locale/text';
import { height, overlapX } from '../../model/box';
import type { Candidate, FieldCandidate } from '../../model/candidate';
import { FIELDS, type FieldName } from '../../model/fields';
import type { Casting } from './roles';

type DetailKey =
  'vatId' | 'companyId' | 'activityCode' | 'registry' | 'contact' | 'email' | 'phone' | 'fax' | 'website';

interface Detail {
  key: DetailKey;
  span: Span;
  /** The line that says whose it is: its caption's, where it has one. */
  anchor: TextLine;
  candidate: Candidate;
  buyers?: boolean;
}

/** The town of a register or a tax office: a few words, with no number. */
const TOWN = /^\p{L}{2}[\p{L}'’.-]*(?: (?!HR[AB]\b|[A-Z]\b ?\d)\p{L}[\p{L}'’.-]*){0,3}/u;

const isHeading = (text: string): boolean => COLUMNS.lookUp(text).length > 0;

const FINDERS: Partial<Record<DetailKey, Finder>> = {
  vatId: inText(findTaxIds),
  companyId: inText(findTaxIds),
  activityCode: inText((text) =>
    findAll(text, /\b\d\d\.?\d\d ?\.?(?:[A-Z]|\d\d)\b/g, ([all]) => all.replaceAll(' ', '')),
  ),
  registry: (span) =>
    findText(span).flatMap(({ start, value }) =>
      (TOWN.exec(value) ?? []).slice(0, 1).map((town) => ({ start, end: start + town.length, value: town })),
    ),
  // A sentence goes on in small letters, as in "contact us", and a heading may have only headings beside it.
  contact: (span) =>
    findText(span).filter(({ value }) => /^\p{Lu}[^\d@]*$/u.test(value) && (span.start > 0 || !isHeading(value))),
  phone: inText(findPhones),
  fax: inText(findPhones),
};

/** The score of a detail that only its shape gives away. */
const BY_SHAPE = 0.75;
/** The least score of one that has both its shape and a caption. */
const BORNE_OUT = 0.9;
/** Characters that are read with this confidence are legible. */
const LEGIBLE = 0.9;
/** Factors by how a detail is tied to its party: in its block, near it, or not at all. */
const [INSIDE, NEAR, LOOSE, LEFT_OVER] = [1, 0.85, 0.7, 0.5];
/** A casting with this score leads every other party by several cues. */
const UNRIVALLED = 0.95;
/** In heights of the text: how far under a party's block its details may still stand. */
const REACH = 7;
/** Sellers print their own in a box of references, which often stands below the buyer's address. */
const WAYS_TO_REACH: DetailKey[] = ['contact', 'email', 'phone'];

function withCheckDigits(detail: Detail, country?: string): Detail {
  const { candidate, key } = detail;
  if (key !== 'vatId' && key !== 'companyId') return detail;
  const id = compact(candidate.value);
  const passes = (text: string): boolean => isCheckedId(text, country);
  // One check digit lets one misreading in ten through, so it proves a scan's characters only where they are legible.
  if (passes(id))
    return candidate.legibility < LEGIBLE
      ? detail
      : { ...detail, candidate: { ...candidate, proof: 'its check digits hold', doubt: undefined } };
  const repaired =
    candidate.source === 'ocr' && /[OQILZSB]/.test(id.replace(/^[A-Z]{2}/, '')) ? repairSlip(id, passes) : undefined;
  return repaired
    ? {
        ...detail,
        candidate: {
          ...candidate,
          value: repaired,
          derived: true,
          evidence: `${candidate.evidence}; repaired by its check digits`,
          ...(changesDigit(id, repaired) && { doubt: 'One digit was changed to pass its check digits' }),
        },
      }
    : detail;
}

function bareNumbers({ lines, usage: { country = '' } }: Document, found: Detail[]): Detail[] {
  const shape = BARE_TAX_IDS[country];
  if (!shape || found.some(({ key }) => key === 'vatId')) return [];
  return lines.flatMap((line) =>
    findAll(line.text, shape, ([all]) => (isCheckedId(compact(all), country) ? compact(all) : undefined)).map(
      (match) => {
        const span = spanOf(line, match);
        return {
          key: 'vatId' as const,
          span,
          anchor: line,
          candidate: candidateAt([span], match.value, { score: BY_SHAPE, evidence: 'It has the form of a tax number' }),
        };
      },
    ),
  );
}

/** "RCS Lyon" is a value with its first word; "Tax office: Konak" is not. */
const isNamedIn = (key: DetailKey, caption: Span, value: Span): boolean =>
  key === 'registry' &&
  caption.line === value.line &&
  /^\.? $/.test(value.line.text.slice(caption.end, value.start)) &&
  caption.line.search.languages?.[0] !== 'tr';

function detailsOf(document: Document): Detail[] {
  const named = (key: DetailKey, find: Finder, buyers = false): Detail[] =>
    captioned(document, buyers ? 'buyerVatId' : key, find).map(({ span, caption, match, score, evidence, sure }) => ({
      key,
      span,
      buyers,
      anchor: caption.line,
      candidate: candidateAt(
        [span],
        isNamedIn(key, caption, span) ? `${textOf(caption)} ${match.value}` : match.value,
        {
          score,
          evidence,
          sureRole:
            sure && key !== 'registry' && key !== 'contact' && !/^ ?[A-Z\d/]\b/.test(span.line.text.slice(span.end)),
        },
      ),
    }));
  const found = [
    ...(Object.entries(FINDERS) as [DetailKey, Finder][]).flatMap(([key, find]) => named(key, find)),
    ...named('vatId', inText(findTaxIds), true),
  ];
  const shapes = [
    ['vatId', 'vatNumbers', 'a VAT number'],
    ['email', 'emails', 'an e-mail address'],
    ['website', 'websites', 'a web address'],
  ] as const;
  const shaped = document.lines.flatMap((line) =>
    shapes.flatMap(([key, annotation, name]) =>
      line[annotation].flatMap((match): Detail[] => {
        const caption = found.find(
          (detail) => detail.key === key && detail.span.line === line && overlaps(detail.span, match),
        );
        // The shape bears out a caption that is weak by itself.
        if (caption) caption.candidate.score = Math.max(caption.candidate.score, BORNE_OUT);
        const span = spanOf(line, match);
        return caption
          ? []
          : [
              {
                key,
                span,
                anchor: line,
                candidate: candidateAt([span], match.value, {
                  score: BY_SHAPE,
                  evidence: `It has the form of ${name}`,
                  sureRole: key !== 'vatId',
                }),
              },
            ];
      }),
    ),
  );
  return [...found, ...shaped, ...bareNumbers(document, found)]
    .filter(({ candidate }) => !isPlaceholder(candidate.value))
    .map((detail) => withCheckDigits(detail, document.usage.country));
}

function ownerOf({ anchor, span }: Detail, castings: Casting[]): { casting?: Casting; tie: number } {
  const inside = castings.find(({ party }) =>
    party.pieces.some((piece) => piece.line === anchor && (piece.line !== span.line || piece.end > span.start)),
  );
  if (inside) return { casting: inside, tie: INSIDE };
  const distances = castings.flatMap((casting) => {
    const lines = casting.party.pieces.map(({ line }) => line).filter(({ page }) => page === anchor.page);
    const [top, last] = [lines[0], lines.findLast(({ box }) => box.top <= anchor.box.top)];
    const reach = { ...anchor.box, left: anchor.box.left - 2 * height(anchor.box) };
    return top && last && lines.some(({ box }) => overlapX(box, reach) > 0)
      ? [{ casting, gap: (anchor.box.top - last.box.bottom) / height(anchor.box) }]
      : [];
  });
  const [nearest] = distances.filter(({ gap }) => gap < REACH).sort((a, b) => a.gap - b.gap);
  return nearest ? { casting: nearest.casting, tie: NEAR } : { tie: LOOSE };
}

/** Tax numbers, addresses and the like, each given to the party that it stands with. A loose one is the seller's. */
export function details(document: Document, castings: Casting[]): FieldCandidate[] {
  const found = detailsOf(document);
  const isBuyers = (detail: Detail): boolean =>
    Boolean(detail.buyers) || ownerOf(detail, castings).casting?.role === 'buyer';
  const vatIds = found.filter(({ key }) => key === 'vatId');
  const buyerIsSure = castings.some(({ role, sure }) => role === 'buyer' && sure);
  // With the buyer under its heading, and no third party near the seller's cues, the other block can only be the seller's.
  const isSure = ({ role, sure, score }: Casting): boolean =>
    sure || (role === 'seller' && buyerIsSure && score >= UNRIVALLED);
  // Where the buyer plainly has a VAT number of its own, the one other is the seller's.
  const accountedFor =
    vatIds.some(isBuyers) && buyerIsSure && new Set(vatIds.map(({ candidate }) => candidate.value)).size === 2;
  return found.flatMap((detail, order) => {
    const { key, candidate, buyers } = detail;
    const { casting, tie } = ownerOf(detail, castings);
    const owner = buyers || (casting && casting.role !== 'seller') ? 'buyer' : 'seller';
    const sureRole =
      candidate.sureRole &&
      (buyers ||
        (key === 'vatId' && owner === 'seller' && accountedFor) ||
        (tie === INSIDE && casting?.role === owner && isSure(casting)));
    const score = candidate.score * (buyers ? INSIDE : tie) - order / 1e4;
    const evidence = casting && !buyers ? `${candidate.evidence}, with the ${owner}’s address` : candidate.evidence;
    const isAdrift = owner === 'buyer' && tie === NEAR && WAYS_TO_REACH.includes(key);
    const doubt =
      candidate.doubt ?? (isAdrift ? 'It stands below the buyer’s address, but may be the seller’s' : undefined);
    const own = { field: `${owner}.${key}`, ...candidate, score, evidence, sureRole, doubt };
    // A tax number that the seller's own one displaces is the buyer's.
    const spare =
      owner === 'seller' && key === 'vatId' && tie !== INSIDE
        ? [{ ...own, field: 'buyer.vatId', score: candidate.score * LEFT_OVER, sureRole: false }]
        : [];
    return [own, ...spare].filter((option): option is typeof option & { field: FieldName } => option.field in FIELDS);
  });
}
