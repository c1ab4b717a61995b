import { Plus } from 'lucide-react';
import { useEffect, useState, type SyntheticEvent } from 'react';
import type { Company } from '../../model/knowledge';
import { counted } from '../labels';
import { changeKnowledge, knowledge } from '../state/learning';
import { library } from '../state/library';
import { notify } from '../state/store';
import { focusSection } from './focus-section';
import { newId, withItem } from './items';
import { suggestCompanies, type Suggestion } from './suggestions';

/** Suggestions come from this many invoices at most, which are plenty to show who the usual buyers are. */
const MOST_CONSULTED = 1000;
/** A shorter number could be found in any other. */
const SHORTEST_ID = 5;

function save(company: Company): void {
  changeKnowledge((known) => ({ ...known, companies: withItem(known.companies, company) }));
  notify(`${company.name} is saved as your company.`, 'spoken');
}

function problemWith({ id, name, ids }: Company): string | undefined {
  if (!/[\p{L}\d]/u.test(name)) return 'The company needs a name.';
  if (knowledge.get().companies.some((other) => other.id !== id && other.name.toLowerCase() === name.toLowerCase()))
    return `${name} is already in the list.`;
  const short = ids.find((text) => text.replace(/\D/g, '').length < SHORTEST_ID);
  return short && `“${short}” has too few digits for a tax number, a company number or an IBAN.`;
}

function CompanyForm({ company, onDone }: { company: Company; onDone(): void }) {
  const [draft, setDraft] = useState({ ...company, ids: company.ids.join(', ') });
  const [problem, setProblem] = useState<string>();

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
    <form className="teach-form" aria-label="Company" onSubmit={submit}>
      <label>
        Name, as invoices print it
        <input
          autoFocus
          spellCheck={false}
          maxLength={200}
          value={draft.name}
          onChange={({ target }) => setDraft({ ...draft, name: target.value })}
        />
      </label>
      <label>
        Tax numbers and IBANs
        <input
          placeholder="With commas between"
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
        I also add invoices that this company issued
      </label>
      {problem && (
        <p className="form-problem" role="alert">
          {problem}
        </p>
      )}
      <div className="form-actions">
        <button className="button primary">Save company</button>
        <button className="button" type="button" onClick={close}>
          Cancel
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
    notify(`Removed ${name}.`);
  }

  return (
    <section className="learning" aria-label="Your companies" tabIndex={-1}>
      <h2>Your companies</h2>
      <p className="muted">An invoice that names one of them has it as its buyer, and the other party as its seller.</p>
      {companies.length + suggestions.length > 0 && (
        <ul className="taught">
          {companies.map((company) => (
            <li key={company.id}>
              <strong>{company.name}</strong>
              <span className="muted">
                {[...company.ids, ...(company.issues ? ['also issues invoices'] : [])].join(', ')}
              </span>
              <button className="button quiet" aria-label={`Edit ${company.name}`} onClick={() => setEdited(company)}>
                Edit
              </button>
              <button
                className="button quiet"
                aria-label={`Remove ${company.name}`}
                onClick={({ currentTarget }) => remove(currentTarget, company)}
              >
                Remove
              </button>
            </li>
          ))}
          {suggestions.map(({ name, ids, invoices }) => (
            <li key={name}>
              <span>{name}</span>
              <span className="muted">
                {[`Suggested: the buyer of ${counted(invoices, 'invoice')}`, ...ids].join(', ')}
              </span>
              <button
                className="button"
                aria-label={`This is mine: ${name}`}
                onClick={({ currentTarget }) => {
                  focusSection(currentTarget);
                  save({ id: newId(), name, ids, issues: false });
                }}
              >
                This is mine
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
            <Plus /> Add a company
          </button>
        </div>
      )}
    </section>
  );
}
