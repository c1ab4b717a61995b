import { taughtBy } from '../../learn/lessons';
import type { FieldKey } from '../../model/fields';
import { fieldOf, isVouched, type Invoice } from '../../model/invoice';
import { hasKeyboard } from '../keys';
import { knowledge } from '../state/learning';
import { useStore } from '../state/store';
import { select } from '../state/view';
import { t } from '../words';
import { forget, insist } from './lesson-acts';
import { lessonInWords, objectionInWords, supplierName } from './wording';
import './learning.css';

/** The lesson that a field's value comes of, or that a person's value has taught. */
export function ValueLesson({ invoice, field }: { invoice: Invoice; field: FieldKey }) {
  const [known, fileId] = [knowledge.use(), useStore((state) => state.openId) ?? ''];
  const value = fieldOf(invoice, field);
  const isOwn = isVouched(value);
  const teacher = isOwn ? { fileId, page: invoice.pages[0] ?? 1 } : value?.basis?.lesson;
  const found = teacher && taughtBy(known, teacher).find(({ lesson }) => lesson.field === field);
  if (!found || (found.lesson.withheld && !isOwn)) return null;
  const { supplier, lesson } = found;
  const { withheld } = lesson;

  function answer(): void {
    if (withheld) insist(supplier, lesson);
    else forget(supplier, field);
    // The button goes or changes its meaning, so the keyboard returns to the value.
    select({ part: 'fields', field }, hasKeyboard());
  }

  return (
    <div className="value-lesson" role="group" aria-label={t('lesson.title')}>
      <span className="muted">
        {withheld
          ? objectionInWords(withheld)
          : isOwn
            ? t('lesson.remembered')
            : t('lesson.of', { name: supplierName(supplier), lesson: lessonInWords(lesson) })}
      </span>
      {(!withheld || withheld.kind === 'approved') && (
        <button className="button quiet" onClick={answer}>
          {t(withheld ? 'lesson.insist' : 'memory.forget')}
        </button>
      )}
    </div>
  );
}
