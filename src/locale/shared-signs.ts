import type { LanguageCode } from '../model/invoice';
import { CUES } from './books';
import { recordOf } from './country-records';
import { claimOn, findCurrencies, usesOf, type CurrencyMatch } from './currencies';
import { meaningOf } from './phrase-book';
import { settle, type Settled, type Standing } from './sellers-country';

/** What each sign that several currencies share means in one document. */
export type SharedSigns = Record<string, Settled<string>>;

interface Marked {
  text: string;
  signs: CurrencyMatch[];
}

/** A sign's currency by the seller's country. A buyer whose own money has the same sign may be billed in either. */
function byCountry(sign: string, likeliest: string, standings: readonly Standing[]): Settled<string> {
  const ownIn = (country: string): string | undefined => usesOf(sign).find((use) => use.country === country)?.currency;
  const settled = settle(standings, (record, country) => ownIn(country) ?? (record && claimOn(sign)));
  if (!settled?.answer) {
    const nearest = standings.filter(({ country }) => ownIn(country));
    return {
      answer: claimOn(sign) ?? settle(nearest, (_, country) => ownIn(country))?.answer ?? likeliest,
      isSure: false,
    };
  }
  const { answer, isSure } = settled;
  const isDisputed = standings.some(({ country, hasParty }) => hasParty && (ownIn(country) ?? answer) !== answer);
  return { answer, isSure: isSure && !isDisputed };
}

function meaningIn(
  { shared: sign = '', value }: CurrencyMatch,
  lines: Marked[],
  standings: readonly Standing[],
  givesRate: (line: Marked) => boolean,
): Settled<string> {
  const told = byCountry(sign, value, standings);
  const codesIn = ({ signs }: Marked): string[] =>
    signs.flatMap(({ value: code, shared }) =>
      !shared && usesOf(sign).some((use) => use.currency === code) ? code : [],
    );
  const naming = lines.filter((line) => codesIn(line).length > 0);
  const plain = naming.filter((line) => !givesRate(line));
  // "$ 120.00 USD" says what the sign means, wherever the seller is.
  const beside = plain.filter((line) => line.signs.some(({ shared }) => shared === sign)).flatMap(codesIn);
  const codes = new Set(beside.length > 0 ? beside : plain.flatMap(codesIn));
  const [first] = codes;
  const isOwn = usesOf(sign).some(({ country }) => country === standings[0]?.country);
  if (!first)
    return isOwn || naming.length === 0 ? told : { answer: naming.flatMap(codesIn)[0] ?? value, isSure: false };
  if (first === told.answer) return { answer: first, isSure: codes.size === 1 || told.isSure };
  // Where there is a rate of exchange, the code may be there to tell a foreign currency from the seller's own.
  if (beside.length === 0 && isOwn && lines.some(givesRate)) return { answer: told.answer, isSure: false };
  return { answer: first, isSure: codes.size === 1 };
}

/** A code that the document prints settles a sign first, and the seller's country otherwise. */
export function sharedSignsOf(
  texts: readonly string[],
  languages: readonly LanguageCode[],
  standings: readonly Standing[],
  home?: string,
): SharedSigns {
  const lines = texts.map((text) => ({ text, signs: findCurrencies(text, languages, home) }));
  const givesRate = ({ text, signs }: Marked): boolean =>
    (text.includes('=') && signs.length > 1) ||
    CUES.find(text, { languages }).some((hit) => meaningOf(hit, 'exchangeRate')?.weak === false);
  const shared = new Map(
    lines.flatMap(({ signs }) => signs.flatMap((sign) => (sign.shared ? [[sign.shared, sign]] : []))),
  );
  return Object.fromEntries([...shared].map(([key, sign]) => [key, meaningIn(sign, lines, standings, givesRate)]));
}

/** A country's currencies in which nobody billed any more by that year, or by today where the year is not known. */
export const lapsedIn = (country: string | undefined, year = Infinity): string[] =>
  (recordOf(country)?.currencies ?? []).flatMap(({ code, until = Infinity }) => (until < year ? code : []));
