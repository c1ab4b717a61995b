/** Lines that real till rolls have and the generator's lack. */
import { centreY, sharedArea, width, type Box } from '../../src/model/box';
import type { Word } from '../../src/model/page';
import type { Locale } from '../generator/languages';
import type { Random } from '../generator/random';
import { moved, shifted, textHeightOf, wordsIn, type Sketch } from './sketch';
import { printOf, tableOf, type Variation } from './vary';

/** In text heights: the distance between a roll's lines. */
const LEADING = 1.3;

const isDivider = ({ text }: Word): boolean => /^[-=*.]{8,}$/.test(text);

/** Makes room at `y` for a line whose `parts` are spread across the roll. A table that holds `y` grows by it. */
function withLine(sketch: Sketch, y: number, parts: string[]): Sketch {
  const [size, print] = [textHeightOf(sketch), printOf(sketch)];
  const sample = sketch.words.findLast(({ text }) => text.length > 4);
  const pitch = sample ? width(sample.box) / sample.text.length : size / 2;
  const free = width(print) - pitch * parts.join('').length;
  if (free < pitch * parts.length) return sketch;
  const below = (at: number): number => (at > y ? at + LEADING * size : at);
  const stretch = (box: Box): Box => ({ ...box, top: below(box.top), bottom: below(box.bottom) });
  const shift = (box: Box): Box => (centreY(box) > y ? shifted(box, 0, LEADING * size) : box);
  const [top, words] = [y + ((LEADING - 1) * size) / 2, [] as Word[]];
  let left = print.left;
  for (const part of parts) {
    for (const { 0: text, index } of part.matchAll(/\S+/g)) {
      const box = { left: left + pitch * index, top, right: left + pitch * (index + text.length), bottom: top + size };
      words.push({ text, box, source: 'text', confidence: 1 });
    }
    left += pitch * part.length + free / Math.max(1, parts.length - 1);
  }
  const made = moved(sketch, stretch, shift);
  return { ...made, words: [...made.words, ...words] };
}

const price = (random: Random): string => random.pattern(random.pick(['0.00', '0.##', '!.#0', '!#.##']));

/** Column headings, lines under an item, more lines among the totals, and a card slip or other details. */
export const withMoreLines =
  ({ columns, captions, till }: Locale): Variation =>
  (sketch, random) => {
    const say = (phrases: string): string => random.pattern(random.phrase(phrases).replace(/\{\w+\}/g, '!#'));
    const anyRowOf = (kind: 'items' | 'amounts'): number | undefined => {
      const cells = tableOf(sketch, kind)?.cells;
      return cells && random.pick(cells).box.bottom - 0.01;
    };
    const add = (y: number | undefined, parts: string[]): void => {
      if (y !== undefined) sketch = withLine(sketch, y, parts);
    };
    const items = tableOf(sketch, 'items');
    if (items && !items.cells.some(({ column }) => column > 2) && random.chance(0.5)) {
      const keys = (['code', 'description', 'quantity', 'unitPrice'] as const).filter(() => random.chance(0.6));
      add(
        items.box.top + 0.01,
        [...keys, 'amount' as const].map((key) => say(columns[key])),
      );
    }
    for (let left = random.pick([0, 0, 1, 2]); left > 0; left--) {
      const under = [
        [random.pattern('#############')],
        [say(columns.discount), `-${price(random)}`],
        [say(columns.code)],
      ];
      add(anyRowOf('items'), random.pick(under));
    }
    const totals = () => tableOf(sketch, 'amounts')?.box;
    const count = [
      `${say(random.pick([till.total, columns.description]))} ${say(columns.quantity)}`,
      random.pattern('!'),
    ];
    if (random.chance(0.25)) add((totals()?.top ?? 0) + 0.01, count);
    for (let left = random.pick([0, 0, 1, 2, 4]); left > 0; left--) {
      const caption = random.pick([
        captions.discount,
        captions.rounding,
        captions.subtotal,
        captions.total,
        till.total,
      ]);
      add(anyRowOf('amounts'), [say(caption), price(random)]);
    }
    const detail = (): string[] => [say(till.info), ...(random.chance(0.5) ? [say(till.info)] : [])];
    const slip = (): string[] =>
      random.chance(0.12) ? [say(random.pick([till.card, till.total, columns.amount])), price(random)] : detail();
    const end = (): number => Math.max(...sketch.tables.map(({ box }) => box.bottom)) + 0.01;
    for (let left = random.pick([0, 0, 0, 5, 25]); left > 0; left--) add(end(), slip());
    for (let left = random.pick([0, 2, 3]); left > 0; left--) add(end(), detail());
    const [summary, sums] = [tableOf(sketch, 'taxes')?.box, [say(till.total), price(random), price(random)]];
    if (summary && random.chance(0.4)) add(summary.bottom - 0.01, sums);
    if (summary && random.chance(0.5)) add(summary.top - 0.01, [say(columns.taxAmount)]);
    for (let left = random.pick([0, 1, 3]); left > 0; left--) add((items?.box.top ?? 0) - 0.01, detail());
    return sketch;
  };

/** A line of dashes is read as a rule or as nothing. Others stand under the headings and among the totals. */
export const dividersAsRules: Variation = (sketch, random) => {
  const [kept, more] = [random.pick([0, 0.5, 1, 1]), random.pick([0, 0, 0.25])];
  const print = printOf(sketch);
  const ruleAt = (y: number): Box => ({ ...print, top: y, bottom: y });
  const rows = sketch.tables
    .flatMap(({ kind, cells }) => cells.filter(({ row, column }) => !column && (kind !== 'items' || !row)))
    .filter(({ box }) => wordsIn(sketch, box).length > 0 && random.chance(more));
  const dividers = sketch.words.filter((word) => isDivider(word) && random.chance(kept));
  return {
    ...sketch,
    words: sketch.words.filter((word) => !isDivider(word)),
    rules: [
      ...sketch.rules,
      ...dividers.map(({ box }) => ruleAt(centreY(box))),
      ...rows.map(({ box }) => ruleAt(box.bottom)),
    ],
  };
};

/** Each item's tax rate before its amount, as fiscal tills print it. */
export const ratesInRows: Variation = (sketch, random) => {
  const items = tableOf(sketch, 'items')?.box;
  if (!items) return sketch;
  const [size, words] = [textHeightOf(sketch), wordsIn(sketch, items)];
  const [left, text] = [
    items.left + width(items) * random.between(0.55, 0.7),
    random.pattern(random.pick(['%0#', '!#%'])),
  ];
  const rates = words
    .filter((word) => word.box.right > items.right - 2 * size && /\d\d$/.test(word.text))
    .map((word) => ({ ...word, text, box: { ...word.box, left, right: left + 1.8 * size } }));
  const isClear = (word: Word): boolean => rates.every(({ box }) => sharedArea(box, word.box) === 0);
  return { ...sketch, words: [...sketch.words.filter(isClear), ...rates] };
};
