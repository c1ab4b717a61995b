import { annotated, captioned } from '../../annotate/captioned';
import type { Document, TextLine } from '../../annotate/document';
import { statesRate } from '../../annotate/money';
import { letterCount, piecesOf, spanOf, wordingOf } from '../../annotate/span';
import type { Match } from '../../locale/text';
import type { Candidate, FieldCandidate } from '../../model/candidate';
import type { Mentions } from '../../model/evidence';
import { byCaption, candidateAt, signFacts } from '../candidate';

/** A line with this many letters is a sentence. */
const SENTENCE = 30;
/** The most telling first. */
const PLACES = ['amount', 'heading', 'sentence'] as const;

/** A sign that is read with less confidence than this may be a speck. */
const FIRM_SIGN = 0.8;

type Place = keyof Mentions;

function placeOf(line: TextLine, { start, end }: Match): Place | undefined {
  if (statesRate(line)) return 'sentence';
  const short = letterCount(line.text) < SENTENCE;
  // After a postcode and its town, letters in brackets are a province.
  if (/\d{5} \D+\($/.test(line.text.slice(0, start))) return undefined;
  // Three capitals may open a firm's name.
  if (start === 0 && line.numbers.length + line.captions.length === 0 && /^[A-Z]{3} \p{Lu}\p{L}{2}/u.test(line.text))
    return undefined;
  if (line.numbers.some((number) => Math.abs(number.start - end) <= 2 || Math.abs(start - number.end) <= 1))
    return short ? 'amount' : 'heading';
  return short ? 'heading' : 'sentence';
}

const rankOf = (place?: Place): number => (place ? PLACES.indexOf(place) : PLACES.length);

function counted(mentions: { place?: Place }[]): Mentions {
  const counts = { amount: 0, heading: 0, sentence: 0 };
  for (const { place } of mentions) if (place) counts[place]++;
  return counts;
}

/**
 * A shop's till, or a seller who writes in the country's own language, need not name its currency. On a scanned sheet,
 * a foreign one may be printed and not have been read.
 */
function unprinted({ usage: { home, lapsed }, languages: [language], tillRoll, lines }: Document): Candidate[] {
  const source = lines[0]?.words[0]?.source ?? 'text';
  if (!home?.languages.includes(language) || !(tillRoll || (source === 'text' && language !== 'en'))) return [];
  const value = home.currencies.findLast(({ code, until }) => until && !lapsed.includes(code)) ?? home.currencies[0];
  const evidence = { clue: { kind: 'country' }, legibility: 1, inferred: { kind: 'unprinted' } } as const;
  return [{ value: value.code, text: '', source, evidence }];
}

/** Each currency that is printed, with how often and where. */
export function currency(document: Document): FieldCandidate[] {
  const { home, lapsed } = document.usage;
  const isForeign = (code: string): boolean => home?.currencies.every((own) => own.code !== code) ?? false;
  const mentions = document.lines.flatMap((line) =>
    line.currencies.map((sign) => {
      const [span, place] = [spanOf(line, sign), placeOf(line, sign)];
      const isSpeck = isForeign(sign.value) && piecesOf(span).some(({ word }) => word.confidence < FIRM_SIGN);
      return { span, sign, place: place && (isSpeck || lapsed.includes(sign.value) ? ('sentence' as const) : place) };
    }),
  );
  const all = counted(mentions);
  const printed = [...new Set(mentions.map(({ sign }) => sign.value))].flatMap((code) => {
    const own = mentions.filter(({ sign }) => sign.value === code);
    const [best] = own.sort(
      (a, b) => Number(Boolean(a.sign.shared)) - Number(Boolean(b.sign.shared)) || rankOf(a.place) - rankOf(b.place),
    );
    if (!best || own.every(({ place }) => !place)) return [];
    const counts = counted(own);
    // One sign that is scanned or made of letters, or a word in a sentence, is too little to put a seller's own currency aside.
    const sign = wordingOf(best.span);
    const isFrail = sign.length < 3 && (best.span.line.search.tolerant || !/\p{Sc}/u.test(sign));
    const isSlight = counts.amount + counts.heading < (isFrail ? 2 : 1);
    const doubts = own.map(({ sign }) => signFacts(document, sign).currencyDoubt);
    return candidateAt([best.span], code, {
      clue: { kind: 'mentions', sign, own: counts, all },
      sharedSign: best.sign.shared !== undefined,
      currencyDoubt: doubts.find(Boolean) ?? (isForeign(code) && isSlight ? 'foreign' : undefined),
    });
  });
  const named = captioned(
    document,
    'currency',
    annotated((line) => line.currencies),
  ).map(({ span, match, link }) =>
    candidateAt([span], match.value, { ...byCaption(link), ...signFacts(document, match) }),
  );
  const implied = mentions.length === 0 ? unprinted(document) : [];
  return [...printed, ...named, ...implied].map((candidate) => ({ field: 'currency', ...candidate }));
}
