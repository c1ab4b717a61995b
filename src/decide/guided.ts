import { fold } from '../locale/text';
import type { ShareBox } from '../model/box';
import type { Advice, Candidate, Guidance, Proposal } from '../model/candidate';
import { FIELD_NAMES, isCustom, kindOfField } from '../model/fields';
import { fieldOf, findingOf, withField, type Finding, type Invoice, type Value } from '../model/invoice';
import { absolute, equal, isZero } from '../model/money';
import { KEY_FIELDS } from '../model/to-check';
import { rowBalance } from './balance';
import { confidenceOf } from './confidence';
import { choose, testified } from './decide';
import { prove } from './prove';
import { MOST_RUNNERS_UP, toValue } from './standing';
import { withTaughtLines } from './taught-lines';

/** The score of an advised value, which is above any that a proposer gives. */
const IMPOSED = 1.2;

const isSame = ({ field }: Advice, a: string, b: string): boolean =>
  kindOfField(field) === 'amount'
    ? equal(absolute(a), absolute(b))
    : a === b || (fold(a) !== '' && fold(a) === fold(b));

function offering(value: Value, others: Finding[]): Value {
  const runnersUp = [...others, ...(value.runnersUp ?? [])]
    .filter(
      (one, at, all) =>
        one.value && one.value !== value.value && all.findIndex((other) => other.value === one.value) === at,
    )
    .slice(0, MOST_RUNNERS_UP);
  return runnersUp.length > 0 ? { ...value, runnersUp: runnersUp.map(findingOf) } : value;
}

const restated = (value: Value, status: 'check' | 'likely', reason: string): Value => ({
  ...value,
  status,
  reason,
  own: value.own && {
    ...value.own,
    status,
    reason,
    provable: false,
    cues: { ...value.own.cues, doubt: status === 'check' },
  },
});

const holdsMiddle = ([left, top, across, down]: ShareBox, [x, y, width, height]: ShareBox): boolean =>
  Math.abs(x + width / 2 - left - across / 2) <= across / 2 && Math.abs(y + height / 2 - top - down / 2) <= down / 2;

/** A value that stands where a person cleared one is left out, and stays on offer. No invoice is booked without a key field. */
function denied(advice: Advice, read: Value): Value {
  const isThere = ({ page, box, value }: Candidate): boolean =>
    isSame(advice, value, read.value) || (page === read.page && Boolean(box && read.box && holdsMiddle(box, read.box)));
  if (!advice.candidates.slice(0, 1).some(isThere)) return read;
  const reason = 'Left empty, as you cleared what stood there on an earlier invoice of this supplier';
  if (read.status === 'verified' && advice.overrules !== 'verified') return read;
  const status = !isCustom(advice.field) && KEY_FIELDS.has(advice.field) ? 'check' : 'likely';
  return offering({ value: '', text: '', source: 'user', status, confidence: 0.9, reason }, [
    read,
    ...(read.runnersUp ?? []),
  ]);
}

/** Another page holds another sum under the same caption, and arithmetic would verify whichever was imposed. */
function isRivalled(advice: Advice, read?: Value): boolean {
  const [best, ...rivals] = advice.candidates;
  if (!best || !read || kindOfField(advice.field) !== 'amount') return false;
  const doubted = read.status === 'check' && isSame(advice, best.value, read.value) ? (read.runnersUp ?? []) : [];
  return [...rivals, ...doubted].some(({ page, value }) => page !== best.page && !isSame(advice, value, best.value));
}

/** Whether advice takes the place of what is read without it. Proof gives way only to a person who overruled proof. */
function prevails(advice: Advice, read?: Value): boolean {
  const [best] = advice.candidates;
  if (!best || advice.denies) return false;
  if (read && isRivalled(advice, read))
    return read.status === 'check' || (read.status === 'verified' && isSame(advice, best.value, read.value));
  if (!read || isSame(advice, best.value, read.value)) return true;
  if (best.doubt && read.status === 'verified') return false;
  // What only confirmed a reading has no say against another that is well founded.
  if (advice.overrules === 'nothing' && read.status === 'likely') return false;
  return (
    read.status !== 'verified' ||
    advice.overrules === 'verified' ||
    (advice.overrules === 'value' && kindOfField(advice.field) !== 'amount')
  );
}

