/** Other ways to set the cells of a table. */
import { boxAround, centreY, holdsCentre, overlapY, width, type Box } from '../../src/model/box';
import type { Word } from '../../src/model/page';
import type { Table, TableKind } from '../generator';
import { edgesOf } from '../generator/edges';
import type { Random } from '../generator/random';
import { grown, shifted, textHeightOf, wordsIn, type Sketch } from './sketch';
import type { Variation } from './vary';

/** The words of a cell, line by line. */
function linesIn(sketch: Sketch, cell: Box): Word[][] {
  const lines: Word[][] = [];
  for (const word of wordsIn(sketch, cell)) {
    const line = lines.find(([first]) => first && overlapY(first.box, word.box) > 0);
    if (line) line.push(word);
    else lines.push([word]);
  }
  return lines;
}

function withColumnsAnew(sketch: Sketch, table: Table, random: Random): Sketch {
  const padding = textHeightOf(sketch) * random.between(0.3, 0.8);
  const cells = table.cells.map((cell) => ({ ...cell, lines: linesIn(sketch, cell.box) }));
  const edges = [...new Set(cells.map(({ box }) => box.left))].sort((a, b) => a - b);
  const needs = edges.map((left) => {
    const lines = cells.filter(({ box, span }) => span === 1 && box.left === left).flatMap(({ lines }) => lines);
    return 2 * padding + Math.max(0, ...lines.map((line) => width(boxAround(line))));
  });
  const free = needs.reduce((left, need) => left - need, width(table.box));
  if (free < 0 || cells.some(({ column, box }) => edges[column] !== box.left)) return sketch;
  const shares = needs.map(() => random.next() ** 2 + 0.05);
  const unit = (free * random.pick([1, 1, 1, random.next()])) / shares.reduce((sum, share) => sum + share);
  const sides = [table.box.left];
  needs.forEach((need, at) => sides.push((sides[at] ?? 0) + need + unit * (shares[at] ?? 0)));
  edges.push(table.box.right);
  const xOf = (x: number): number => sides[edges.findIndex((edge) => Math.abs(edge - x) < 1)] ?? x;
  const across = (box: Box): Box => ({ ...box, left: xOf(box.left), right: xOf(box.right) });

  // From 0, flush left, to 1, flush right.
  const habit = random.chance(0.5) ? random.pick([0, 0.5]) : undefined;
  const places = needs.map((_, column) => habit ?? random.pick(column ? [0.5, 1, 1] : [0, 0, 1]));
  const placed = new Map<Word, Box>();
  for (const { box, column, lines } of cells)
    for (const line of lines) {
      const [room, text] = [across(box), boxAround(line)];
      const left = room.left + padding + (places[column] ?? 0) * Math.max(0, width(room) - width(text) - 2 * padding);
      for (const word of line) placed.set(word, shifted(word.box, left - text.left));
    }
  const anew = {
    ...table,
    box: across(table.box),
    cells: table.cells.map((cell) => ({ ...cell, box: across(cell.box) })),
  };
  return {
    ...sketch,
    words: sketch.words.map((word) => ({ ...word, box: placed.get(word) ?? word.box })),
    rules: sketch.rules.map((rule) => (holdsCentre(grown(table.box, 1), rule) ? across(rule) : rule)),
    tables: sketch.tables.map((other) => (other === table ? anew : other)),
  };
}

/** Other widths and alignments for the columns. The table may get narrower. */
export const columnsAnew =
  (kind: TableKind): Variation =>
  (sketch, random) =>
    sketch.tables
      .filter((table) => table.kind === kind)
      .reduce((made, table) => withColumnsAnew(made, table, random), sketch);

/** A box of its own in each cell of ruled tables, as web pages and word processors draw them. */
export const cellsBoxed: Variation = (sketch, random) => {
  const inset = textHeightOf(sketch) * random.between(0.1, 0.5);
  const boxes = sketch.tables
    .filter(({ ruled }) => ruled)
    .flatMap(({ cells }) => cells)
    .map(({ box }) => ({ ...box, left: box.left + inset, right: box.right - inset }));
  return { ...sketch, rules: [...sketch.rules, ...boxes.flatMap(edgesOf)] };
};

/** Some rows in tall type, as tills print their totals. */
export const tallRows: Variation = (sketch, random) => {
  const rows = sketch.tables.flatMap(({ kind, cells }) =>
    cells.filter(({ column }) => !column && random.chance(kind === 'amounts' ? 0.3 : 0.05)),
  );
  const more = textHeightOf(sketch) * random.between(0.15, 0.5);
  const taller = (word: Word): Word =>
    rows.some(({ box }) => centreY(word.box) > box.top && centreY(word.box) < box.bottom)
      ? { ...word, box: { ...word.box, top: word.box.top - more, bottom: word.box.bottom + more } }
      : word;
  return { ...sketch, words: sketch.words.map(taller) };
};

/** Amounts with a sign glued to them, or without their decimals. */
export const amountsRewritten: Variation = (sketch, random) => {
  const form = random.pick(['*$1$2', '*$1$2', 'RM$1$2', '$$$1$2', '$1$2€', '$1$2A', '$1', '$1']);
  return {
    ...sketch,
    words: sketch.words.map((word) => ({ ...word, text: word.text.replace(/^([\d.,']+)([.,]\d\d)$/, form) })),
  };
};
