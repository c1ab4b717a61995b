import { captioned, cued, findText, inText, type Finder } from '../../annotate/captioned';
import { findCode } from '../../annotate/codes';
import { cueIn } from '../../annotate/cues';
import type { Document, TextLine } from '../../annotate/document';
import { below, gapDown } from '../../annotate/neighbours';
import { spanOf, textOf, wordingOf, type Span } from '../../annotate/span';
import { COLUMNS } from '../../locale/books';
import { recordOf } from '../../locale/country-records';
import { compact, findPhones, findTaxIds, findVatNumbers, isPlaceholder } from '../../locale/identifiers';
import { findLastResorts, isCheckedId, type NationalNumber } from '../../locale/national-numbers';
import { changesDigit, repairSlip } from '../../locale/slips';
import { findAll, overlaps } from '../../locale/text';
import { height, overlapX } from '../../model/box';
import { withEvidence, type Candidate, type DetailCandidate, type PartyPrint } from '../../model/candidate';
import { isExclusive } from '../../model/evidence';
import type { DetailKey } from '../../model/party';
import { byCaption, byForm, candidateAt } from '../candidate';
import { nationalNumbersIn } from '../national-numbers';
import type { Party } from './parties';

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

/** A slash may join a tax number to another code, as Russia's INN to its KPP. */
const findVatId: Finder = (span) =>
  inText(findTaxIds)(span).map((id) => {
    const [head = '', ...rest] = id.value.split('/');
    const isJoined =
      rest.length === 1 &&
      !isCheckedId(id.value, span.line.country) &&
      recordOf(span.line.country)?.numbers?.some(
        ({ field, shape }) => field === 'vatId' && shape.exec(id.value)?.[0] === head,
      );
    return isJoined ? { start: id.start, end: span.line.text.indexOf('/', id.start), value: head } : id;
  });