/** A field's value, from the advice on it and from what was `read` without that. */
function advised(advice: Advice, isFollowed: boolean, read?: Value, chosen?: Value): Value | undefined {
  const [best, ...rivals] = advice.candidates;
  if (advice.denies) return chosen && denied(advice, chosen);
  if (!best) {
    const isDoubtful =
      chosen && advice.overrules !== 'nothing' && (chosen.status !== 'verified' || advice.overrules === 'verified');
    return isDoubtful && chosen.status !== 'check'
      ? restated(chosen, 'check', `${chosen.reason}, but the place that you showed for this supplier was not found`)
      : chosen;
  }
  if (!isFollowed) {
    const other = advice.candidates.find(({ value }) => value !== chosen?.value);
    const reason = `${chosen?.reason}${other ? `, but what you taught points to “${other.text}”` : ''}`;
    return chosen && offering(restated(chosen, 'check', reason), advice.candidates);
  }
  const others = read ? [read, ...(read.runnersUp ?? [])] : [];
  const agreed = read !== undefined && isSame(advice, best.value, read.value);
  if (agreed && read.status === 'verified' && read.value === best.value) return chosen ?? read;
  // An amount that takes another's place is left to the sums to prove, and a zero adds up too easily.
  const displaces = read !== undefined && !agreed && kindOfField(advice.field) === 'amount';
  const isDisputed =
    read &&
    !agreed &&
    ((read.status === 'verified' && advice.overrules !== 'verified') || (displaces && isZero(best.value)));
  const candidate = {
    ...best,
    sureRole: best.sureRole && !displaces && (agreed || read?.status !== 'verified'),
    doubt: best.doubt ?? (isDisputed ? `${best.evidence}, but “${read.text}” fits as well` : undefined),
  };
  return offering(
    toValue(
      candidate,
      rivals,
      agreed && read.status !== 'check' ? rivals.map((one) => ({ ...one, score: 0.85 })) : rivals,
    ),
    others,
  );
}

/** An invoice with the advice on its custom fields, which take part in no check. */
export const withCustom = (invoice: Invoice, advice: Advice[]): Invoice =>
  advice
    .filter(({ field }) => isCustom(field))
    .reduce((soFar, one) => {
      const value = one.denies ? undefined : advised(one, true);
      if (!value?.own || fieldOf(soFar, one.field)) return soFar;
      return withField(soFar, one.field, {
        ...value,
        confidence: confidenceOf('fields', one.field, value.own.cues, value.status),
      });
    }, invoice);

/** The proposals with each advised value in the place of its field's candidates. */
function imposed(proposals: Proposal[], { advice, tables }: Guidance): Proposal[] {
  const fields = advice.flatMap(({ field, candidates: [best] }) =>
    best && !isCustom(field) ? [{ ...best, field, score: IMPOSED }] : [],
  );
  return [
    { fields, lineSets: tables.flatMap(({ lines, corrected }) => (corrected.length > 0 ? [lines] : [])) },
    ...proposals.map((one) => ({
      ...one,
      fields: one.fields?.filter(({ field }) => !fields.some((other) => other.field === field)),
    })),
  ];
}

/** The totals add up as they are read, and not with this advised amount in the place of one that is read without doubt. */
function breaksSums(advice: Advice, read: Invoice, tried: Invoice): boolean {
  const fails = ({ warnings }: Invoice): boolean => warnings.some(({ code }) => code === 'totals');
  const [before, after] = [fieldOf(read, advice.field), fieldOf(tried, advice.field)];
  const isDisplaced =
    before !== undefined && before.status !== 'check' && after?.status === 'check' && after.value !== before.value;
  return kindOfField(advice.field) === 'amount' && isDisplaced && fails(tried) && !fails(read);
}

/** The amounts that were in doubt as they were `read` stay so, with what was read on offer. */
const stillInDoubt = (invoice: Invoice, read: Invoice): Invoice =>
  FIELD_NAMES.filter((field) => kindOfField(field) === 'amount').reduce((soFar, field) => {
    const [before, value] = [read.fields[field], soFar.fields[field]];
    if (!value || !before || (before.status !== 'check' && before.value === value.value)) return soFar;
    const reason = 'It fits the place that you showed for this supplier, but another page has other totals';
    return withField(soFar, field, offering(restated(value, 'check', reason), [before]));
  }, invoice);

/**
 * Decides under the user's guidance, which has one piece of advice a field. Advised values take their fields'
 * candidates' place, so that the other fields keep clear of them and the amounts add up around them.
 */
export function decideGuided(proposals: Proposal[], { advice, tables }: Guidance, about: Invoice): Invoice {
  const { pages, language, conventions } = about;
  const unguided = prove(choose(proposals, { pages, language, conventions }));
  // Rows that add up need no rival: the taught columns then change only the fields that they correct.
  const lacking = unguided.lines.length > 0 && rowBalance(unguided).holds ? [] : tables;
  const following = (followed: Advice[]): Invoice =>
    prove(choose(imposed(proposals, { advice: followed, tables: lacking }), { pages, language, conventions }));
  const prevailing = advice.filter((one) => !isCustom(one.field) && prevails(one, fieldOf(unguided, one.field)));
  const tried = following(prevailing);
  const followed = prevailing.filter((one) => !breaksSums(one, unguided, tried));
  const chosen = followed.length < prevailing.length ? following(followed) : tried;
  const guided = advice.reduce(
    (invoice, one) => {
      if (isCustom(one.field)) return invoice;
      const read = unguided.fields[one.field];
      const isFollowed = followed.includes(one);
      const value = advised(one, isFollowed, read, isFollowed ? read : chosen.fields[one.field]);
      return value ? withField(invoice, one.field, value) : invoice;
    },
    withTaughtLines(chosen, tables),
  );
  const hasTwoTotals = followed.some((one) => {
    const read = fieldOf(unguided, one.field);
    return read?.status === 'check' && isRivalled(one, read);
  });
  return withCustom(testified(hasTwoTotals ? stillInDoubt(guided, unguided) : guided, proposals), advice);
}
