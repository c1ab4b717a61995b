import { isCustom } from '../model/fields';
import type { Knowledge, Lesson, Place, Rule, Supplier } from '../model/knowledge';
import { isIdOf, isNameOf } from './named';
import { compilePattern } from './pattern';
import { keyOf } from './printed';

const isUnder = ({ left, above }: Place, captions: string[]): boolean =>
  captions.some((caption) =>
    [left, above].some((words) => {
      // A place keeps only a caption's last words, and none of its digits.
      const [kept, whole] = [keyOf(words), keyOf(caption).replace(/\d/g, '')];
      return kept !== '' && whole !== '' && (kept.endsWith(whole) || whole.endsWith(kept));
    }),
  );

function matches(source: string | undefined, text: string): boolean {
  const pattern = source ? compilePattern(source) : undefined;
  return pattern !== undefined && !('problem' in pattern) && pattern(text) !== undefined;
}

/**
 * Tells the lessons that would go on doing a rule's work without it: all on a field that only this rule adds, and else
 * those that read where it reads.
 */
export const comesOfRule =
  (rule: Rule, { rules }: Knowledge) =>
  (lesson: Lesson, { name, likenesses }: Supplier): boolean => {
    if (lesson.field !== rule.field) return false;
    if (isCustom(rule.field) && !rules.some(({ id, field }) => id !== rule.id && field === rule.field)) return true;
    const names = [name, ...likenesses.flatMap(({ marks }) => marks.map(({ text }) => text))];
    const { supplier, captions, pattern } = rule;
    if (supplier && !names.some((one) => isNameOf(supplier, one, false) || isIdOf(supplier, one))) return false;
    return lesson.places.some((place) =>
      captions.length > 0 ? isUnder(place, captions) : matches(pattern, place.glued.join(lesson.value)),
    );
  };
