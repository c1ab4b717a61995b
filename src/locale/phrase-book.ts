import type { LanguageCode } from '../model/invoice';
import { memoised } from './memo';
import { fold, ocrDistance, silhouette, type Stretch } from './text';
import { LANGUAGE_CODES, VOCABULARIES } from './vocabularies';
import type { Phrases, Vocabulary } from './vocabulary';

export interface Meaning<Key> {
  key: Key;
  language: LanguageCode;
  /** The phrase often means something else. */
  weak: boolean;
}

export interface PhraseHit<Key> extends Stretch {
  meanings: Meaning<Key>[];
  /** Whether the text differs from the phrase. */
  approximate: boolean;
}

export interface Search {
  /** All of them, where absent. */
  languages?: readonly LanguageCode[];
  /** Allow for OCR's slips. */
  tolerant?: boolean;
}

/** A text matches a phrase within this share of the phrase's length in edits (OCRMiner's threshold). */
const TOLERANCE = 0.15;
/** In shorter phrases even a cheap slip makes another word. */
const SHORTEST_TOLERANT = 4;
const LONGEST_TOLERANT = 28;
const MOST_TOKENS = 8;
/** An exact search gives up where no phrase starts with these first letters. */
const OPENING = 6;

/** A run of letters, which may hold a digit that OCR put for a letter; or a sign for "number". */
const TOKEN = /(?:[\p{L}\p{M}]|(?<=\p{L})[015](?=\p{L}{2}|\p{L}\b)|\b[015](?=\p{L}{4})|(?<=\b[nN])0\b)+°?|[#№]/gu;

interface Token extends Stretch {
  folded: string;
  /** Whether a phrase may start with it, and whether one may go on into it. */
  opens: boolean;
  continues: boolean;
}

const tokensOf = memoised((text): Token[] => {
  let reached = 0;
  return [...text.matchAll(TOKEN)].map(({ 0: letters, index: start }) => {
    // A lone letter before digits starts a code, as in "No D95".
    const startsCode = letters.length === 1 && /^ \p{L}\d/u.test(text.slice(start - 1, start + 2));
    const continues = !startsCode && !/[\d:|•·]/.test(text.slice(reached, start));
    reached = start + letters.length;
    return { start, end: reached, folded: fold(letters), opens: !/[\d@]/.test(text.charAt(start - 1)), continues };
  });
});

export function expand(phrases: Phrases): string[] {
  const choices = (phrase: string): string[] => {
    const group = /\(([^()]*)\)/.exec(phrase);
    return group
      ? (group[1] ?? '').split('|').flatMap((choice) => choices(phrase.replace(group[0], choice)))
      : [phrase];
  };
  return phrases.split(',').flatMap((phrase) => choices(phrase.trim()));
}

const withOneLetterLess = (text: string): string[] => [...text].map((_, at) => text.slice(0, at) + text.slice(at + 1));

/** Finds the phrases of one part of the vocabularies in a text. Indexes are built on first use. */
export class PhraseBook<Key extends string> {
  private exact?: Map<string, Meaning<Key>[]>;
  private starts?: Set<string>;
  /** By language: from a silhouette, whole or with one letter left out, to the phrases that have it. */
  private readonly near = new Map<LanguageCode, Map<string, string[]>>();

  constructor(private readonly part: (vocabulary: Vocabulary, code: LanguageCode) => Partial<Record<Key, Phrases>>) {}

  /** The longest phrases, from left to right, without overlaps. A phrase never spans a digit or a colon. */
  find(text: string, search: Search = {}): PhraseHit<Key>[] {
    const tokens = tokensOf(text);
    if (tokens.length === 0) return [];
    const openings = this.openings();
    const hits: PhraseHit<Key>[] = [];
    tokens.forEach(({ start, opens }, first) => {
      if (!opens || start < (hits.at(-1)?.end ?? 0)) return;
      let folded = '';
      let best: PhraseHit<Key> | undefined;
      let bestLength = 0;
      for (let at = first, token = tokens[at]; token && at < first + MOST_TOKENS; token = tokens[++at]) {
        if (at > first && !token.continues) break;
        folded += token.folded;
        if (!search.tolerant && !openings.has(folded.slice(0, OPENING))) break;
        const exact = this.meanings(folded, search);
        // A stray letter after a phrase is not a slip in it, and nor is the start of a code.
        const isStray =
          folded.length <= bestLength + 1 || (best !== undefined && /^[-/_]?\d/.test(text.slice(token.end)));
        const tolerant = search.tolerant && exact.length === 0 && !isStray;
        const meanings = tolerant ? this.nearMeanings(folded, search) : exact;
        if (meanings.length === 0) continue;
        [best, bestLength] = [{ start, end: token.end, meanings, approximate: exact.length === 0 }, folded.length];
      }
      if (best) hits.push(best);
    });
    return hits;
  }

  /** What the whole text means, if it is a phrase. */
  lookUp(text: string, search: Search = {}): Meaning<Key>[] {
    return this.meanings(fold(text), search);
  }

  private meanings(folded: string, { languages }: Search): Meaning<Key>[] {
    const all = this.phrases().get(folded) ?? [];
    return languages && all.length > 0 ? all.filter(({ language }) => languages.includes(language)) : all;
  }

  private nearMeanings(folded: string, search: Search): Meaning<Key>[] {
    if (folded.length < SHORTEST_TOLERANT || folded.length > LONGEST_TOLERANT) return [];
    const closest = this.closest(folded, search.languages ?? LANGUAGE_CODES);
    return closest ? this.meanings(closest, search) : [];
  }

  private readonly closest = memoised((folded, languages: readonly LanguageCode[]): string | undefined => {
    const shape = silhouette(folded);
    const shapes = [shape, ...withOneLetterLess(shape)];
    const near = new Set<string>();
    for (const index of languages.map((code) => this.nearIndex(code)))
      for (const key of shapes) index.get(key)?.forEach((phrase) => near.add(phrase));
    return [...near]
      .map((phrase) => ({ phrase, distance: ocrDistance(folded, phrase) }))
      .filter(({ phrase, distance }) => distance <= TOLERANCE * phrase.length)
      .sort((a, b) => a.distance - b.distance)[0]?.phrase;
  });

  private openings(): Set<string> {
    return (this.starts ??= new Set(
      [...this.phrases().keys()].flatMap((phrase) =>
        Array.from({ length: OPENING }, (_, at) => phrase.slice(0, at + 1)),
      ),
    ));
  }

  private phrases(): Map<string, Meaning<Key>[]> {
    if (this.exact) return this.exact;
    const exact = new Map<string, Meaning<Key>[]>();
    for (const vocabulary of VOCABULARIES)
      for (const [key, phrases = ''] of Object.entries(this.part(vocabulary, vocabulary.code)) as [
        Key,
        Phrases | undefined,
      ][])
        for (const phrase of expand(phrases)) {
          const meaning = { key, language: vocabulary.code, weak: phrase.startsWith('~') };
          const folded = fold(phrase);
          if (folded) exact.set(folded, [...(exact.get(folded) ?? []), meaning]);
        }
    return (this.exact = exact);
  }

  private nearIndex(code: LanguageCode): Map<string, string[]> {
    const known = this.near.get(code);
    if (known) return known;
    const index = new Map<string, string[]>();
    for (const [phrase, meanings] of this.phrases()) {
      if (phrase.length < SHORTEST_TOLERANT || !meanings.some(({ language }) => language === code)) continue;
      const shape = silhouette(phrase);
      const shapes = TOLERANCE * phrase.length >= 1 ? [shape, ...withOneLetterLess(shape)] : [shape];
      for (const key of shapes) index.set(key, [...(index.get(key) ?? []), phrase]);
    }
    this.near.set(code, index);
    return index;
  }
}

/** The hit's meaning under one of `keys`, a strong one if it has any. */
export function meaningOf<Key>(hit: PhraseHit<Key>, ...keys: NoInfer<Key>[]): Meaning<Key> | undefined {
  const fitting = hit.meanings.filter(({ key }) => keys.includes(key));
  return fitting.find(({ weak }) => !weak) ?? fitting[0];
}
