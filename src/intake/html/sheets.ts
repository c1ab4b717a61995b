import { centreX, centreY, height, width, type Box, type Size } from '../../model/box';
import type { Page, Word } from '../../model/page';
import { refuseOnReaching } from '../limits';
import type { Mark, Strip } from './marks';
import { VIEWPORT } from './values';

/** A4, in points. A page that is wider than the viewport is scaled to fit. */
const [A4, MARGIN] = [{ width: 595, height: 842 }, 28];
/** Past this many pixels of width, the sheet grows instead, so that the type stays legible. */
const WIDEST_FIT = 1.5 * VIEWPORT;
/** What lies further out than this many pixels was put there to be hidden. */
const [FAR_LEFT, FAR_RIGHT] = [-100, 10 * VIEWPORT];
/** A sheet grows to this many times its height rather than leave a few lines for the next. */
const STRETCH = 1.35;
/** A table row is kept whole if it is lower than this share of a sheet. */
const TALLEST_ROW = 0.3;
/** The confidence of a word with a character that could not be decoded. */
const MAIMED = 0.3;

export interface Sheet extends Size {
  /** In points, in the order in which they are drawn. */
  marks: Mark[];
}

const isContent = ({ kind }: Mark): boolean => kind === 'word' || kind === 'picture';

/** The stretches from top to bottom that no cut may cross. Where side-by-side texts leave no gap, lines are parted. */
function bands(boxes: Box[], tallest: number): { top: number; bottom: number }[] {
  const found: { top: number; bottom: number }[] = [];
  for (const { top, bottom } of boxes.toSorted((a, b) => a.top - b.top)) {
    const last = found.at(-1);
    if (last && top < last.bottom - 0.01 && top - last.top < tallest) last.bottom = Math.max(last.bottom, bottom);
    else found.push({ top, bottom });
  }
  return found;
}

/** The stretch of the strip that each sheet shows. A blank that is longer than a sheet gives no empty ones. */
function cuts(marks: Mark[], { breaks, rows }: Strip, room: number): { top: number; bottom: number }[] {
  const content = marks.filter(isContent).map(({ box }) => box);
  const all = bands([...content, ...rows.filter((row) => height(row) < TALLEST_ROW * room)], room);
  const forced = breaks.toSorted((a, b) => b - a);
  const sections: (typeof all)[] = [];
  for (const band of all) {
    let isFirst = sections.length === 0;
    while ((forced.at(-1) ?? Infinity) <= band.top + 0.01) isFirst = forced.pop() !== undefined;
    if (isFirst) sections.push([]);
    sections.at(-1)?.push(band);
  }
  const found: typeof all = [];
  for (const section of sections) {
    const end = section.at(-1)?.bottom ?? 0;
    let open: (typeof all)[number] | undefined;
    for (const { top, bottom } of section)
      if (open && (bottom - open.top <= room || end - open.top <= STRETCH * room))
        open.bottom = Math.max(open.bottom, bottom);
      else refuseOnReaching(found.push((open = { top, bottom })), 'pages');
  }
  return found.length > 0 ? found : [{ top: 0, bottom: 0 }];
}

/** Cuts the strip into sheets, between its lines. */
export function sheetsOf(strip: Strip): Sheet[] {
  const marks = strip.marks.filter(({ box }) => box.right > FAR_LEFT && box.bottom > FAR_LEFT && box.left < FAR_RIGHT);
  let [left, right] = [0, VIEWPORT];
  for (const mark of marks)
    if (isContent(mark)) [left, right] = [Math.min(left, mark.box.left), Math.max(right, mark.box.right)];
  [left, right] = [Math.max(left, -VIEWPORT), Math.min(right, FAR_RIGHT + VIEWPORT)];
  const scale = (A4.width - 2 * MARGIN) / Math.min(right - left, WIDEST_FIT);
  const spans = cuts(marks, strip, (A4.height - 2 * MARGIN) / scale);
  const sheets = spans.map(({ top, bottom }): Sheet => ({
    width: Math.round((right - left) * scale + 2 * MARGIN),
    height: Math.max(A4.height, Math.ceil((bottom - top) * scale + 2 * MARGIN)),
    marks: [],
  }));
  /** The last sheet that starts at or above `y`. */
  const sheetAt = (y: number): number => {
    let [low, high] = [0, spans.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if ((spans[middle]?.top ?? 0) <= y) low = middle;
      else high = middle - 1;
    }
    return low;
  };
  for (const mark of marks) {
    const { box } = mark;
    const first = sheetAt(box.top);
    for (let at = first; at <= (isContent(mark) ? first : sheetAt(box.bottom)); at++) {
      const [span, sheet] = [spans[at], sheets[at]];
      if (!span || !sheet) continue;
      // Rules and panels reach into the margin, but not under the next sheet's lines.
      const reach = MARGIN / 2 / scale;
      const top = Math.max(box.top, span.top - reach, Math.min(span.top, spans[at - 1]?.bottom ?? -Infinity));
      const bottom = isContent(mark)
        ? box.bottom
        : Math.min(box.bottom, span.bottom + reach, spans[at + 1]?.top ?? Infinity);
      if (bottom < top) continue;
      const across = (x: number): number => Math.max(0, Math.min(sheet.width, MARGIN + (x - left) * scale));
      const down = (y: number): number => MARGIN + (y - span.top) * scale;
      sheet.marks.push({
        ...mark,
        box: { left: across(box.left), right: across(box.right), top: down(top), bottom: down(bottom) },
      });
    }
  }
  return sheets;
}

/** Struck text and slanted stamps are shown, but are no values. */
function wordOf(mark: Mark): Word | [] {
  if (mark.kind !== 'word' || mark.style.struck || mark.degrees % 90 !== 0) return [];
  const { text, box, style, degrees } = mark;
  const word = {
    text,
    box,
    source: 'text' as const,
    confidence: text.includes('\ufffd') ? MAIMED : 1,
    bold: style.bold,
  };
  if (degrees % 180 === 0) return word;
  const [x, y, across, down] = [centreX(box), centreY(box), height(box) / 2, width(box) / 2];
  return { ...word, sideways: true, box: { left: x - across, right: x + across, top: y - down, bottom: y + down } };
}

function rulesOf(mark: Mark): Box[] {
  const { box } = mark;
  if (mark.kind === 'rule') return [box];
  if (mark.kind !== 'panel' || !mark.tinted) return [];
  return [
    { ...box, bottom: box.top },
    { ...box, top: box.bottom },
  ];
}

export const pageOf = ({ marks, width, height }: Sheet, number: number): Page => ({
  number,
  width,
  height,
  words: marks.flatMap(wordOf),
  rules: marks.flatMap(rulesOf),
});
