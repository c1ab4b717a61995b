import { prove } from '../decide/prove';
import { fold } from '../locale/text';
import type { FieldName } from '../model/fields';
import { findingOf, type Fields, type Finding, type Invoice, type Value } from '../model/invoice';
import { KEY_FIELDS } from '../model/to-check';
import { edited } from './correct';

/** What both parties have. A registry, an activity code, a fax and a website are the seller's alone, and stay. */
const DETAILS = ['name', 'address', 'vatId', 'companyId', 'contact', 'email', 'phone'] as const;

const isSame = (a?: Finding, b?: Finding): boolean => !!a?.value && !!b?.value && fold(a.value) === fold(b.value);

export const haveSameName = ({ fields }: Invoice): boolean => isSame(fields['seller.name'], fields['buyer.name']);

/** Where a person has begun the swap, by giving one party the other's value, it is what that one had before. */
function beforeBegun(own?: Value, other?: Value): Value | undefined {
  const [earlier] = own?.runnersUp ?? [];
  return earlier && own?.status === 'edited' && other?.status !== 'edited' && isSame(own, other)
    ? edited(earlier, own.reason)
    : own;
}

/** A swap settles whose a value is, but not whether its characters were read well. */
const mayBeMisread = ({ status, source, own }: Value): boolean =>
  status === 'check' && source === 'ocr' && !own?.cues.proof;

/** `value` in the other party's place: as a person's edit, or still to check. */
function moved(value: Value, reason: string, runnersUp: Finding[]): Value {
  const edit: Value = { ...edited(value, reason, runnersUp), moved: true };
  if (!mayBeMisread(value)) return edit;
  const doubt = { status: 'check', reason: `${reason}. It was in doubt there: ${value.reason}` } as const;
  return { ...edit, ...doubt, confidence: value.confidence, own: value.own && { ...value.own, ...doubt } };
}

/** The place that a value has left. A key field that nothing fills is to check. */
function vacated(field: FieldName, reason: string, left: Finding[]): Value {
  const empty: Value = { ...edited({ value: '', text: '', source: 'user' }, reason, left), moved: true };
  return KEY_FIELDS.has(field) ? { ...empty, status: 'check', confidence: 0 } : empty;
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
        fields[field] = moved(coming, `Moved by you from the ${from}`, [...left, ...others]);
      } else if (left.length > 0) fields[field] = vacated(field, `Moved by you to the ${from}`, left);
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
