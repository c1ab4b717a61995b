import { leftOf } from '../../annotate/neighbours';
import { secondCurrencyOf } from '../../annotate/second-currency';
import { spanOf } from '../../annotate/span';
import type { FieldCandidate } from '../../model/candidate';
import { bySituation, candidateAt, numberCandidate, passageAt, signFacts } from '../candidate';
import type { Proposer } from '../proposer';

/** The amounts that are repeated in a second currency, and its rate. Which of them is which is left to arithmetic. */
export const homeCurrency: Proposer = (document) => {
  const second = secondCurrencyOf(document);
  if (!second) return {};
  const { own, other, rate, converted } = second;
  const fields: FieldCandidate[] = converted.flatMap(({ line, number }) => {
    const amount = numberCandidate(document, line, number, bySituation('converted'));
    return (['homeSubtotal', 'homeTaxTotal', 'homeTotal'] as const).map((field) => ({ field, ...amount }));
  });
  if (rate)
    fields.push({
      field: 'exchangeRate',
      ...candidateAt([spanOf(rate.line, rate.number)], rate.number.value, bySituation('exchangeRate')),
    });
  // A currency that is no more may well be the second one.
  const doubt = other && signFacts(document, other.sign).currencyDoubt;
  if (other && (rate || converted.length > 0))
    fields.push({
      field: 'homeCurrency',
      ...candidateAt([spanOf(other.line, other.sign)], other.sign.value, {
        ...bySituation('converted'),
        currencyDoubt: doubt === 'country' ? doubt : undefined,
      }),
    });
  if (own && converted.length > 0) {
    const claim = { ...bySituation('ownCurrency'), ...signFacts(document, own.sign) };
    fields.push({ field: 'currency', ...candidateAt([spanOf(own.line, own.sign)], own.sign.value, claim) });
  }
  const signs = document.lines.flatMap((line) =>
    line.currencies
      .filter(({ value }) => converted.length > 0 && value === other?.sign.value)
      .map((sign) => spanOf(line, sign)),
  );
  const spans = [...converted, ...(rate ? [rate] : [])].map(({ line, number }) => spanOf(line, number));
  // The rate has its own day, and each currency may have its own account.
  const days = (rate?.line.dates ?? []).flatMap((date) => (rate ? spanOf(rate.line, date) : []));
  const accounts = document.lines.filter(
    (line) =>
      other &&
      line.ibans.length > 0 &&
      [...leftOf(line), line].flatMap(({ currencies }) => currencies).at(-1)?.value === other.sign.value,
  );
  return {
    fields,
    passages: [...spans, ...signs, ...days, ...accounts.map((line) => spanOf(line))].map((span) =>
      passageAt(span, 'converted'),
    ),
  };
};
