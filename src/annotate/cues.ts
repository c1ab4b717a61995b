import { meaningOf } from '../locale/phrase-book';
import type { CueKey } from '../locale/vocabulary';
import type { Cue, TextLine } from './document';
import { letterCount } from './span';

/** A weak cue counts only in a line with at most this many other letters. */
const STRAY_LETTERS = 3;

/** The first cue of one of these kinds in a line. */
export const cueIn = (line: TextLine, ...keys: CueKey[]): Cue | undefined =>
  line.cues.find((cue) => {
    const meaning = meaningOf(cue, ...keys);
    const others = (): number => letterCount(line.text) - letterCount(line.text.slice(cue.start, cue.end));
    return meaning && (!meaning.weak || others() <= STRAY_LETTERS);
  });

export const says = (lines: TextLine[], ...keys: CueKey[]): boolean =>
  lines.some((line) => line.cues.length > 0 && cueIn(line, ...keys));
