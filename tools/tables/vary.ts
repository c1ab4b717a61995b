/** Layouts that the generator does not set, made by moving the words, rules and true tables of one that it does. */
import { boxAround, centreX, centreY, height, holdsCentre, overlapY, width, type Box } from '../../src/model/box';
import type { Word } from '../../src/model/page';
import type { Table, TableKind } from '../generator';
import { edgesOf, levelEdges } from '../generator/edges';
import type { Random } from '../generator/random';
import { grown, moved, shifted, textHeightOf, wordsIn, type Sketch } from './sketch';

export type Variation = (sketch: Sketch, random: Random) => Sketch;

export const tableOf = ({ tables }: Sketch, kind: TableKind): Table | undefined =>
  tables.find((table) => table.kind === kind);
export const printOf = ({ words }: Sketch): Box => boxAround(words.filter(({ sideways }) => !sideways));
const looseWords = ({ words, tables }: Sketch): Word[] =>
  words.filter(({ box }) => !tables.some((table) => holdsCentre(table.box, box)));
const isAlone = ({ words }: Sketch, table: Table): boolean =>
  words.every(({ box }) => overlapY(box, table.box) <= 0 || holdsCentre(table.box, box));

/** Other gaps between the rows of print: one habit within tables, and any gap between the things on the page. */
export const respaced =
  (least: number, uneven: number): Variation =>
  (sketch, random) => {
    const size = textHeightOf(sketch);
    const looser = random.pick([0, 0, 0, 0.3, 0.8, 1.5]) * size;
    const gaps: { from: number; to: number; gain: number }[] = [];
    let reached = Infinity;
    for (const { box } of sketch.words.filter((word) => !word.sideways).sort((a, b) => a.box.top - b.box.top)) {
      const [from, to] = [reached, box.top];
      reached = from < Infinity ? Math.max(from, box.bottom) : box.bottom;
      if (to <= from) continue;
      const isEdge = sketch.tables.some(({ box }) => [box.top, box.bottom].some((y) => y >= from && y <= to));
      const within = sketch.tables.find(({ box }) => box.top < from && box.bottom > to);
      let gain = random.chance(uneven) ? random.between(0.3, 1.5) * size : 0;
      if (isEdge && to - from < 5 * size && random.chance(0.6)) gain = random.magnitude(least, 4) * size - (to - from);
      else if (within?.kind === 'items' || within?.kind === 'amounts')
        gain += to - from > size / 2 ? looser : looser / 2;
      gaps.push({ from, to, gain });
    }
    const yOf = (y: number): number =>
      gaps.reduce((sum, { from, to, gain }) => sum + gain * Math.min(1, Math.max(0, (y - from) / (to - from))), y);
    return moved(sketch, (box) => ({ ...box, top: yOf(box.top), bottom: yOf(box.bottom) }));
  };

/** The totals with their captions further left, or the whole of them. */
export const totalsMovedLeft: Variation = (sketch, random) => {
  const totals = tableOf(sketch, 'amounts');
  const figures = totals?.cells[1]?.box.left;
  if (!totals || figures === undefined || !isAlone(sketch, totals)) return sketch;
  const by = (printOf(sketch).left - totals.box.left) * random.pick([1, 1, random.next()]);
  const parting = random.chance(0.3) || totals.cells.some(({ column }) => column > 1) ? Infinity : figures - 1;
  const xOf = (x: number): number => (x < parting ? x + by : x);
  const area = grown(totals.box, 1);
  return moved(sketch, (box) =>
    box.top >= area.top && box.bottom <= area.bottom ? { ...box, left: xOf(box.left), right: xOf(box.right) } : box,
  );
};

/** Only the last one or two lines of the totals. */
export const fewerTotals: Variation = (sketch, random) => {
  const totals = tableOf(sketch, 'amounts');
  if (!totals || totals.cells.some(({ column }) => column > 1) || !isAlone(sketch, totals)) return sketch;
  const top = totals.cells.at(-2 * random.pick([1, 1, 2]))?.box.top ?? totals.box.top;
  const gone = { ...grown(totals.box, 0.5), bottom: top - 1 };
  const yOf = (y: number): number => (y <= totals.box.top ? y : Math.max(totals.box.top, y - top + totals.box.top));
  return moved(
    {
      ...sketch,
      words: sketch.words.filter(({ box }) => !holdsCentre(gone, box)),
      rules: sketch.rules.filter((rule) => !holdsCentre(gone, rule) || height(rule) > height(gone)),
    },
    (box) => ({ ...box, top: yOf(box.top), bottom: yOf(box.bottom) }),
  );
};

/** Notes or an address beside the totals, copied from elsewhere on the page. */
export const textBesideTotals: Variation = (sketch, random) => {
  const totals = tableOf(sketch, 'amounts');
  if (!totals || !isAlone(sketch, totals)) return sketch;
  const loose = looseWords(sketch);
  if (loose.length === 0) return sketch;
  const [print, size] = [printOf(sketch), textHeightOf(sketch)];
  const y = totals.box.top - random.pick(loose).box.top + random.between(0, size);
  const room = { ...totals.box, left: print.left, right: totals.box.left - random.between(1, 6) * size };
  const copies = loose
    .map((word): Word => ({ ...word, box: shifted(word.box, 0, y) }))
    .filter(({ box }) => box.right < room.right && box.top >= room.top && box.bottom <= room.bottom);
  return { ...sketch, words: [...sketch.words, ...copies] };
};

