const variantCache = new Map<string, string[]>();

/** The wordings of a phrase list, which `|` or a line break separates. */
export function variants(phrases: string): string[] {
  let list = variantCache.get(phrases);
  if (!list) {
    list = phrases
      .split(/[|\n]/)
      .map((phrase) => phrase.trim())
      .filter(Boolean);
    variantCache.set(phrases, list);
  }
  return list;
}

/** FNV-1a with a final mix, so that neighbouring seeds give unrelated streams. */
export function hash(text: string): number {
  let value = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) value = Math.imul(value ^ text.charCodeAt(i), 0x01000193);
  value = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  return (value ^ (value >>> 13)) >>> 0;
}

/** A seeded stream of choices (mulberry32). */
export class Random {
  private state: number;

  constructor(private readonly seed: number | string) {
    this.state = hash(String(seed));
  }

  /** A stream that depends on the seed and the name alone, however much this one has been used. */
  fork(name: string | number): Random {
    return new Random(`${this.seed}/${name}`);
  }

  next(): number {
    this.state = (this.state + 0x6d2b79f5) | 0;
    let value = Math.imul(this.state ^ (this.state >>> 15), this.state | 1);
    value ^= value + Math.imul(value ^ (value >>> 7), value | 61);
    return ((value ^ (value >>> 14)) >>> 0) / 2 ** 32;
  }

  between(low: number, high: number): number {
    return low + this.next() * (high - low);
  }

  /** Both ends are included. */
  int(low: number, high: number): number {
    return Math.floor(this.between(low, high + 1));
  }

  /** As likely in each decade as in the next, like prices. */
  magnitude(low: number, high: number): number {
    return Math.exp(this.between(Math.log(low), Math.log(high)));
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  pick<T>(items: readonly T[]): T {
    const item = items[this.int(0, items.length - 1)];
    if (item === undefined) throw new Error('There is nothing to pick from.');
    return item;
  }

  weighted<K extends string>(weights: Record<K, number>): K {
    const entries = Object.entries(weights) as [K, number][];
    let left = this.next() * entries.reduce((sum, [, weight]) => sum + weight, 0);
    return (entries.find(([, weight]) => (left -= weight) < 0) ?? this.pick(entries))[0];
  }

  shuffle<T>(items: readonly T[]): T[] {
    return items
      .map((item) => ({ item, order: this.next() }))
      .sort((a, b) => a.order - b.order)
      .map(({ item }) => item);
  }

  phrase(phrases: string): string {
    return this.pick(variants(phrases));
  }

  /** Replaces `#` by a digit, `!` by a digit other than 0 and `?` by a capital. */
  pattern(pattern: string): string {
    return pattern.replace(/[#!?]/g, (mark) =>
      mark === '?' ? String.fromCharCode(this.int(65, 90)) : String(this.int(mark === '!' ? 1 : 0, 9)),
    );
  }
}
