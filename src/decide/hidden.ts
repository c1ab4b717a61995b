import { figure, message, type Message } from '../messages/message';
import { fromShares, height, overlapX, overlapY, type ShareBox } from '../model/box';
import { FIELDS, LINE_FIELDS, TAX_FIELDS, type FieldKind, type FieldName } from '../model/fields';
import type { HiddenFigure } from '../model/hidden';
import { numberOf, type Invoice, type Value, type Warning } from '../model/invoice';
import { absolute, decimals, equal } from '../model/money';
import { mapValues, prove } from './prove';
import { vetoed } from './status';

/** In text heights, near enough: a figure that is set over another may be aligned otherwise. */
const NEAR = 1;

type About = Warning['fields'][number];

/** A hidden figure that says otherwise than the page. */
interface Conflict {
  hidden: HiddenFigure;
  about: About;
  /** The value that it concerns, if the page has one. */
  value?: Value;
  told: Message;
}

function amountsOf({ fields, lines, taxes }: Invoice): { about: About; value: Value }[] {
  const among = (kinds: Record<string, FieldKind>, values: Partial<Record<string, Value>>, part?: About) =>
    Object.entries(values).flatMap(([name, value]) =>
      kinds[name] === 'amount' && value && numberOf(value) ? { about: part ?? (name as FieldName), value } : [],
    );
  return [
    ...among(FIELDS, fields),
    ...taxes.flatMap((row) => among(TAX_FIELDS, row, 'taxes')),
    ...lines.flatMap((row) => among(LINE_FIELDS, row, 'lines')),
  ];
}

function isInPlace(hidden: HiddenFigure, { page, box }: Value): boolean {
  if (page !== hidden.page || !box) return false;
  const boxOf = (shares: ShareBox) => fromShares(shares, { width: 1, height: 1 });
  const [a, b] = [boxOf(hidden.box), boxOf(box)];
  const least = Math.min(height(a), height(b));
  return overlapY(a, b) > least / 2 && overlapX(a, b) > -NEAR * least;
}

const isSame = (a: { value: string }, b: { value: string }): boolean => equal(absolute(a.value), absolute(b.value));

function amountConflicts(invoice: Invoice, figures: HiddenFigure[]): Conflict[] {
  const amounts = amountsOf(invoice);
  return figures.flatMap((hidden): Conflict[] => {
    const { page, contradicts, isShown } = hidden;
    const over = amounts.filter(({ value }) => isInPlace(hidden, value));
    if (over.some(({ value }) => isSame(value, hidden))) return [];
    const replaced = over
      // A count or a year is no older state of an amount with cents.
      .filter(({ value }) => decimals(hidden.value) > 0 || decimals(value.value) === 0)
      // A second printing of the same figures may lie a row off.
      .filter(({ value }) => !isShown || !figures.some((other) => isSame(other, value)));
    if (replaced.length > 0)
      return replaced.map(({ about, value }) => {
        const params = { page, hidden: figure(hidden.value), shown: figure(value.value) };
        return { hidden, about, value, told: message('warning.hiddenUnderAmount', params) };
      });
    if (!contradicts) return [];
    const about = invoice.fields[contradicts] ? contradicts : 'total';
    const told = message('warning.hiddenAmount', { page, hidden: figure(hidden.value) });
    return [{ hidden, about, value: invoice.fields[about], told }];
  });
}

function accountConflicts({ fields }: Invoice, figures: HiddenFigure[]): Conflict[] {
  const shown = (['iban', 'accountNumber'] as const).filter((field) => fields[field]?.value);
  return figures.flatMap((hidden) => {
    const { page, contradicts = 'iban', isShown } = hidden;
    // Some programs repeat unseen what their XML or payment code states.
    const { value, source } = fields[contradicts] ?? {};
    if (!isShown && value === hidden.value && (source === 'xml' || source === 'qr')) return [];
    const told = message('warning.hiddenAccount', { page, hidden: hidden.value });
    return (shown.length > 0 ? shown : [contradicts]).map((about) => ({ hidden, about, value: fields[about], told }));
  });
}

/** An invoice with a warning of each hidden figure that says otherwise than its pages, and with their values flagged. */
export function withHidden(invoice: Invoice, figures: HiddenFigure[]): Invoice {
  if (figures.length === 0) return invoice;
  const ofKind = (kind: HiddenFigure['kind']) => figures.filter((hidden) => hidden.kind === kind);
  const isInRow = ({ about }: Conflict): number => Number(about === 'lines' || about === 'taxes');
  const conflicts = [...accountConflicts(invoice, ofKind('account')), ...amountConflicts(invoice, ofKind('amount'))];
  if (conflicts.length === 0) return invoice;
  const warnings = new Map<string, Warning>();
  for (const { about, told } of conflicts.toSorted((a, b) => isInRow(a) - isInRow(b))) {
    const key = JSON.stringify(told);
    const fields = new Set([...(warnings.get(key)?.fields ?? []), about]);
    warnings.set(key, { code: 'hidden-text', fields: [...fields], message: told });
  }
  const against = new Map(conflicts.map(({ value, hidden }) => [value, hidden]));
  function flagged(value: Value): Value {
    const hidden = against.get(value);
    if (!hidden || !value.basis) return value;
    const params = {
      origin: value.basis.origin,
      hidden: hidden.kind === 'amount' ? figure(hidden.value) : hidden.value,
    };
    return vetoed(value, { name: 'hidden-differs', reason: message('veto.hiddenDiffers', params) });
  }
  return prove({ ...mapValues(invoice, flagged), warnings: [...warnings.values(), ...invoice.warnings] });
}
