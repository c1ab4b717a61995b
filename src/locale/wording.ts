import type { Phrases, Vocabulary } from './vocabulary';

/** The parts of a vocabulary that hold phrases, from which close languages build theirs. */
export type Wording = Omit<
  Vocabulary,
  'spokenIn' | 'tesseract' | 'borrowsTesseract' | 'decimalMark' | 'slashDashDates'
>;

type Additions = {
  [Key in keyof Wording]?: Wording[Key] extends Phrases | Phrases[] ? Wording[Key] : Partial<Wording[Key]>;
};
type Part = Phrases | Phrases[] | { [key: string]: Part | undefined };

/** Walks two wordings side by side, and makes one of their phrases at each place that either has. */
function combined(first: Part | undefined, second: Part | undefined, combine: (phrases: Phrases[]) => Phrases): Part {
  if (typeof first !== 'object' && typeof second !== 'object') return combine([first ?? [], second ?? []].flat());
  const [ours, theirs] = [first, second].map((part) => new Map<string, Part | undefined>(Object.entries(part ?? {})));
  const keys = new Set([first, second].flatMap((part) => Object.keys(part ?? {})));
  const entries = [...keys].map((key) => [key, combined(ours?.get(key), theirs?.get(key), combine)] as const);
  return Array.isArray(first) ? entries.map(([, phrases]) => phrases as Phrases) : Object.fromEntries(entries);
}

export const extended = (base: Wording, own: Additions): Wording =>
  combined(base, own, (phrases) => phrases.filter(Boolean).join(', ')) as Wording;

export const respelt = (wording: Wording, respell: (phrases: Phrases) => Phrases): Wording =>
  combined(wording, undefined, (phrases) => respell(phrases.join())) as Wording;
