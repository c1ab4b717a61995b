/** A stretch of a string. */
export interface Stretch {
  start: number;
  end: number;
}

/** A typed value found in a string, normalised. */
export interface Match extends Stretch {
  value: string;
}

/** From each letter of one text to the letter at its place in another. */
export const pairs = (from: string, to: string): Record<string, string> =>
  Object.fromEntries([...from].map((letter, at) => [letter, to.charAt(at)]));

const PLAIN: Record<string, string> = {
  ı: 'i',
  ł: 'l',
  ß: 'ss',
  œ: 'oe',
  æ: 'ae',
  ø: 'o',
  đ: 'd',
  '°': 'o',
  ð: 'd',
  þ: 'th',
  '#': 'no',
  // Greek and Cyrillic letters whose capitals look like Latin ones, or like each other. People mix them as they type.
  ...pairs('αβεζηικμνορτυχ', 'abezhikmnoptyx'),
  ...pairs('авекмнорстухіјѕ', 'abekmhopctyxijs'),
  ...pairs('γπφς', 'гпфσ'),
};

/** Only the letters and digits of the Latin, Greek and Cyrillic alphabets, in lower case and without accents. */
export function fold(text: string): string {
  if (/^[a-z\d]*$/i.test(text)) return text.toLowerCase();
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^a-z0-9]/g, (other) => PLAIN[other] ?? (/[α-ωа-џґ]/.test(other) ? other : ''));
}

export const overlaps = (a: Stretch, b: Stretch): boolean => a.start < b.end && b.start < a.end;

/** The text with the stretches overwritten, so that offsets stay the same. */
export function blankOut(text: string, stretches: Stretch[], filler = '\u2063'): string {
  return stretches.reduce(
    (rest, { start, end }) => rest.slice(0, start) + filler.repeat(end - start) + rest.slice(end),
    text,
  );
}

/** Every match of a global pattern for which `read` gives a value. */
export function findAll(
  text: string,
  pattern: RegExp,
  read: (match: RegExpExecArray) => string | undefined = ([all]) => all,
): Match[] {
  const found: Match[] = [];
  // Most texts hold no match, which a search tells without copying the pattern.
  if (text.search(pattern) < 0) return found;
  for (const match of text.matchAll(pattern)) {
    const value = read(match);
    if (value !== undefined) found.push({ start: match.index, end: match.index + match[0].length, value });
  }
  return found;
}

/** Pairs of letters that OCR takes for each other, and what such a slip costs beside any other edit. */
const LOOKALIKES = ['il1', 'o0', 's5', 'tf', 'uv', 'ce', 'gq', 'hb'];
const SLIP_COST = 0.1;
const SHAPE = new Map(LOOKALIKES.flatMap((group) => [...group].map((letter) => [letter, group.charAt(0)])));

/** Folded text with each letter replaced by the first of its lookalikes. */
export function silhouette(folded: string): string {
  let shape = '';
  for (const letter of folded.replaceAll('rn', 'm')) shape += SHAPE.get(letter) ?? letter;
  return shape;
}

/** Edit distance between folded texts, in which OCR's usual slips are cheap. */
export function ocrDistance(first: string, second: string): number {
  const [a, b] = [first.replaceAll('rn', 'm'), second.replaceAll('rn', 'm')];
  let row = Array.from({ length: b.length + 1 }, (_, at) => at);
  [...a].forEach((letter, down) => {
    const next = [down + 1];
    [...b].forEach((other, at) => {
      const swap = letter === other ? 0 : (SHAPE.get(letter) ?? letter) === SHAPE.get(other) ? SLIP_COST : 1;
      next.push(Math.min((row[at + 1] ?? 0) + 1, (next[at] ?? 0) + 1, (row[at] ?? 0) + swap));
    });
    row = next;
  });
  return row.at(-1) ?? 0;
}
