import { centreY } from '../../../src/model/box';
import { noValues, type Mark, type Page, type RuleMark } from '../document';
import { chain, shifting } from '../../../src/vision/homography';
import { mapPoint, rotation } from '../matrix';
import type { Random } from '../random';
import type { Scene } from './scene';
import { drawLine, lineWidth } from './text';

const STAMP_INKS = ['#c62828', '#1a3fa0', '#2e7d32', '#5e35b1'];
/** A broken rule has a gap of this many points after every stretch of that many. */
const GAP = [1, 4] as const;
const STRETCH = [8, 70] as const;

interface Overlay {
  words: string;
  centre: [x: number, y: number];
  /** The width that the words take. */
  width: number;
  angle: number;
  colour: string;
  opacity: number;
  framed?: boolean;
}

export function drawOverlay(
  scene: Scene,
  page: Page,
  { words, centre, width, angle, colour, opacity, framed }: Overlay,
): void {
  const line = [{ text: words, overlay: true as const }];
  const unit = { ...scene.style, font: 'arimo', weight: 'bold', size: 1, colour } as const;
  const size = width / lineWidth(line, unit);
  const [x, y] = mapPoint(chain(rotation(angle), shifting(...centre)), [-width / 2, size * 0.35]);
  drawLine({ page, values: noValues() }, line, { ...unit, size }, { x, y, angle, opacity });
  const path = `M${-size / 3} ${-size * 1.1}H${width + size / 3}V${size * 0.4}H${-size / 3}Z`;
  if (framed) page.marks.push({ type: 'shape', path, x, y, angle, colour, opacity, stroke: size / 12 });
}

/** Stamps the first page, and lays a watermark across its item table. */
export function addOverlays(scene: Scene, page: Page): void {
  const { random } = scene.voice('overlays', true);
  const words = random.phrase(scene.locale.paidStamp);
  if (scene.has('watermark')) {
    const items = page.tables.find((table) => table.kind === 'items');
    const centre: Overlay['centre'] = [page.width / 2, items ? centreY(items.box) : page.height / 2];
    drawOverlay(scene, page, {
      words,
      centre,
      width: page.width * 0.6,
      angle: -30,
      colour: random.pick(['#000000', '#c62828']),
      opacity: 0.14,
    });
  }
  if (scene.has('stamp')) {
    const centre: Overlay['centre'] = [page.width * random.between(0.3, 0.7), page.height * random.between(0.2, 0.75)];
    drawOverlay(scene, page, {
      words,
      centre,
      width: page.width * 0.17,
      angle: random.between(-20, 20),
      colour: random.pick(STAMP_INKS),
      opacity: 0.7,
      framed: true,
    });
  }
}

function broken(random: Random, rule: RuleMark): RuleMark[] {
  const [from, to] = rule.box.top === rule.box.bottom ? (['left', 'right'] as const) : (['top', 'bottom'] as const);
  const pieces: RuleMark[] = [];
  for (let start = rule.box[from]; start < rule.box[to];) {
    const end = Math.min(rule.box[to], start + random.between(...STRETCH));
    pieces.push({ ...rule, box: { ...rule.box, [from]: start, [to]: end } });
    start = end + random.between(...GAP);
  }
  return pieces;
}

function asRectangle({ box, thickness, colour }: RuleMark): Mark {
  const half = thickness / 2;
  return {
    type: 'fill',
    colour,
    box: { left: box.left - half, top: box.top - half, right: box.right + half, bottom: box.bottom + half },
  };
}

export function restyleRules(scene: Scene, page: Page): void {
  const { random } = scene.voice('rules', true);
  page.marks = page.marks.flatMap((mark) => {
    if (mark.type !== 'rule') return [mark];
    const pieces = scene.has('broken-rules') ? broken(random, mark) : [mark];
    return scene.layout.rulesAsRectangles ? pieces.map(asRectangle) : pieces;
  });
}
