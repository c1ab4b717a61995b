import { fold } from '../locale/text';
import { message } from '../messages/message';
import { isDoubt } from '../model/basis';
import { holdsMiddle } from '../model/box';
import { withEvidence, type Advice, type Candidate, type Guidance, type Proposal } from '../model/candidate';
import { AMOUNT_FIELDS, FIELD_NAMES, isAmountField, isCustom, kindOfField, type FieldName } from '../model/fields';
import { fieldOf, findingOf, withField, type Finding, type Invoice, type Value } from '../model/invoice';
import { absolute, equal, isZero } from '../model/money';
import { assessAll } from './assess';
import { rowBalance } from './balance';
import { CONVERTED } from './converted';
import { choose, withStatements } from './decide';
import { prove } from './prove';
import { rescored } from './score';
import { withRoleIf, withVeto } from './scored';
import { leftEmpty, vetoed } from './status';
import { withTaughtLines } from './taught-lines';
import { MOST_RUNNERS_UP, toValue } from './value';

const isSame = ({ field }: Advice, a: string, b: string): boolean =>
  kindOfField(field) === 'amount'
    ? equal(absolute(a), absolute(b))
    : a === b || (fold(a) !== '' && fold(a) === fold(b));

const isWorkedOut = (field: FieldName): boolean =>
  isAmountField(field) || CONVERTED.includes(field) || field === 'earlyDiscountDate';

function offering(value: Value, others: Finding[]): Value {
  const runnersUp = [...others, ...(value.runnersUp ?? [])]
    .filter(
      (one, at, all) =>
        one.value && one.value !== value.value && all.findIndex((other) => other.value === one.value) === at,
    )
    .slice(0, MOST_RUNNERS_UP);
  return runnersUp.length > 0 ? { ...value, runnersUp: runnersUp.map(findingOf) } : value;
}

/** A value that stands where a person cleared one is left out, and stays on offer. No invoice is booked without a key field. */
function denied(advice: Advice, read: Value): Value {
  const isThere = ({ page, box, value }: Candidate): boolean =>
    isSame(advice, value, read.value) || (page === read.page && Boolean(box && read.box && holdsMiddle(box, read.box)));
  if (!advice.candidates.slice(0, 1).some(isThere)) return read;
  if (read.status === 'verified' && advice.overrules !== 'verified') return read;
  return offering(leftEmpty(advice.field, message('origin.lesson.cleared')), [read, ...(read.runnersUp ?? [])]);
}

/** Another page holds another sum under the same caption, and arithmetic would verify whichever was imposed. */
function isRivalled(advice: Advice, read?: Value): boolean {
  const [best, ...rivals] = advice.candidates;
  if (!best || !read || !isAmountField(advice.field)) return false;
  const doubted = read.status === 'check' && isSame(advice, best.value, read.value) ? (read.runnersUp ?? []) : [];
  return [...rivals, ...doubted].some(({ page, value }) => page !== best.page && !isSame(advice, value, best.value));
}

/** Whether advice takes the place of what is read without it. Proof gives way only to a person who overruled proof. */
function prevails(advice: Advice, read?: Value): boolean {
  const [best] = assessAll(advice.field, advice.candidates);
  if (!best || advice.denies) return false;
  if (read && isRivalled(advice, read))
    return read.status === 'check' || (read.status === 'verified' && isSame(advice, best.value, read.value));
  if (!read || isSame(advice, best.value, read.value)) return true;
  if (best.vetoes.some(isDoubt) && read.status === 'verified') return false;
  // What only confirmed a reading has no say against another that is well founded.
  if (advice.overrules === 'nothing' && read.status === 'likely') return false;
  return (
    read.status !== 'verified' ||
    advice.overrules === 'verified' ||
    (advice.overrules === 'value' && !isAmountField(advice.field))
  );
}

