import { captioned, inText } from '../../annotate/captioned';
import type { Document, TextLine } from '../../annotate/document';
import { statesRate } from '../../annotate/money';
import { candidateAt, letterCount, quoted, spanOf, textOf } from '../../annotate/span';
import { dollarOf, findCurrencies, isDollar, isSharedSign } from '../../locale/currencies';
import type { Match } from '../../locale/text';
import type { FieldCandidate } from '../../model/candidate';

/** What one mention weighs: beside an amount, in a heading or cell of its own, and in a sentence. */
const WEIGHT = { amount: 1, heading: 0.6, sentence: 0.15 };
/** A line with this many letters is a sentence. */
const SENTENCE = 30;
/** The only currency of a document has the first score, and gains the second with each mention, up to the third. */
const [LEAST_SCORE, EACH_MENTION, BEST_SCORE] = [0.4, 0.25, 0.9];

function weight(line: TextLine, { start, end }: Match): number {
  if (statesRate(line)) return WEIGHT.sentence;
  const short = letterCount(line.text) < SENTENCE;
  // After a postcode and its town, letters in brackets are a province.
  if (/\d{5} \D+\($/.test(line.text.slice(0, start))) return 0;
  if (line.numbers.some((number) => Math.abs(number.start - end) <= 2 || Math.abs(start - number.end) <= 1))
    return short ? WEIGHT.amount : WEIGHT.heading;
  return short ? WEIGHT.heading : WEIGHT.sentence;
}

/** Each currency that is printed, scored by its share of all mentions. */
export function currency(document: Document): FieldCandidate[] {
  const find = (text: string): Match[] => findCurrencies(text, document.languages);
  const mentions = document.lines.flatMap((line) =>
    line.currencies.map((match) => ({ span: spanOf(line, match), sign: match.value, weight: weight(line, match) })),
  );
  const dollar = mentions.find(({ sign }) => isDollar(sign))?.sign ?? dollarOf(document.usage.country);
  const codeOf = (sign: string): string => (sign === '$' ? dollar : sign);
  const all = mentions.reduce((sum, mention) => sum + mention.weight, 0);
  const printed = [...new Set(mentions.map(({ sign }) => codeOf(sign)))].flatMap((code) => {
    const own = mentions.filter(({ sign }) => codeOf(sign) === code);
    const total = own.reduce((sum, mention) => sum + mention.weight, 0);
    const [best] = own.sort((a, b) => Number(a.sign === '$') - Number(b.sign === '$') || b.weight - a.weight);
    if (!best || total === 0) return [];
    const score = (total / all) * Math.min(BEST_SCORE, LEAST_SCORE + EACH_MENTION * total);
    return [
      candidateAt([best.span], code, {
        score,
        evidence: `Amounts are marked ${quoted(best.span)}`,
        sureRole: !isSharedSign(textOf(best.span)) && total === all && total >= WEIGHT.amount,
      }),
    ];
  });
  const named = captioned(document, 'currency', inText(find)).map(({ span, match, score, evidence, sure }) =>
    candidateAt([span], codeOf(match.value), { score, evidence, sureRole: sure && match.value !== '$' }),
  );
  return [...printed, ...named].map((candidate) => ({ field: 'currency', ...candidate }));
}
