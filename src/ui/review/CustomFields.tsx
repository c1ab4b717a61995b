import { Plus } from 'lucide-react';
import { lazy, Suspense, useState } from 'react';
import { customKey, isCustom } from '../../model/fields';
import { fieldOf, type Invoice } from '../../model/invoice';
import { knowledge } from '../state/learning';
import { useStore } from '../state/store';
import { t } from '../words';
import { FieldRow } from './FieldSection';

const RuleEditor = lazy(async () => ({ default: (await import('../learning/RuleEditor')).RuleEditor }));

/** The fields of the user's rules, found or not, and a way to add a rule with the invoice in view. */
export function CustomFields({ invoice }: { invoice: Invoice }) {
  const [isAdding, setAdding] = useState(false);
  const selection = useStore((state) => state.selection);
  const ruled = knowledge.use().rules.map(({ field }) => field);
  const fields = [...new Set([...ruled.filter(isCustom), ...Object.keys(invoice.custom ?? {}).map(customKey)])].sort();
  return (
    <section className="field-section" tabIndex={-1}>
      <div className="section-head">
        <h3>{t('form.custom')}</h3>
        {!isAdding && (
          <button className="button quiet" onClick={() => setAdding(true)}>
            <Plus /> {t('form.addRule')}
          </button>
        )}
      </div>
      {fields.map((field) => (
        <FieldRow
          key={field}
          field={field}
          value={fieldOf(invoice, field)}
          selection={selection?.slot.field === field ? selection : undefined}
        />
      ))}
      <Suspense>{isAdding && <RuleEditor onDone={() => setAdding(false)} />}</Suspense>
    </section>
  );
}
