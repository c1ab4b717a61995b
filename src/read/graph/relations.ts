import type { TextLine } from '../../annotate/document';
import { findAll, fold, type Match } from '../../locale/text';
import { decimals } from '../../model/money';
import type { Note } from './notes';

/** Sums are sought among this many of a page's amounts, counted from its end. */
const MOST_AMOUNTS = 40;
/** A tax is at most this share of its base. */
const HIGHEST_RATE = 0.3;
/** A shorter word occurs in a domain, or again on the page, by chance. */
const SHORTEST_ECHO = 4;
/** In thousandths: how far a tax may lie from its rate of the base. */
const ROUNDING = 20;
const MOST_COUNTED = 3;

/** In thousandths, which whole numbers hold exactly. These only make features: no reported value comes from them. */
const sizeOf = ({ value }: Match): number => Math.abs(Math.round(Number(value) * 1000));

function tally<Key>(keys: Key[]): Map<Key, number> {
  const counts = new Map<Key, number>();
  for (const key of keys) counts.set(key, Math.min(MOST_COUNTED, (counts.get(key) ?? 0) + 1));
  return counts;
}

/** For each amount, how it stands to the page's others: its rank, its repeats, and its part in a sum. */
function amountFacts(sizes: number[], rates: number[]): Map<number, Set<string>> {
  const counts = tally(sizes);
  const falling = [...counts.keys()].sort((a, b) => b - a);
  const facts = new Map(
    falling.map((size, rank) => [
      size,
      new Set([size === 0 ? 'zero' : `rank ${Math.min(rank, MOST_COUNTED)}`, `printed ${counts.get(size)}`]),
    ]),
  );
  const last = [...new Set(sizes.toReversed())].filter((size) => size > 0).slice(0, MOST_AMOUNTS);
  for (const base of last)
    for (const part of last.filter((size) => size <= HIGHEST_RATE * base && facts.has(base + size))) {
      const kind = rates.some((rate) => Math.abs((base * rate) / 100 - part) <= ROUNDING) ? 'rated' : 'sum';
      facts.get(base)?.add(`${kind} base`);
      facts.get(part)?.add(`${kind} part`);
      facts.get(base + part)?.add(`${kind} whole`);
    }
  return facts;
}

/** What only the whole page shows of a line's amounts, dates and words. */
export function relationsOf(lines: readonly TextLine[]): Note[][] {
  const amounts = lines.map(({ numbers }) => numbers.filter((it) => !it.percent && decimals(it.value) >= 2));
  const rates = lines.flatMap(({ numbers }) => numbers.filter((it) => it.percent).map((it) => Number(it.value)));
  const facts = amountFacts(amounts.flat().map(sizeOf), [...new Set(rates)]);
  const days = lines.flatMap(({ dates }) => dates.map(({ value }) => value)).sort();
  const domains = [
    ...new Set(lines.flatMap((line) => [...line.emails, ...line.websites].map(({ value }) => fold(value)))),
  ].join(' ');
  const words = lines.map(({ text }) =>
    findAll(text, /\S+/g, ([word]) => fold(word)).filter(({ value }) => value.length >= SHORTEST_ECHO),
  );
  const echoes = tally(words.flat().map(({ value }) => value));
  const note = ({ start, end }: Match, name: string): Note => ({ start, end, name });
  return lines.map(({ dates }, at) => [
    ...(amounts[at] ?? []).flatMap((amount) => [...(facts.get(sizeOf(amount)) ?? [])].map((it) => note(amount, it))),
    ...dates.map((date) => note(date, `day ${date.value === days[0]} ${date.value === days.at(-1)}`)),
    ...(words[at] ?? []).flatMap((word) => [
      ...((echoes.get(word.value) ?? 0) > 1 ? [note(word, 'echo')] : []),
      ...(domains.includes(word.value) ? [note(word, 'in domain')] : []),
    ]),
  ]);
}
