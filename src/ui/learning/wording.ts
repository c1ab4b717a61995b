import type { Lesson, Place, Rule, RuleKind } from '../../model/knowledge';
import { columnLabel, slotLabel } from '../labels';
import { say } from '../words';

export const KIND_LABELS: Record<RuleKind, string> = {
  text: 'Text',
  code: 'Number or code',
  date: 'Date',
  amount: 'Amount',
  number: 'Quantity',
};

export const SIDE_LABELS: Record<Rule['side'], string> = {
  either: 'Beside or under',
  beside: 'Beside',
  under: 'Under',
};

export const subjectLabel = (field: Lesson['field']): string =>
  field === 'columns' ? 'Columns' : say(slotLabel({ part: 'fields', field }));

function placeInWords({ caption, left, above, box: [x, y] }: Place): string {
  if (caption === 'left') return `beside “${left}”`;
  if (above) return `under “${above}”`;
  // Lengths are shares of the width, of which a sheet's height is about 1.4.
  return `at the ${y < 0.45 ? 'top' : y < 0.95 ? 'middle' : 'bottom'} ${x < 0.45 ? 'left' : 'right'} of the page`;
}

/** "Read beside “our ref”, where you gave A-17" */
export function lessonInWords(lesson: Lesson): string {
  if (lesson.field === 'columns') return lesson.columns.map(({ field }) => say(columnLabel(field))).join(' · ');
  const {
    value,
    places: [place],
  } = lesson;
  if (!place) return `Always “${value}”`;
  const did = lesson.overruled === 'nothing' ? 'confirmed' : 'gave';
  return value ? `Read ${placeInWords(place)}, where you ${did} “${value}”` : `Not what stands ${placeInWords(place)}`;
}

export function ruleInWords({ captions, side, pattern, supplier }: Rule): string {
  return [
    captions.length > 0 && `${SIDE_LABELS[side]} ${captions.map((caption) => `“${caption}”`).join(' or ')}`,
    pattern && `${captions.length > 0 ? 'matching' : 'Matching'} ${pattern}`,
    supplier && `for ${supplier.name}`,
  ]
    .filter(Boolean)
    .join(', ');
}
