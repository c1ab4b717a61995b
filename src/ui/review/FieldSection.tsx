import { ArrowUpDown, Minus, Plus, TriangleAlert } from 'lucide-react';
import { useEffect, useRef, useState } from 'react';
import { haveSameName } from '../../edit/swap-parties';
import { customName, isCustom, type FieldKey } from '../../model/fields';
import type { Invoice, Slot, Value } from '../../model/invoice';
import { COMMANDS, shortcutHint } from '../commands';
import { inputId } from '../element-ids';
import { MAIN_FIELDS, type FieldGroup } from '../field-groups';
import { useStore, type Selection } from '../state/store';
import { ValueInput } from '../values/ValueInput';
import { t } from '../words';

export function FieldRow({ field, value, selection }: { field: FieldKey; value?: Value; selection?: Selection }) {
  const slot: Slot = { part: 'fields', field };
  const row = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (selection) row.current?.scrollIntoView({ block: 'nearest' });
  }, [selection]);

  return (
    <div ref={row} className="field" data-field={field} data-selected={selection !== undefined}>
      <label htmlFor={inputId(slot)}>{isCustom(field) ? customName(field) : t(`field.${field}`)}</label>
      <ValueInput slot={slot} value={value} selection={selection} />
    </div>
  );
}

/** A group of fields, with its empty optional ones folded away. */
export function FieldSection({ group: { title, fields: names }, invoice }: { group: FieldGroup; invoice: Invoice }) {
  const { fields } = invoice;
  const isParty = names.includes('seller.name') || names.includes('buyer.name');
  const [unfolded, setUnfolded] = useState(false);
  const selection = useStore((state) => state.selection);
  const selected = selection?.slot.part === 'fields' ? selection.slot.field : undefined;
  const folded = names.filter((name) => !fields[name] && !MAIN_FIELDS.has(name) && name !== selected);
  return (
    <section className="field-section" role="group" aria-label={title}>
      <div className="section-head">
        <h3>{title}</h3>
        {isParty && (
          <button
            className="button quiet"
            aria-label="Swap seller and buyer"
            onClick={COMMANDS.swapParties.run}
            {...shortcutHint('Swap seller and buyer, with their addresses and numbers', COMMANDS.swapParties)}
          >
            <ArrowUpDown /> Swap
          </button>
        )}
        {folded.length > 0 && (
          <button className="button quiet" aria-expanded={unfolded} onClick={() => setUnfolded(!unfolded)}>
            {unfolded ? <Minus /> : <Plus />} {unfolded ? 'Fewer' : `${folded.length} more`}
            <span className="unseen"> fields of {title}</span>
          </button>
        )}
      </div>
      {isParty && haveSameName(invoice) && (
        <ul className="warnings same-name">
          <li>
            <TriangleAlert /> Seller and buyer have the same name. If they were mixed up, Swap moves all their details.
          </li>
        </ul>
      )}
      {names
        .filter((name) => unfolded || !folded.includes(name))
        .map((name) => (
          <FieldRow
            key={name}
            field={name}
            value={fields[name]}
            selection={name === selected ? selection : undefined}
          />
        ))}
    </section>
  );
}