const FINDERS: Partial<Record<DetailKey, Finder>> = {
  vatId: findVatId,
  // A register may put a letter before the number, which is no part of it.
  companyId: (span) =>
    inText(findTaxIds)(span).map(
      (id) => nationalNumbersIn(span.line).find(({ end, isChecked }) => isChecked && end === id.end) ?? id,
    ),
  activityCode: inText((text) =>
    findAll(text, /\b\d\d\.?\d\d(?: ?\.?(?:[A-Z]|\d\d)|\.?\d)?\b(?![./-]\d)/g, ([all]) => all.replaceAll(' ', '')),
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

/** In heights of the text: how far under a party's block its details may still stand. */
const REACH = 7;

function withCheckDigits(detail: Detail, country?: string): Detail {
  const { candidate, key } = detail;
  if (key !== 'vatId' && key !== 'companyId') return detail;
  const id = compact(candidate.value);
  const passes = (text: string): boolean => isCheckedId(text, country);
  if (passes(id) || passes(candidate.value))
    return { ...detail, candidate: withEvidence(candidate, { checkDigits: 'one-holds' }) };
  const value =
    candidate.source === 'ocr' && /[OQILZSB]/.test(id.replace(/^[A-Z]{2}/, '')) ? repairSlip(id, passes) : undefined;
  // A character may be lost at either end of a scanned number, whatever both readers make of the rest.
  if (!value)
    return candidate.source === 'ocr' ? { ...detail, candidate: withEvidence(candidate, { openEnded: true }) } : detail;
  const inferred = { kind: 'repair', digitChanged: changesDigit(id, value) } as const;
  return { ...detail, candidate: withEvidence({ ...candidate, value }, { inferred }) };
}

/** The numbers that the country records know, where no caption has given them. */
function national(document: Document, found: Detail[]): Detail[] {
  const { lines, usage } = document;
  const lacksVatId = !found.some(({ key }) => key === 'vatId');
  const isKnown = (line: TextLine, number: NationalNumber): boolean =>
    found.some(
      ({ key, span, candidate }) =>
        (span.line === line && overlaps(span, number) && key !== 'registry') ||
        (key === number.field && compact(candidate.value).includes(compact(number.value))),
    );
  return lines.flatMap((line) =>
    [...nationalNumbersIn(line), ...(lacksVatId ? findLastResorts(line.text, usage.country) : [])].flatMap((number) => {
      const { field: key, value } = number;
      if ((key !== 'vatId' && key !== 'companyId') || isKnown(line, number)) return [];
      const span = spanOf(line, number);
      const claim = byForm(key === 'vatId' ? 'taxNumber' : 'companyNumber');
      return { key, span, anchor: line, candidate: candidateAt([span], value, claim) };
    }),
  );
}

/** One check digit holds by chance in every tenth invoice number. And a VAT number is printed again without its code. */
function withoutOthers(document: Document, guessed: Detail[], found: Detail[]): Detail[] {
  if (guessed.length === 0) return [];
  const codes = new Set(
    (['invoiceNumber', 'orderNumber'] as const).flatMap((key) =>
      captioned(document, key, findCode).flatMap(({ match, link }) =>
        link.weak && !link.title ? [] : compact(match.value),
      ),
    ),
  );
  const isRepeat = (id: string): boolean =>
    found.some(({ key, candidate }) => key === 'vatId' && candidate.value.slice(2) === id);
  return guessed.filter(
    ({ key, candidate }) =>
      !codes.has(compact(candidate.value)) && !(key === 'vatId' && isRepeat(compact(candidate.value))),
  );
}

/** "RCS Lyon" is a value with its first word; "Tax office: Konak" is not. */
const isNamedIn = (key: DetailKey, caption: Span, value: Span): boolean =>
  key === 'registry' &&
  caption.line === value.line &&
  /^\.? $/.test(value.line.text.slice(caption.end, value.start)) &&
  caption.line.search.languages?.[0] !== 'tr';

const SHAPED = { vatId: 'vatNumbers', email: 'emails', website: 'websites' } as const;

function named(document: Document, key: DetailKey, find: Finder, buyers = false): Detail[] {
  return captioned(document, buyers ? 'buyerVatId' : key, find).map(({ span, caption, match, link }) => ({
    key,
    span,
    buyers,
    anchor: caption.line,
    candidate: candidateAt([span], isNamedIn(key, caption, span) ? `${textOf(caption)} ${match.value}` : match.value, {
      ...byCaption(link),
      openEnded: key === 'registry' || key === 'contact' || /^ ?[A-Z\d/]\b/.test(span.line.text.slice(span.end)),
    }),
  }));
}

/** A VAT group's number follows its caption, or stands in the sentence that names the group. */
function ofGroup({ lines }: Document, found: Detail[]): Detail[] {
  const led = cued(lines, 'groupVat', inText(findTaxIds)).filter(({ link }) => isExclusive(link));
  const told = lines.flatMap((line) => {
    const cue = led.length === 0 && cueIn(line, 'groupVat');
    if (!cue) return [];
    const sentence = [
      line,
      ...below(line)
        .slice(0, 1)
        .filter((next) => gapDown(line, next) < 1),
    ];
    const spans = sentence.flatMap((part) =>
      inText(findTaxIds)(spanOf(part)).map((match) => ({ span: spanOf(part, match), match })),
    );
    const link = {
      text: wordingOf(spanOf(line, cue)),
      side: 'line',
      weak: false,
      approximate: false,
      title: false,
      qualified: false,
      wordsBeforeValue: true,
    } as const;
    const known = (value: string): boolean =>
      found.some(({ span, candidate }) => candidate.value === value && !sentence.includes(span.line));
    return spans
      .filter(({ span, match }) => !known(match.value) && (span.line !== line || span.start > cue.end))
      .slice(0, 1)
      .map((one) => ({ ...one, caption: spanOf(line, cue), link }));
  });
  return [...led, ...told].map(({ span, caption, match, link }) => ({
    key: 'vatId',
    span,
    anchor: caption.line,
    candidate: candidateAt([span], match.value, {
      clue: { kind: 'caption', caption: link, borneOut: 'form', ofGroup: true },
    }),
  }));
}

function detailsOf(document: Document): Detail[] {
  const found = [
    ...(Object.entries(FINDERS) as [DetailKey, Finder][]).flatMap(([key, find]) => named(document, key, find)),
    ...named(document, 'vatId', findVatId, true),
  ];
  found.push(...ofGroup(document, found));
  const shaped = document.lines.flatMap((line) =>
    (['vatId', 'email', 'website'] as const).flatMap((key) =>
      line[SHAPED[key]].flatMap((match): Detail[] => {
        const span = spanOf(line, match);
        const { clue } =
          found.find((detail) => detail.key === key && detail.span.line === line && overlaps(detail.span, match))
            ?.candidate.evidence ?? {};
        // Its caption may have run into a scanned address.
        const openEnded = key !== 'vatId' && line.search.tolerant && /^\p{Lu}[^@]*\p{Ll}/u.test(match.value);
        if (clue?.kind === 'caption') clue.borneOut = 'form';
        return clue
          ? []
          : [{ key, span, anchor: line, candidate: candidateAt([span], match.value, { ...byForm(key), openEnded }) }];
      }),
    ),
  );
  const isUnprefixed = ({ key, candidate }: Detail): boolean =>
    key === 'vatId' && findVatNumbers(candidate.value).length === 0;
  const guessed = [...shaped.filter(isUnprefixed), ...national(document, [...found, ...shaped])];
  return [...found, ...shaped.filter((detail) => !isUnprefixed(detail)), ...withoutOthers(document, guessed, found)]
    .filter(({ candidate }) => !isPlaceholder(candidate.value))
    .map((detail) => withCheckDigits(detail, document.usage.country));
}

const holds = ({ pieces }: Party, { anchor, span }: Detail): boolean =>
  pieces.some((piece) => piece.line === anchor && (piece.line !== span.line || piece.end > span.start));

/** In heights of the text: how far under a party's block a detail stands, if it stands in that column. */
function gapUnder({ pieces }: Party, { anchor }: Detail): number {
  const lines = pieces.map(({ line }) => line).filter(({ page }) => page === anchor.page);
  const last = lines.findLast(({ box }) => box.top <= anchor.box.top);
  const reach = { ...anchor.box, left: anchor.box.left - 2 * height(anchor.box) };
  return last && lines.some(({ box }) => overlapX(box, reach) > 0)
    ? (anchor.box.top - last.box.bottom) / height(anchor.box)
    : Infinity;
}

/** Tax numbers, e-mail addresses and the like, each with the parties that it stands in or under. */
export function details(document: Document, prints: Map<Party, PartyPrint>): DetailCandidate[] {
  const parties = [...prints];
  return detailsOf(document).map((detail) => ({
    ...detail.candidate,
    key: detail.key,
    buyers: detail.buyers,
    inside: parties.flatMap(([party, print]) => (holds(party, detail) ? print : [])),
    under: new Map(
      parties.map(([party, print]) => [print, gapUnder(party, detail)] as const).filter(([, gap]) => gap < REACH),
    ),
  }));
}
