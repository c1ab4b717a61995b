import { message, type Message } from '../../messages/message';
import type { Lesson, Objection, Place, Rule, Subject, Supplier } from '../../model/knowledge';
import { columnLabel, slotLabel } from '../labels';
import { say, t } from '../words';

export const supplierName = ({ name }: Supplier): string => name || t('memory.nameless');

export const subjectLabel = (field: Subject): Message =>
  field === 'columns' ? message('lesson.columns') : slotLabel({ part: 'fields', field });

function whereabouts({ caption, left = '', above, box: [x, y] }: Place): { where: string; place: string } {
  if (caption === 'left') return { where: 'beside', place: left };
  if (above) return { where: 'under', place: above };
  // Lengths are shares of the width, of which a sheet's height is about 1.4.
  const height = y < 0.45 ? 'top' : y < 0.95 ? 'middle' : 'bottom';
  return { where: 'at', place: t(`pagePart.${height}.${x < 0.45 ? 'left' : 'right'}`) };
}

export function objectionInWords(objection: Objection): string {
  const subject =
    objection.subject === 'columns' ? t('lesson.lines') : t('rule.quoted', { text: subjectLabel(objection.subject) });
  if (objection.kind !== 'approved') return t(`lesson.withheld.${objection.kind}`, { subject });
  const { number } = objection;
  return number
    ? t('lesson.withheld.approved', { subject, number })
    : t('lesson.withheld.approvedUnnumbered', { subject });
}

/** "Read beside “our ref”, where you gave A-17" */
export function lessonInWords(lesson: Lesson): string {
  if (lesson.field === 'columns') return lesson.columns.map(({ field }) => say(columnLabel(field))).join(' · ');
  const {
    value,
    places: [place],
  } = lesson;
  if (!place) return t('lesson.always', { value });
  if (!value) return t('lesson.cleared', whereabouts(place));
  return t(lesson.overruled === 'nothing' ? 'lesson.confirmed' : 'lesson.gave', { ...whereabouts(place), value });
}

function searchInWords({ captions, side, pattern = '' }: Rule): string {
  if (captions.length === 0) return t('rule.byPattern', { pattern });
  const either = captions
    .map((text) => t('rule.quoted', { text }))
    .reduce((one, other) => t('rule.or', { one, other }));
  return t(pattern ? 'rule.byBoth' : 'rule.byCaption', { side, captions: either, pattern });
}

/** "Beside “Site”, matching B-\d+, for Alder Joinery Ltd" */
export function ruleInWords(rule: Rule): string {
  const search = searchInWords(rule);
  return rule.supplier ? t('rule.forSupplier', { search, supplier: rule.supplier.name }) : search;
}
