import { prove } from '../decide/prove';
import { leftEmpty, vetoed, vouched } from '../decide/status';
import { fold } from '../locale/text';
import { message, type Message } from '../messages/message';
import type { FieldName } from '../model/fields';
import { findingOf, type Fields, type Finding, type Invoice, type Value } from '../model/invoice';
import { isKeyField } from '../model/to-check';

/** What both parties have. A registry, an activity code, a fax and a website are the seller's alone, and stay. */
const DETAILS = ['name', 'address', 'vatId', 'companyId', 'contact', 'email', 'phone'] as const;

const isSame = (a?: Finding, b?: Finding): boolean => !!a?.value && !!b?.value && fold(a.value) === fold(b.value);

export const haveSameName = ({ fields }: Invoice): boolean => isSame(fields['seller.name'], fields['buyer.name']);

/** Where a person has begun the swap, by giving one party the other's value, it is what that one had before. */
function beforeBegun(own?: Value, other?: Value): Value | undefined {
  const [earlier] = own?.runnersUp ?? [];
  return earlier && own?.status === 'edited' && other?.status !== 'edited' && isSame(own, other)
    ? vouched(earlier, own.reason)
    : own;
}

/** A swap settles whose a value is, but not whether its characters were read well. */
const mayBeMisread = ({ status, source, basis }: Value): boolean =>
  status === 'check' && source === 'ocr' && !basis?.grounds.characters;

/** `value` in the other party's place: as a person's edit, or still to check. */
function moved(value: Value, origin: Message, runnersUp: Finding[]): Value {
  const edit: Value = { ...vouched(value, origin, runnersUp), moved: true };
  if (!mayBeMisread(value)) return edit;
  const reason = message('veto.movedInDoubt', { origin, doubt: value.reason });
  return vetoed({ ...edit, basis: value.basis }, { name: 'moved-in-doubt', reason });
}

/** The place that a value has left. A key field that nothing fills is to check. */
function vacated(field: FieldName, reason: Message, left: Finding[]): Value {
  const empty = leftEmpty(field, reason);
  return { ...(isKeyField(field) ? empty : vouched(empty, reason)), runnersUp: left, moved: true };
}

export interface Swap {
  invoice: Invoice;
  /** The fields that now hold a value whose reading is in doubt. */
  unsure: FieldName[];
}

/** The invoice with its seller's and buyer's details exchanged, each at its own place on the page. */
export function swapParties(invoice: Invoice): Swap {
  const fields: Fields = {};
  const unsure: FieldName[] = [];
  for (const [to, from] of [
    ['seller', 'buyer'],
    ['buyer', 'seller'],
  ] as const)
    for (const detail of DETAILS) {
      const field = `${to}.${detail}` as const;
      const [here, there] = [invoice.fields[field], invoice.fields[`${from}.${detail}`]];
      const [leaving, coming] = [beforeBegun(here, there), beforeBegun(there, here)];
      // What left stays on offer, and tells the supplier's memory which place is not this field's.
      const left = leaving?.value ? [findingOf(leaving)] : [];
      if (coming?.value) {
        if (mayBeMisread(coming)) unsure.push(field);
        const others = (coming.runnersUp ?? []).filter(({ value }) => value !== leaving?.value);
        fields[field] = moved(coming, message('byYou.movedFrom', { role: from }), [...left, ...others]);
      } else if (left.length > 0) fields[field] = vacated(field, message('byYou.movedTo', { role: from }), left);
    }
  return {
    invoice: prove({
      ...invoice,
      fields: { ...invoice.fields, ...fields },
      warnings: invoice.warnings.filter(({ code }) => code !== 'own-invoice'),
    }),
    unsure,
  };
}
