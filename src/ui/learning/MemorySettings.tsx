import { useState } from 'react';
import { forgetting } from '../../learn/lessons';
import { message } from '../../messages/message';
import type { Lesson, Supplier } from '../../model/knowledge';
import { changeKnowledge, knowledge } from '../state/learning';
import { useNotation } from '../state/notation';
import { notify } from '../state/store';
import { shownDay } from '../values/shown';
import { say, t } from '../words';
import { focusSection } from './focus-section';
import { lessonInWords, subjectLabel } from './wording';

/** More suppliers than this get a search box, and the rest are found through it. */
const MOST_SHOWN = 8;

const nameOf = ({ name }: Supplier): string => name || t('memory.nameless');

function Remembered({ supplier }: { supplier: Supplier }) {
  const latest = new Map(supplier.lessons.map((lesson) => [lesson.field, lesson]));
  const [name, notation] = [nameOf(supplier), useNotation()];

  function forget(button: Element, subject?: Lesson['field']): void {
    focusSection(button);
    changeKnowledge((known) => forgetting(known, supplier.id, subject));
    notify(
      subject
        ? message('memory.forgot', { field: subjectLabel(subject), name })
        : message('memory.forgotAll', { name }),
    );
  }

  return (
    <div role="group" aria-label={name}>
      <div className="taught-head">
        <h3>{name}</h3>
        <button
          className="button quiet"
          aria-label={t('memory.forgetAllNamed', { name })}
          onClick={({ currentTarget }) => forget(currentTarget)}
        >
          {t('memory.forgetAll')}
        </button>
      </div>
      <ul className="taught">
        {[...latest].map(([field, lesson]) => (
          <li key={field}>
            <strong>{say(subjectLabel(field))}</strong>
            <span>
              {lessonInWords(lesson)} <time className="muted">{shownDay(notation, lesson.at)}</time>
            </span>
            <button
              className="button quiet"
              aria-label={t('memory.forgetNamed', { field: subjectLabel(field) })}
              onClick={({ currentTarget }) => forget(currentTarget, field)}
            >
              {t('memory.forget')}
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
    <section className="learning" aria-label={t('memory.title')} tabIndex={-1}>
      <h2>{t('memory.title')}</h2>
      <p className="muted">
        {t('memory.about')} {suppliers.length === 0 && t('memory.empty')}
      </p>
      {(suppliers.length > MOST_SHOWN || search) && (
        <input
          type="search"
          aria-label={t('memory.find')}
          placeholder={t('memory.find')}
          spellCheck={false}
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
      )}
      {found.slice(0, MOST_SHOWN).map((supplier) => (
        <Remembered key={supplier.id} supplier={supplier} />
      ))}
      <p className="muted" aria-live="polite">
        {found.length > MOST_SHOWN && t('memory.more', { count: found.length - MOST_SHOWN })}
        {search && found.length === 0 && t('memory.notFound')}
      </p>
    </section>
  );
}
