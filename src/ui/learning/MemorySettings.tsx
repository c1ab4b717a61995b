import { useState } from 'react';
import { counting } from '../../learn/lessons';
import type { Subject, Supplier } from '../../model/knowledge';
import { knowledge } from '../state/learning';
import { useNotation } from '../state/notation';
import { shownDay } from '../values/shown';
import { say, t } from '../words';
import { focusSection } from './focus-section';
import { forget, insist } from './lesson-acts';
import { lessonInWords, objectionInWords, subjectLabel, supplierName } from './wording';

/** More suppliers than this get a search box, and the rest are found through it. */
const MOST_SHOWN = 8;

function Remembered({ supplier }: { supplier: Supplier }) {
  const [name, notation] = [supplierName(supplier), useNotation()];
  // A subject shows its latest lesson that counts, or else why none does.
  const latest = new Map([...supplier.lessons, ...counting(supplier.lessons)].map((lesson) => [lesson.field, lesson]));

  function leave(button: Element, subject?: Subject): void {
    focusSection(button);
    forget(supplier, subject);
  }

  return (
    <div role="group" aria-label={name}>
      <div className="taught-head">
        <h3>{name}</h3>
        <button
          className="button quiet"
          aria-label={t('memory.forgetAllNamed', { name })}
          onClick={({ currentTarget }) => leave(currentTarget)}
        >
          {t('memory.forgetAll')}
        </button>
      </div>
      <ul className="taught">
        {[...latest].map(([field, lesson]) => (
          <li key={field}>
            <strong>{say(subjectLabel(field))}</strong>
            <span>
              {lesson.withheld ? objectionInWords(lesson.withheld) : lessonInWords(lesson)}{' '}
              <time className="muted">{shownDay(notation, lesson.at)}</time>
            </span>
            {lesson.withheld?.kind === 'approved' && (
              <button
                className="button quiet"
                onClick={({ currentTarget }) => {
                  focusSection(currentTarget);
                  insist(supplier, lesson);
                }}
              >
                {t('lesson.insist')}
              </button>
            )}
            <button
              className="button quiet"
              aria-label={t('memory.forgetNamed', { field: subjectLabel(field) })}
              onClick={({ currentTarget }) => leave(currentTarget, field)}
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
    .filter((supplier) => supplierName(supplier).toLowerCase().includes(search.trim().toLowerCase()))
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