/** The totals also at the head of the page, as bills for a service have them. */
export const totalsOnTop: Variation = (sketch, random) => {
  const [totals, items] = [tableOf(sketch, 'amounts'), tableOf(sketch, 'items')];
  if (!totals || !items) return sketch;
  const size = textHeightOf(sketch);
  const [at, room] = [items.box.top - 1, height(totals.box) + random.between(2, 4) * size];
  const copy = moved(
    {
      ...sketch,
      words: wordsIn(sketch, totals.box),
      rules: sketch.rules.filter((rule) => holdsCentre(grown(totals.box, 1), rule)),
      tables: [totals],
    },
    (box) => shifted(box, 0, at + size / 2 - totals.box.top),
  );
  const rest = moved(sketch, (box) => (centreY(box) > at ? shifted(box, 0, room) : box));
  return {
    ...rest,
    words: [...rest.words, ...copy.words],
    rules: [...rest.rules, ...copy.rules],
    tables: [...rest.tables, ...copy.tables],
  };
};

/** Rules under the rows of the small tables, as wide as the table or as the page. */
export const rowsRuled: Variation = (sketch, random) => {
  const print = printOf(sketch);
  const added = sketch.tables
    .filter(({ kind }) => kind !== 'items' && random.chance(0.6))
    .flatMap((table) => {
      const reach = isAlone(sketch, table) && random.chance(0.4) ? print : table.box;
      const rows = table.cells.filter(({ column }) => column === 0);
      if (random.chance(0.3)) return edgesOf({ ...table.box, left: reach.left, right: reach.right });
      return rows.flatMap(({ box }) => levelEdges({ ...box, left: reach.left, right: reach.right }));
    });
  return { ...sketch, rules: [...sketch.rules, ...added] };
};

/** A form: a frame around the print, lines across it, and frames around addresses. */
export const framed: Variation = (sketch, random) => {
  const size = textHeightOf(sketch);
  const frame = grown(printOf(sketch), size * random.between(0.3, 0.8));
  const isClear = (y: number): boolean => sketch.words.every(({ box }) => y < box.top || y > box.bottom);
  const across = [...sketch.tables.map(({ box }) => box), ...sketch.blocks.map((box) => grown(box, size / 3))]
    .flatMap(({ top, bottom }) => [top, bottom])
    .filter((y) => random.chance(0.5) && isClear(y))
    .map((y) => ({ ...frame, top: y, bottom: y }));
  const items = tableOf(sketch, 'items');
  const middle = { ...frame, left: centreX(frame), right: centreX(frame), bottom: items?.box.top ?? frame.top };
  const boxes = sketch.blocks.filter(() => random.chance(0.3)).flatMap((box) => edgesOf(grown(box, size / 2)));
  const outer = random.chance(0.6) ? [...edgesOf(frame), ...(random.chance(0.4) ? [middle] : [])] : [];
  return { ...sketch, rules: [...sketch.rules, ...outer, ...across, ...boxes] };
};

/** Without the upright rules, the closing ones, or any. */
export const fewerRules: Variation = (sketch, random) => {
  const closes = (rule: Box): boolean => sketch.tables.some(({ box }) => Math.abs(centreY(rule) - box.bottom) < 1);
  const keeps = random.pick([() => false, (rule: Box) => width(rule) > height(rule), (rule: Box) => !closes(rule)]);
  return { ...sketch, rules: sketch.rules.filter(keeps) };
};

/** A part of the page, as a screenshot shows it or as a short invoice is: nothing after the last table. */
export const withoutFoot: Variation = (sketch) => {
  const end = (tableOf(sketch, 'amounts') ?? tableOf(sketch, 'items'))?.box.bottom ?? Infinity;
  if (sketch.tables.some(({ box }) => box.top < end && box.bottom > end)) return sketch;
  const isKept = (box: Box): boolean => centreY(box) < end + 1;
  return {
    ...sketch,
    words: sketch.words.filter(({ box }) => isKept(box)),
    rules: sketch.rules.filter(isKept),
    tables: sketch.tables.filter(({ box }) => isKept(box)),
  };
};

/** Lines of other print above the tables, some in a band: headings, and the sentences that lead to a table. */
export const headingsAdded: Variation = (sketch, random) => {
  const size = textHeightOf(sketch);
  const loose = looseWords(sketch);
  const tables = sketch.tables.filter((table) => loose.length > 0 && isAlone(sketch, table) && random.chance(0.6));
  return tables
    .sort((a, b) => b.box.top - a.box.top)
    .reduce((made, { box: { left, top, right } }) => {
      const start = random.int(0, loose.length - 1);
      const first = loose[start]?.box ?? printOf(made);
      const room = size * random.between(1.8, 3.5);
      const words = loose
        .slice(start, start + random.int(1, 8))
        .filter(({ box }) => box.top === first.top && box.left >= first.left && box.right - first.left < right - left)
        .map((word) => ({ ...word, box: shifted(word.box, left - first.left, top + size / 2 - first.top) }));
      const band = random.chance(0.35) ? edgesOf({ left, right, top: top + size / 4, bottom: top + 1.7 * size }) : [];
      const rest = moved(made, (box) => (centreY(box) > top - 0.5 ? shifted(box, 0, room) : box));
      return { ...rest, words: [...rest.words, ...words], rules: [...rest.rules, ...band] };
    }, sketch);
};

/** Print beside the sheet's own, as a viewer's panels or a bill's side column put it there. */
export const printBeside: Variation = (sketch, random) => {
  const print = printOf(sketch);
  const reach = width(print) * random.between(0.15, 0.45);
  const by = random.chance(0.5) ? width(print) * 1.05 : -reach - 0.05 * width(print);
  const lowest = print.top + height(print) * random.pick([0.1, 0.3, 1]);
  const words = looseWords(sketch)
    .filter(({ box }) => box.right < print.left + reach && box.top < lowest)
    .map((word) => ({ ...word, box: shifted(word.box, by) }));
  return { ...sketch, words: [...sketch.words, ...words] };
};
