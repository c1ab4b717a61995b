import { fold } from '../locale/text';
import { message } from '../messages/message';
import { isGuess } from '../model/basis';
import { withEvidence } from '../model/candidate';
import { FIELDS, type FieldName } from '../model/fields';
import {
  afterParts,
  afterRounding,
  amongRates,
  amountKey,
  fromSummary,
  sumsOfParts,
  withoutMirrored,
} from './amount-rivals';
import { assessAll } from './assess';
import { besideNetwork } from './network';
import type { Proposed } from './proposed';
import { legibleScore, rescored } from './score';
import { withVeto, type Ranked } from './scored';
import { BESIDE_OTHERS, LEAST } from './weights';

/** A field's candidates, best first, one for each value. */
export type Ranking = (field: FieldName) => Ranked[];

/** One candidate for each value, best first. A value that is printed again is likelier, and has the grounds of any print. */
function byValue(candidates: Ranked[], keyOf: (value: string) => string): Ranked[] {
  const prints = new Map<string, [Ranked, ...Ranked[]]>();
  for (const candidate of candidates.toSorted((a, b) => legibleScore(b) - legibleScore(a))) {
    const same = prints.get(keyOf(candidate.value));
    if (same) same.push(candidate);
    else prints.set(keyOf(candidate.value), [candidate]);
  }
  return [...prints.values()]
    .map(([best, ...again]) => {
      const places = new Set(
        again
          .filter(
            ({ box, score }) =>
              String(box) !== String(best.box) && score > best.score / BESIDE_OTHERS.repeats.outscored,
          )
          .map(({ page, box }) => `${page} ${box}`),
      );
      const same = [best, ...again.filter(({ value, vetoes }) => value === best.value && !vetoes.some(isGuess))];
      const grounds = {
        characters: same.find((print) => print.grounds.characters)?.grounds.characters,
        role: same.find((print) => print.grounds.role)?.grounds.role,
      };
      const support = again.reduce(
        (most, { evidence }) => ((evidence.support ?? 0) > (most ?? 0) ? evidence.support : most),
        best.evidence.support,
      );
      return rescored(withEvidence({ ...best, grounds }, { support }), { by: 'prints', further: places.size });
    })
    .sort((a, b) => b.score - a.score);
}

/** A total that is plainly captioned outweighs the table's claim to its row. Shipping that is billed as an item does not. */
const isSpared = ({ field, grounds, evidence }: Ranked): boolean =>
  field === 'currency' ||
  (evidence.clue.kind === 'situation' && field !== 'shipping') ||
  (grounds.role !== undefined && field !== 'shipping' && field !== 'discount');

/** Nothing but its being the only one speaks for a date with no caption. */
function amongLooseDates(dates: Ranked[]): Ranked[] {
  const days = new Set(
    dates.flatMap(({ evidence: { clue, story } }) => (clue.kind === 'loose-date' && !story ? clue.day : [])),
  );
  return dates.map((date) => {
    const { clue } = date.evidence;
    const isBare = clue.kind === 'loose-date' && (clue.stands === 'alone' || clue.stands === 'inText');
    return isBare && days.size > 1
      ? withVeto(date, { name: 'one-of-several-dates', reason: message('veto.severalDates') })
      : date;
  });
}

function cached(rank: Ranking): Ranking {
  const known = new Map<FieldName, Ranked[]>();
  return (field) => {
    if (!known.has(field)) known.set(field, rank(field));
    return known.get(field) ?? [];
  };
}

export function rankingOf({ candidates, taxes, isInItems }: Proposed): Ranking {
  const prints = cached((field) => {
    const own = assessAll(
      field,
      candidates.filter((candidate) => candidate.field === field),
    ).map((candidate): Ranked =>
      isInItems(candidate) && !isSpared(candidate) ? rescored(candidate, { by: 'in-items' }) : candidate,
    );
    const weighed = besideNetwork(FIELDS[field], field === 'issueDate' ? amongLooseDates(own) : own).map((candidate) =>
      candidate.evidence.story ? rescored(candidate, { by: 'elsewhere' }) : candidate,
    );
    return FIELDS[field] === 'amount'
      ? afterParts(field === 'total' || field === 'subtotal' ? withoutMirrored(weighed, candidates) : weighed)
      : weighed;
  });

  function amounts(field: FieldName): Ranked[] {
    if (field === 'total') return afterRounding(prints(field), prints('rounding'));
    if (field !== 'subtotal' && field !== 'taxTotal') return prints(field);
    const summary = fromSummary(field, taxes);
    const isPart = (tax: Ranked): boolean => tax.score >= LEAST.captioned && !isInItems(tax);
    const printed = prints(field);
    const captioned = field === 'taxTotal' ? printed.filter(isPart) : [];
    return [...amongRates(printed, captioned), ...summary, ...sumsOfParts(summary), ...sumsOfParts(captioned)];
  }

  return cached((field) =>
    FIELDS[field] === 'amount' ? byValue(amounts(field), amountKey) : byValue(prints(field), fold),
  );
}
