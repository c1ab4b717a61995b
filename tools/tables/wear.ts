/** What scanning, photographing and OCR do to a page's words and rules, without the cost of doing them. */
import { centreX, centreY, height, width, type Box } from '../../src/model/box';
import type { Word } from '../../src/model/page';
import type { Random } from '../generator/random';
import { moved, shifted, textHeightOf, type Sketch } from './sketch';
import { printOf, type Variation } from './vary';

const LETTERS = [...'aeioulnrstmcd'];

/** Some words get wrong letters, as by OCR; or all do, as in a wording or language that the app does not know. */
export const misspelt =
  (share: number): Variation =>
  (sketch, random) => ({
    ...sketch,
    words: sketch.words.map((word) =>
      random.chance(share)
        ? { ...word, text: word.text.replace(/\p{L}(?=\p{L})/u, () => random.pick(LETTERS) + 'q') }
        : word,
    ),
  });

function misread(word: Word, harm: number, tall: number, random: Random): Word[] {
  const { box } = word;
  if (random.chance(harm * (word.text.length > 1 ? 0.03 : 0.2))) return [];
  const off = (most: number): number => random.between(-most, most) * height(box) * (0.3 + harm);
  const half = (tall * height(box) + off(0.15)) / 2;
  const y = centreY(box) + off(0.08);
  const at = random.int(0, word.text.length - 1);
  const slip = random.pick(['', '', '1', '0', 'l', '.', ':']);
  const text = random.chance(0.12 * harm) ? word.text.slice(0, at) + slip + word.text.slice(at + 1) : word.text;
  const read = {
    left: box.left + Math.abs(off(0.08)),
    top: y - half,
    right: box.right - Math.abs(off(0.08)),
    bottom: y + half,
  };
  return text ? [{ ...word, text, box: read, source: 'ocr', confidence: random.between(1 - harm / 2, 1) }] : [];
}

function worn(rule: Box, harm: number, random: Random): Box[] {
  if (random.chance(0.2 * harm)) return [];
  if (!random.chance(0.5 * harm)) return [rule];
  const [from, to] = width(rule) > height(rule) ? (['left', 'right'] as const) : (['top', 'bottom'] as const);
  const start = random.between(rule[from], rule[to]);
  const end = start + random.next() ** 2 * (rule[to] - start);
  return [
    { ...rule, [to]: start },
    { ...rule, [from]: end },
  ];
}

/** Specks that pass for words, and folds and the sheet's edges, which pass for rules. */
function dirt(sketch: Sketch, harm: number, random: Random): Pick<Sketch, 'words' | 'rules'> {
  const [print, size] = [printOf(sketch), textHeightOf(sketch)];
  const anywhere = (across: number, down: number): Box => {
    const left = print.left + random.between(-0.15, 1.1) * width(print);
    const top = print.top + random.between(-0.1, 1.1) * height(print);
    return { left, top, right: left + across, bottom: top + down };
  };
  const some = <Item>(most: number, make: () => Item): Item[] =>
    Array.from({ length: random.int(0, Math.round(most * harm)) }, make);
  const speck = (): Word => {
    const [text, tall] = [
      random.pattern(random.pick(['#', '?', '?#', '?i?', '#?##'])),
      size * random.magnitude(0.6, 3),
    ];
    return { text, box: anywhere((text.length * tall) / 2, tall), source: 'ocr', confidence: random.between(0.4, 0.8) };
  };
  const length = (): number => random.magnitude(3, 40) * size;
  return {
    words: some(6, speck),
    rules: some(8, () => (random.chance(0.5) ? anywhere(length(), 0) : anywhere(0, length()))),
  };
}

/** `harm` runs from 0, a good scan, to 1, a fax or a careless photo. */
export const readByOcr =
  (harm: number): Variation =>
  (sketch, random) => {
    const [print, size] = [printOf(sketch), textHeightOf(sketch)];
    // Straightening leaves some lean, and a curled sheet leans differently at its two ends.
    const [lean, twist, shear] = [1, 1, 1].map(() => random.between(-1, 1) * harm * random.next() * size);
    const bent = moved(sketch, (box) => {
      const [x, y] = [(centreX(box) - centreX(print)) / width(print), (centreY(box) - centreY(print)) / height(print)];
      const [across, down] = [2 * y * (shear ?? 0), x * ((lean ?? 0) + 2 * y * (twist ?? 0))];
      return shifted(box, across, down);
    });
    const [tall, { words, rules }] = [random.between(0.85, 1.15 + 0.5 * harm), dirt(sketch, harm, random)];
    return {
      ...bent,
      words: [...bent.words.flatMap((word) => misread(word, harm, tall, random)), ...words],
      rules: [...bent.rules.flatMap((rule) => worn(rule, harm, random)), ...rules],
    };
  };
