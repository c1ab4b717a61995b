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
export function FieldSection({ group, invoice }: { group: FieldGroup; invoice: Invoice }) {
  const [{ fields }, names, title] = [invoice, group.fields, t(`fieldGroup.${group.name}`)];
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
            aria-label={t('form.swapSpoken')}
            onClick={COMMANDS.swapParties.run}
            {...shortcutHint(t('form.swapHint'), COMMANDS.swapParties)}
          >
            <ArrowUpDown /> {t('form.swap')}
          </button>
        )}
        {folded.length > 0 && (
          <button
            className="button quiet"
            aria-label={
              unfolded
                ? t('form.fewerSpoken', { group: title })
                : t('form.moreSpoken', { count: folded.length, group: title })
            }
            aria-expanded={unfolded}
            onClick={() => setUnfolded(!unfolded)}
          >
            {unfolded ? <Minus /> : <Plus />} {unfolded ? t('form.fewer') : t('form.more', { count: folded.length })}
          </button>
        )}
      </div>
      {isParty && haveSameName(invoice) && (
        <ul className="warnings same-name">
          <li>
            <TriangleAlert /> {t('form.sameName')}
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
