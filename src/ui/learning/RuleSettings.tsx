import { Download, Plus, Upload } from 'lucide-react';
import { useRef, useState } from 'react';
import { fromRuleFile, LARGEST_RULE_FILE, toRuleFile } from '../../learn/rule-file';
import { message } from '../../messages/message';
import type { Rule } from '../../model/knowledge';
import { saveAs } from '../save-as';
import { changeKnowledge, knowledge } from '../state/learning';
import { notify } from '../state/store';
import { say, t } from '../words';
import { focusSection } from './focus-section';
import { newId } from './items';
import { RuleEditor } from './RuleEditor';
import { ruleInWords, subjectLabel } from './wording';

async function rulesIn(file: File): Promise<ReturnType<typeof fromRuleFile>> {
  const { name } = file;
  if (file.size > LARGEST_RULE_FILE) return { problem: message('ruleFile.tooLarge', { name }) };
  const text = await file.text().catch(() => undefined);
  if (text === undefined) return { problem: message('ruleFile.unopened', { name }) };
  return fromRuleFile(name, text, knowledge.get().rules);
}

/** Adds a file's rules, and says how that went. */
async function importRules(file: File): Promise<string> {
  const outcome = await rulesIn(file);
  if ('problem' in outcome) return t('ruleFile.refused', outcome);
  const { added, repeated } = outcome;
  changeKnowledge((known) => ({
    ...known,
    rules: [...known.rules, ...added.map((rule) => ({ id: newId(), ...rule }))],
  }));
  return t('ruleFile.imported', { count: added.length, name: file.name, repeated });
}

export function RuleSettings() {
  const { rules } = knowledge.use();
  const input = useRef<HTMLInputElement>(null);
  const [edited, setEdited] = useState<{ rule?: Rule }>();
  const [outcome, setOutcome] = useState('');

  function remove(button: Element, { id, field }: Rule): void {
    focusSection(button);
    if (edited?.rule?.id === id) setEdited(undefined);
    changeKnowledge((known) => ({ ...known, rules: known.rules.filter((other) => other.id !== id) }));
    notify(message('rule.removed', { field: subjectLabel(field) }));
  }

  return (
    <section className="learning" aria-label={t('rule.title')} tabIndex={-1}>
      <h2>{t('rule.title')}</h2>
      <p className="muted">{t('rule.about')}</p>
      {rules.length > 0 && (
        <ul className="taught">
          {rules.map((rule) => (
            <li key={rule.id}>
              <strong>{say(subjectLabel(rule.field))}</strong>
              <span>{ruleInWords(rule)}</span>
              <button
                className="button quiet"
                aria-label={t('rule.editNamed', { field: subjectLabel(rule.field) })}
                onClick={() => setEdited({ rule })}
              >
                {t('rule.edit')}
              </button>
              <button
                className="button quiet"
                aria-label={t('rule.removeNamed', { field: subjectLabel(rule.field) })}
                onClick={({ currentTarget }) => remove(currentTarget, rule)}
              >
                {t('rule.remove')}
              </button>
            </li>
          ))}
        </ul>
      )}
      {edited ? (
        <RuleEditor key={edited.rule?.id} rule={edited.rule} onDone={() => setEdited(undefined)} />
      ) : (
        <div className="actions">
          <button className="button" onClick={() => setEdited({})}>
            <Plus /> {t('rule.add')}
          </button>
          <button className="button" onClick={() => input.current?.click()}>
            <Upload /> {t('rule.import')}
          </button>
          <button
            className="button"
            disabled={rules.length === 0}
            onClick={() => saveAs(new File([toRuleFile(rules)], 'tallyproof-rules.json', { type: 'application/json' }))}
          >
            <Download /> {t('rule.export')}
          </button>
        </div>
      )}
      <input
        ref={input}
        type="file"
        accept=".json"
        hidden
        onChange={({ target }) => {
          const [file] = target.files ?? [];
          target.value = '';
          if (file) void importRules(file).then(setOutcome);
        }}
      />
      <p aria-live="polite">{outcome}</p>
    </section>
  );
}
