import { fold } from '../locale/text';
import type { Knowledge, Lesson, Place } from '../model/knowledge';

// Lessons hold folded words. Those of earlier releases hold Greek, Cyrillic and Icelandic letters as they were printed.

const refolded = (words: string): string => words.replace(/[^ -~]/gu, (letter) => fold(letter) || letter);

const refoldedPlace = (place: Place): Place => ({
  ...place,
  left: refolded(place.left),
  above: refolded(place.above),
  right: refolded(place.right),
  under: refolded(place.under),
  around: place.around.map(([word, dx, dy]) => [refolded(word), dx, dy]),
});

const refoldedLesson = (lesson: Lesson): Lesson =>
  lesson.field === 'columns'
    ? { ...lesson, headings: lesson.headings.map((heading) => ({ ...heading, word: refolded(heading.word) })) }
    : { ...lesson, places: lesson.places.map(refoldedPlace) };

/** Today's knowledge comes out as it went in, and so does one that is damaged. */
export function refoldedKnowledge(knowledge: Knowledge): Knowledge {
  try {
    const suppliers = knowledge.suppliers.map((supplier) => ({
      ...supplier,
      likenesses: supplier.likenesses.map((one) => ({ ...one, letterhead: one.letterhead.map(refolded) })),
      lessons: supplier.lessons.map(refoldedLesson),
    }));
    return { ...knowledge, suppliers };
  } catch {
    return knowledge;
  }
}
