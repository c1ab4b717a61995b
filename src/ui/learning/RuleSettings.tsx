import { Download, Plus, Upload } from 'lucide-react';
import { useRef, useState } from 'react';
import { fromRuleFile, LARGEST_RULE_FILE, toRuleFile } from '../../learn/rule-file';
import type { Rule } from '../../model/knowledge';
import { counted } from '../labels';
import { saveAs } from '../save-as';
import { changeKnowledge, knowledge } from '../state/learning';
import { notify } from '../state/store';
import { focusSection } from './focus-section';
import { newId } from './items';
import { RuleEditor } from './RuleEditor';
import { ruleInWords, subjectLabel } from './wording';

/** Adds a file's rules, and says how that went. */
async function importRules(file: File): Promise<string> {
  if (file.size > LARGEST_RULE_FILE) return `${file.name} is too large for a rules file. Nothing was imported.`;
  const text = await file.text().catch(() => undefined);
  const outcome = text === undefined ? { problem: 'could not be opened.' } : fromRuleFile(text, knowledge.get().rules);
  if ('problem' in outcome) return `${file.name} ${outcome.problem} Nothing was imported.`;
  const { added, repeated } = outcome;
  changeKnowledge((known) => ({
    ...known,
    rules: [...known.rules, ...added.map((rule) => ({ id: newId(), ...rule }))],
  }));
  return `Imported ${counted(added.length, 'rule')} from ${file.name}.${repeated > 0 ? ` Already here: ${counted(repeated, 'rule')}.` : ''}`;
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
    notify(`Removed the rule for ${subjectLabel(field)}.`);
  }

  return (
    <section className="learning" aria-label="Rules" tabIndex={-1}>
      <h2>Rules</h2>
      <p className="muted">
        A rule finds a value by its caption or its pattern: for a usual field, or for one of your own, such as a cost
        centre.
      </p>
      {rules.length > 0 && (
        <ul className="taught">
          {rules.map((rule) => (
            <li key={rule.id}>
              <strong>{subjectLabel(rule.field)}</strong>
              <span>{ruleInWords(rule)}</span>
              <button
                className="button quiet"
                aria-label={`Edit the rule for ${subjectLabel(rule.field)}`}
                onClick={() => setEdited({ rule })}
              >
                Edit
              </button>
              <button
                className="button quiet"
                aria-label={`Remove the rule for ${subjectLabel(rule.field)}`}
                onClick={({ currentTarget }) => remove(currentTarget, rule)}
              >
                Remove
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
            <Plus /> Add a rule
          </button>
          <button className="button" onClick={() => input.current?.click()}>
            <Upload /> Import rules…
          </button>
          <button
            className="button"
            disabled={rules.length === 0}
            onClick={() => saveAs(new File([toRuleFile(rules)], 'tallyproof-rules.json', { type: 'application/json' }))}
          >
            <Download /> Export rules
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
