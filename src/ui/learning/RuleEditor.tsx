import { useMemo, useState, type SyntheticEvent } from 'react';
import { problemWith, RULE_FIELDS } from '../../learn/rule-file';
import { message } from '../../messages/message';
import { customKey, customName, isCustom, type FieldName } from '../../model/fields';
import type { Invoice } from '../../model/invoice';
import { RULE_KINDS, RULE_SIDES, type Named, type Rule, type RuleKind } from '../../model/knowledge';
import { FIELD_GROUPS } from '../field-groups';
import { changeKnowledge, knowledge } from '../state/learning';
import { notify, openInvoice, useStore } from '../state/store';
import { say, t } from '../words';
import { focusSection } from './focus-section';
import { newId, withItem } from './items';
import './learning.css';
import { RulePreview } from './RulePreview';
import { subjectLabel } from './wording';

/** A rule as its controls hold it. `field` is empty for a custom one. */
interface Form {
  id: string;
  field: FieldName | '';
  name: string;
  kind: RuleKind;
  captions: string;
  side: Rule['side'];
  pattern: string;
  supplier?: Named;
}

function formOf(rule?: Rule): Form {
  const {
    id = newId(),
    field = customKey(''),
    kind = 'text',
    captions = [],
    side = 'either',
    pattern = '',
    supplier,
  } = rule ?? {};
  const target = isCustom(field) ? { field: '' as const, name: customName(field) } : { field, name: '' };
  return { id, ...target, kind, captions: captions.join('\n'), side, pattern, supplier };
}

const ruleOf = ({ id, field, name, kind, captions, side, pattern, supplier }: Form): Rule => ({
  id,
  ...(field ? { field } : { field: customKey(name.trim()), kind }),
  captions: captions.split('\n').flatMap((caption) => caption.trim() || []),
  side,
  ...(pattern && { pattern }),
  ...(supplier && { supplier }),
});

/** A flagged number may be the buyer's. */
function sellerOf(invoice?: Invoice): Named | undefined {
  const { 'seller.name': name, 'seller.vatId': vatId, 'seller.companyId': companyId } = invoice?.fields ?? {};
  const ids = [vatId, companyId].flatMap((id) => (id?.value && id.status !== 'check' ? id.value : []));
  return name?.value ? { name: name.value, ids } : undefined;
}

const reveal = (form: HTMLElement | null): void => void form?.scrollIntoView({ block: 'nearest' });

/** Edits a rule, or makes a new one, with a preview on the open invoice. */
export function RuleEditor({ rule: given, onDone }: { rule?: Rule; onDone(): void }) {
  const [form, setForm] = useState(() => formOf(given));
  const [isRefused, setRefused] = useState(false);
  const { rules } = knowledge.use();
  const seller = sellerOf(useStore(openInvoice));
  const rule = useMemo(() => ruleOf(form), [form]);
  const problem = problemWith(
    rule,
    rules.filter(({ id }) => id !== rule.id),
  );
  const suppliers = [
    ...new Map([seller, given?.supplier].flatMap((one) => (one ? [[one.name, one] as const] : []))).values(),
  ];

  function change(part: Partial<Form>): void {
    setForm({ ...form, ...part });
    setRefused(false);
  }

  function close({ currentTarget }: SyntheticEvent): void {
    focusSection(currentTarget);
    onDone();
  }

  function submit(event: SyntheticEvent): void {
    event.preventDefault();
    setRefused(problem !== undefined);
    if (problem) return;
    changeKnowledge((known) => ({ ...known, rules: withItem(known.rules, rule) }));
    notify(message('ruleEditor.saved', { field: subjectLabel(rule.field) }), 'spoken');
    close(event);
  }

  return (
    // The review's shortcuts stay out of the form, where Ctrl+Z is about what is being typed.
    <form
      ref={reveal}
      className="teach-form"
      aria-label={t('ruleEditor.form')}
      onSubmit={submit}
      onKeyDown={(event) => event.stopPropagation()}
    >
      <label>
        {t('ruleEditor.field')}
        <select
          autoFocus
          value={form.field}
          onChange={({ target }) => change({ field: RULE_FIELDS.find((field) => field === target.value) ?? '' })}
        >
          <option value="">{t('ruleEditor.ownField')}</option>
          {FIELD_GROUPS.map(({ name, fields }) => (
            <optgroup key={name} label={t(`fieldGroup.${name}`)}>
              {fields
                .filter((field) => field !== 'documentType')
                .map((field) => (
                  <option key={field} value={field}>
                    {say(subjectLabel(field))}
                  </option>
                ))}
            </optgroup>
          ))}
        </select>
      </label>
      <label>
        {t('ruleEditor.supplier')}
        <select
          value={form.supplier?.name ?? ''}
          onChange={({ target }) => change({ supplier: suppliers.find(({ name }) => name === target.value) })}
        >
          <option value="">{t('ruleEditor.allSuppliers')}</option>
          {suppliers.map(({ name }) => (
            <option key={name} value={name}>
              {name}
            </option>
          ))}
        </select>
      </label>
      {!form.field && (
        <>
          <label>
            {t('ruleEditor.name')}
            <input
              spellCheck={false}
              placeholder={t('ruleEditor.nameExample')}
              value={form.name}
              onChange={({ target }) => change({ name: target.value })}
            />
          </label>
          <label>
            {t('ruleEditor.kind')}
            <select
              value={form.kind}
              onChange={({ target }) => change({ kind: RULE_KINDS.find((kind) => kind === target.value) })}
            >
              {RULE_KINDS.map((kind) => (
                <option key={kind} value={kind}>
                  {t(`ruleKind.${kind}`)}
                </option>
              ))}
            </select>
          </label>
        </>
      )}
      <label>
        {t('ruleEditor.captions')}
        <textarea
          rows={2}
          spellCheck={false}
          value={form.captions}
          onChange={({ target }) => change({ captions: target.value })}
        />
      </label>
      <label>
        {t('ruleEditor.side')}
        <select
          value={form.side}
          onChange={({ target }) => change({ side: RULE_SIDES.find((side) => side === target.value) })}
        >
          {RULE_SIDES.map((side) => (
            <option key={side} value={side}>
              {t(`ruleSide.${side}`)}
            </option>
          ))}
        </select>
      </label>
      <label className="wide">
        {t('ruleEditor.pattern')}
        <input
          className="pattern"
          spellCheck={false}
          autoCapitalize="off"
          placeholder={t('ruleEditor.patternExample')}
          value={form.pattern}
          onChange={({ target }) => change({ pattern: target.value })}
        />
      </label>
      <RulePreview rule={problem ? undefined : rule} hint={problem} />
      {isRefused && problem && (
        <p className="form-problem" role="alert">
          {t('ruleEditor.notSaved', { problem })}
        </p>
      )}
      <div className="form-actions">
        <button className="button primary">{t('ruleEditor.save')}</button>
        <button className="button" type="button" onClick={close}>
          {t('ruleEditor.cancel')}
        </button>
      </div>
    </form>
  );
}