/** A field's value, from the advice on it and from what was `read` without that. */
function advised(advice: Advice, isFollowed: boolean, read?: Value, chosen?: Value): Value | undefined {
  const [best, ...rivals] = assessAll(advice.field, advice.candidates);
  if (advice.denies) return chosen && denied(advice, chosen);
  if (!best) {
    const isDoubtful =
      chosen && advice.overrules !== 'nothing' && (chosen.status !== 'verified' || advice.overrules === 'verified');
    return isDoubtful && chosen.status !== 'check'
      ? vetoed(chosen, {
          name: 'taught-place-missing',
          reason: message('veto.placeMissing', { origin: chosen.reason }),
        })
      : chosen;
  }
  if (!isFollowed) {
    if (!chosen) return undefined;
    const other = advice.candidates.find(({ value }) => value !== chosen.value);
    const reason = other
      ? message('veto.taughtOtherwise', { origin: chosen.reason, taught: other.text })
      : chosen.reason;
    return offering(vetoed(chosen, { name: 'taught-otherwise', reason }), advice.candidates);
  }
  const others = read ? [read, ...(read.runnersUp ?? [])] : [];
  const agreed = read !== undefined && isSame(advice, best.value, read.value);
  if (agreed && read.status === 'verified' && read.value === best.value) return chosen ?? read;
  // An amount that takes another's place is left to the sums to prove, and a zero adds up too easily.
  const displaces = read !== undefined && !agreed && isAmountField(advice.field);
  const isDisputed =
    read &&
    !agreed &&
    ((read.status === 'verified' && advice.overrules !== 'verified') || (displaces && isZero(best.value)));
  const candidate = withVeto(
    withRoleIf(!displaces && (agreed || read?.status !== 'verified'), best),
    isDisputed && {
      name: 'lesson-displaces',
      reason: message('veto.rival', { origin: best.origin, rival: read.text }),
    },
  );
  const isOutvoted = agreed && read.status !== 'check';
  return offering(
    toValue(candidate, rivals, isOutvoted ? rivals.map((one) => rescored(one, { by: 'outvoted' })) : rivals),
    others,
  );
}

/** An invoice with the advice on its custom fields, which take part in no check. */
export const withCustom = (invoice: Invoice, advice: Advice[]): Invoice =>
  advice
    .filter(({ field }) => isCustom(field))
    .reduce((soFar, one) => {
      const value = one.denies ? undefined : advised(one, true);
      return value && !fieldOf(soFar, one.field) ? withField(soFar, one.field, credited(value, one)) : soFar;
    }, invoice);

/** The proposals with each advised value in the place of its field's candidates. */
function imposed(proposals: Proposal[], { advice, tables }: Guidance): Proposal[] {
  const fields = advice.flatMap(({ field, candidates: [best] }) =>
    best && !isCustom(field) ? [withEvidence({ ...best, field }, { advised: true })] : [],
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
  return isAmountField(advice.field) && isDisplaced && fails(tried) && !fails(read);
}

/** The amounts that were in doubt as they were `read` stay so, with what was read on offer. */
const stillInDoubt = (invoice: Invoice, read: Invoice): Invoice =>
  AMOUNT_FIELDS.reduce((soFar, field) => {
    const [before, value] = [read.fields[field], soFar.fields[field]];
    if (!value || !before || (before.status !== 'check' && before.value === value.value)) return soFar;
    const reason = message('veto.otherTotals');
    return withField(soFar, field, offering(vetoed(value, { name: 'taught-other-totals', reason }), [before]));
  }, invoice);

/**
 * A lesson changes its own field, and no other that is read `unaided` without doubt or found empty. Only what is worked out
 * from an advised value follows it.
 */
const withOthersKept = (invoice: Invoice, unaided: Invoice, advised: Advice[]): Invoice => {
  const isKept = (field: FieldName): boolean =>
    !isWorkedOut(field) && unaided.fields[field]?.status !== 'check' && !advised.some((one) => one.field === field);
  const fields = FIELD_NAMES.flatMap((field) => {
    const value = (isKept(field) ? unaided : invoice).fields[field];
    return value ? [[field, value]] : [];
  });
  return { ...invoice, fields: Object.fromEntries(fields) };
};

/** A value that a lesson has a part in leads to that lesson. */
const credited = (value: Value, { lesson }: Advice): Value =>
  lesson && value.basis ? { ...value, basis: { ...value.basis, lesson: lesson.from } } : value;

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
  const moved = followed.length < prevailing.length ? following(followed) : tried;
  const untaught = followed.filter(({ lesson }) => !lesson);
  const chosen =
    untaught.length < followed.length
      ? withOthersKept(moved, untaught.length > 0 ? following(untaught) : unguided, followed)
      : moved;
  const guided = advice.reduce(
    (invoice, one) => {
      if (isCustom(one.field)) return invoice;
      const read = unguided.fields[one.field];
      const isFollowed = followed.includes(one);
      const usual = isFollowed ? read : chosen.fields[one.field];
      const value = advised(one, isFollowed, read, usual);
      return value ? withField(invoice, one.field, value === usual ? value : credited(value, one)) : invoice;
    },
    withTaughtLines(chosen, tables),
  );
  const hasTwoTotals = followed.some((one) => {
    const read = fieldOf(unguided, one.field);
    return read?.status === 'check' && isRivalled(one, read);
  });
  return withCustom(withStatements(hasTwoTotals ? stillInDoubt(guided, unguided) : guided, proposals), advice);
}
