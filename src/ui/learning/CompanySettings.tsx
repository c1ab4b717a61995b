import { Plus } from 'lucide-react';
import { useEffect, useState, type SyntheticEvent } from 'react';
import { message, type Message } from '../../messages/message';
import type { Company } from '../../model/knowledge';
import { changeKnowledge, knowledge } from '../state/learning';
import { library } from '../state/library';
import { notify } from '../state/store';
import { say, t } from '../words';
import { focusSection } from './focus-section';
import { newId, withItem } from './items';
import { suggestCompanies, type Suggestion } from './suggestions';

/** Suggestions come from this many invoices at most, which are plenty to show who the usual buyers are. */
const MOST_CONSULTED = 1000;
/** A shorter number could be found in any other. */
const SHORTEST_ID = 5;

function save(company: Company): void {
  changeKnowledge((known) => ({ ...known, companies: withItem(known.companies, company) }));
  notify(message('company.saved', { name: company.name }), 'spoken');
}

function problemWith({ id, name, ids }: Company): Message | undefined {
  if (!/[\p{L}\d]/u.test(name)) return message('company.noName');
  if (knowledge.get().companies.some((other) => other.id !== id && other.name.toLowerCase() === name.toLowerCase()))
    return message('company.known', { name });
  const short = ids.find((text) => text.replace(/\D/g, '').length < SHORTEST_ID);
  return short ? message('company.shortId', { id: short }) : undefined;
}

function CompanyForm({ company, onDone }: { company: Company; onDone(): void }) {
  const [draft, setDraft] = useState({ ...company, ids: company.ids.join(', ') });
  const [problem, setProblem] = useState<Message>();

  function close({ currentTarget }: SyntheticEvent): void {
    focusSection(currentTarget);
    onDone();
  }

  function submit(event: SyntheticEvent): void {
    event.preventDefault();
    const entered = {
      ...draft,
      name: draft.name.trim(),
      ids: draft.ids.split(/[,;]/).flatMap((id) => id.trim() || []),
    };
    const found = problemWith(entered);
    setProblem(found);
    if (found) return;
    save(entered);
    close(event);
  }

  return (
    <form className="teach-form" aria-label={t('company.form')} onSubmit={submit}>
      <label>
        {t('company.name')}
        <input
          autoFocus
          spellCheck={false}
          maxLength={200}
          value={draft.name}
          onChange={({ target }) => setDraft({ ...draft, name: target.value })}
        />
      </label>
      <label>
        {t('company.ids')}
        <input
          placeholder={t('company.idsHint')}
          spellCheck={false}
          maxLength={400}
          value={draft.ids}
          onChange={({ target }) => setDraft({ ...draft, ids: target.value })}
        />
      </label>
      <label className="tick">
        <input
          type="checkbox"
          checked={draft.issues}
          onChange={({ target }) => setDraft({ ...draft, issues: target.checked })}
        />
        {t('company.issues')}
      </label>
      {problem && (
        <p className="form-problem" role="alert">
          {say(problem)}
        </p>
      )}
      <div className="form-actions">
        <button className="button primary">{t('company.save')}</button>
        <button className="button" type="button" onClick={close}>
          {t('company.cancel')}
        </button>
      </div>
    </form>
  );
}

function useSuggestions(companies: Company[]): Suggestion[] {
  const [invoices, setInvoices] = useState<Parameters<typeof suggestCompanies>[0]>([]);
  useEffect(() => void library.database.summaries.limit(MOST_CONSULTED).toArray().then(setInvoices), []);
  return suggestCompanies(invoices, companies);
}

export function CompanySettings() {
  const { companies } = knowledge.use();
  const [edited, setEdited] = useState<Company>();
  const suggestions = useSuggestions(companies);

  function remove(button: Element, { id, name }: Company): void {
    focusSection(button);
    if (edited?.id === id) setEdited(undefined);
    changeKnowledge((known) => ({ ...known, companies: known.companies.filter((other) => other.id !== id) }));
    notify(message('company.removed', { name }));
  }

  return (
    <section className="learning" aria-label={t('company.title')} tabIndex={-1}>
      <h2>{t('company.title')}</h2>
      <p className="muted">{t('company.about')}</p>
      {companies.length + suggestions.length > 0 && (
        <ul className="taught">
          {companies.map((company) => (
            <li key={company.id}>
              <strong>{company.name}</strong>
              <span className="muted">
                {[...company.ids, ...(company.issues ? [t('company.alsoIssues')] : [])].join(', ')}
              </span>
              <button
                className="button quiet"
                aria-label={t('company.editNamed', { name: company.name })}
                onClick={() => setEdited(company)}
              >
                {t('company.edit')}
              </button>
              <button
                className="button quiet"
                aria-label={t('company.removeNamed', { name: company.name })}
                onClick={({ currentTarget }) => remove(currentTarget, company)}
              >
                {t('company.remove')}
              </button>
            </li>
          ))}
          {suggestions.map(({ name, ids, invoices }) => (
            <li key={name}>
              <span>{name}</span>
              <span className="muted">{[t('company.suggested', { count: invoices }), ...ids].join(', ')}</span>
              <button
                className="button"
                aria-label={t('company.mineNamed', { name })}
                onClick={({ currentTarget }) => {
                  focusSection(currentTarget);
                  save({ id: newId(), name, ids, issues: false });
                }}
              >
                {t('company.mine')}
              </button>
            </li>
          ))}
        </ul>
      )}
      {edited ? (
        <CompanyForm key={edited.id} company={edited} onDone={() => setEdited(undefined)} />
      ) : (
        <div className="actions">
          <button className="button" onClick={() => setEdited({ id: newId(), name: '', ids: [], issues: false })}>
            <Plus /> {t('company.add')}
          </button>
        </div>
      )}
    </section>
  );
}
