import { captioned, inText } from '../../annotate/captioned';
import type { Document, TextLine } from '../../annotate/document';
import { statesRate } from '../../annotate/money';
import { letterCount, spanOf, textOf, wordingOf } from '../../annotate/span';
import { dollarOf, findCurrencies, isDollar, isSharedSign } from '../../locale/currencies';
import type { Match } from '../../locale/text';
import type { FieldCandidate } from '../../model/candidate';
import type { Mentions } from '../../model/evidence';
import { byCaption, candidateAt } from '../candidate';

/** A line with this many letters is a sentence. */
const SENTENCE = 30;
/** The most telling first. */
const PLACES = ['amount', 'heading', 'sentence'] as const;

type Place = keyof Mentions;

function placeOf(line: TextLine, { start, end }: Match): Place | undefined {
  if (statesRate(line)) return 'sentence';
  const short = letterCount(line.text) < SENTENCE;
  // After a postcode and its town, letters in brackets are a province.
  if (/\d{5} \D+\($/.test(line.text.slice(0, start))) return undefined;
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

/** Each currency that is printed, with how often and where. */
export function currency(document: Document): FieldCandidate[] {
  const find = (text: string): Match[] => findCurrencies(text, document.languages);
  const mentions = document.lines.flatMap((line) =>
    line.currencies.map((match) => ({ span: spanOf(line, match), sign: match.value, place: placeOf(line, match) })),
  );
  const dollar = mentions.find(({ sign }) => isDollar(sign))?.sign ?? dollarOf(document.usage.country);
  const codeOf = (sign: string): string => (sign === '$' ? dollar : sign);
  const all = counted(mentions);
  const printed = [...new Set(mentions.map(({ sign }) => codeOf(sign)))].flatMap((code) => {
    const own = mentions.filter(({ sign }) => codeOf(sign) === code);
    const [best] = own.sort(
      (a, b) => Number(a.sign === '$') - Number(b.sign === '$') || rankOf(a.place) - rankOf(b.place),
    );
    if (!best || own.every(({ place }) => !place)) return [];
    return candidateAt([best.span], code, {
      clue: { kind: 'mentions', sign: wordingOf(best.span), own: counted(own), all },
      sharedSign: isSharedSign(textOf(best.span)),
    });
  });
  const named = captioned(document, 'currency', inText(find)).map(({ span, match, link }) =>
    candidateAt([span], codeOf(match.value), { ...byCaption(link), sharedSign: match.value === '$' }),
  );
  return [...printed, ...named].map((candidate) => ({ field: 'currency', ...candidate }));
}
