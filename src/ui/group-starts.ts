import { customKey, isCustom, type FieldKey } from '../model/fields';
import type { Invoice, Slot } from '../model/invoice';
import { FIELD_GROUPS, MAIN_FIELDS } from './field-groups';

// The parts of the review that a key jumps between.

interface Group {
  holds(slot: Slot): boolean;
  /** Absent where it shows no value. */
  start?: Slot;
}

const fieldSlot = (field?: FieldKey): Slot | undefined => field && { part: 'fields', field };

export const linesStart = ({ lines }: Invoice): Slot | undefined =>
  lines.length > 0 ? { part: 'lines', row: 0, field: 'description' } : undefined;

/** In the order of the screen. */
function groupsOf(invoice: Invoice): Group[] {
  const taxes: Group = {
    holds: ({ part }) => part === 'taxes',
    start: invoice.taxes.length > 0 ? { part: 'taxes', row: 0, field: 'rate' } : undefined,
  };
  return [
    ...FIELD_GROUPS.flatMap(({ fields }): Group[] => {
      const group: Group = {
        holds: ({ part, field }) => part === 'fields' && fields.some((name) => name === field),
        // The type is a list, which Alt with an arrow opens in some browsers.
        start: fieldSlot(
          fields.find((name) => name !== 'documentType' && (invoice.fields[name] || MAIN_FIELDS.has(name))),
        ),
      };
      return fields.includes('taxTotal') ? [group, taxes] : [group];
    }),
    {
      holds: ({ field }) => isCustom(field),
      start: fieldSlot(
        Object.keys(invoice.custom ?? {})
          .map(customKey)
          .sort()[0],
      ),
    },
    { holds: ({ part }) => part === 'lines', start: linesStart(invoice) },
  ];
}

/** The first value of the group after or before the one that holds `current`, going round. */
export function groupStart(invoice: Invoice, current: Slot | undefined, step: 1 | -1): Slot | undefined {
  const groups = step > 0 ? groupsOf(invoice) : groupsOf(invoice).reverse();
  const at = current ? groups.findIndex(({ holds }) => holds(current)) : -1;
  return [...groups.slice(at + 1), ...groups].find(({ start }) => start)?.start;
}
