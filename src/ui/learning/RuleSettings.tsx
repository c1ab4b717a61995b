import { Download, Plus, Upload } from 'lucide-react';
import { useRef, useState } from 'react';
import { withoutLessons } from '../../learn/lessons';
import { fromRuleFile, LARGEST_RULE_FILE, toRuleFile } from '../../learn/rule-file';
import { comesOfRule } from '../../learn/rule-lessons';
import { list, message, type Param } from '../../messages/message';
import type { Rule, Supplier } from '../../model/knowledge';
import { Question } from '../dialog/Question';
import { saveAs } from '../save-as';
import { changeKnowledge, knowledge } from '../state/learning';
import { notify } from '../state/store';
import { say, t } from '../words';
import { focusSection } from './focus-section';
import { newId } from './items';
import { RuleEditor } from './RuleEditor';
import { ruleInWords, subjectLabel, supplierName } from './wording';

/** A rule that is to go, and the suppliers with a lesson that comes of it. */
interface Removal {
  button: Element;
  rule: Rule;
  suppliers: Supplier[];
}

const MOST_NAMED = 3;

function namesOf(suppliers: Supplier[]): Param {
  const [names, count] = [list(suppliers.slice(0, MOST_NAMED).map(supplierName)), suppliers.length - MOST_NAMED];
  return count > 0 ? message('rule.moreSuppliers', { names, count }) : names;
}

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
  const [asked, setAsked] = useState<Removal>();

  function remove({ button, rule, suppliers }: Removal, withLessons = false): void {
    const [field, count] = [subjectLabel(rule.field), suppliers.length];
    focusSection(button);
    if (edited?.rule?.id === rule.id) setEdited(undefined);
    changeKnowledge((known) => ({
      ...(withLessons ? withoutLessons(known, comesOfRule(rule, known)) : known),
      rules: known.rules.filter(({ id }) => id !== rule.id),
    }));
    notify(withLessons ? message('rule.removedBoth', { field, count }) : message('rule.removed', { field }));
  }

  function askOrRemove(button: Element, rule: Rule): void {
    const known = knowledge.get();
    const suppliers = known.suppliers.filter((supplier) =>
      supplier.lessons.some((lesson) => comesOfRule(rule, known)(lesson, supplier)),
    );
    (suppliers.length > 0 ? setAsked : remove)({ button, rule, suppliers });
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
                onClick={({ currentTarget }) => askOrRemove(currentTarget, rule)}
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
      {asked && (
        <Question
          title={t('rule.removeTitle', { field: subjectLabel(asked.rule.field) })}
          answers={[
            { label: t('rule.removeAlone'), act: () => remove(asked) },
            { label: t('rule.removeBoth'), tone: 'primary', act: () => remove(asked, true) },
          ]}
          onClose={() => setAsked(undefined)}
        >
          <p>{t('rule.hasLessons', { suppliers: namesOf(asked.suppliers), count: asked.suppliers.length })}</p>
        </Question>
      )}
    </section>
  );
}
