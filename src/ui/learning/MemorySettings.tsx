import { useState } from 'react';
import { forgetting } from '../../learn/lessons';
import type { Lesson, Supplier } from '../../model/knowledge';
import { counted } from '../labels';
import { changeKnowledge, knowledge } from '../state/learning';
import { useNotation } from '../state/notation';
import { notify } from '../state/store';
import { shownDay } from '../values/shown';
import { focusSection } from './focus-section';
import { lessonInWords, subjectLabel } from './wording';

/** More suppliers than this get a search box, and the rest are found through it. */
const MOST_SHOWN = 8;

const nameOf = ({ name }: Supplier): string => name || 'A supplier with no name';

function Remembered({ supplier }: { supplier: Supplier }) {
  const latest = new Map(supplier.lessons.map((lesson) => [lesson.field, lesson]));
  const [name, notation] = [nameOf(supplier), useNotation()];

  function forget(button: Element, subject?: Lesson['field']): void {
    focusSection(button);
    changeKnowledge((known) => forgetting(known, supplier.id, subject));
    notify(subject ? `Forgot ${subjectLabel(subject)} for ${name}.` : `Forgot all about ${name}.`);
  }

  return (
    <div role="group" aria-label={name}>
      <div className="taught-head">
        <h3>{name}</h3>
        <button
          className="button quiet"
          aria-label={`Forget all about ${name}`}
          onClick={({ currentTarget }) => forget(currentTarget)}
        >
          Forget all
        </button>
      </div>
      <ul className="taught">
        {[...latest].map(([field, lesson]) => (
          <li key={field}>
            <strong>{subjectLabel(field)}</strong>
            <span>
              {lessonInWords(lesson)} <time className="muted">{shownDay(notation, lesson.at)}</time>
            </span>
            <button
              className="button quiet"
              aria-label={`Forget ${subjectLabel(field)}`}
              onClick={({ currentTarget }) => forget(currentTarget, field)}
            >
              Forget
            </button>
          </li>
        ))}
      </ul>
    </div>
  );
}

export function MemorySettings() {
  const { suppliers } = knowledge.use();
  const [search, setSearch] = useState('');
  const found = suppliers
    .filter((supplier) => nameOf(supplier).toLowerCase().includes(search.trim().toLowerCase()))
    .reverse();
  return (
    <section className="learning" aria-label="Learned from corrections" tabIndex={-1}>
      <h2>Learned from corrections</h2>
      <p className="muted">
        When you confirm or correct a field, or set out a table’s columns, that supplier’s other invoices are read from
        the same place. {suppliers.length === 0 && 'Nothing is learned yet.'}
      </p>
      {(suppliers.length > MOST_SHOWN || search) && (
        <input
          type="search"
          aria-label="Find a supplier"
          placeholder="Find a supplier"
          spellCheck={false}
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
      )}
      {found.slice(0, MOST_SHOWN).map((supplier) => (
        <Remembered key={supplier.id} supplier={supplier} />
      ))}
      <p className="muted" aria-live="polite">
        {found.length > MOST_SHOWN &&
          `And ${counted(found.length - MOST_SHOWN, 'more supplier')}. Search by name to see them.`}
        {search && found.length === 0 && 'No supplier has that name.'}
      </p>
    </section>
  );
}
