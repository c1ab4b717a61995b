import { makeParty } from '../content/parties';
import { upper } from '../content/format';
import type { FontFamily } from '../fonts';
import { NOTHING, panel, sideBySide, tint, type Block } from './blocks';
import type { Scene } from './scene';
import { text, type Run } from './text';

/** Emblems in a square of 100 units: a shape in the accent colour, and a lighter one over it. */
const EMBLEMS = [
  ['M50 0L100 50L50 100L0 50Z', 'M50 28L72 50L50 72L28 50Z'],
  ['M0 100L38 10L76 100Z', 'M45 100L72 40L100 100Z'],
  ['M0 0H64V64H0Z', 'M36 36H100V100H36Z'],
  [
    'M50 0C78 0 100 22 100 50C100 78 78 100 50 100C22 100 0 78 0 50C0 22 22 0 50 0Z',
    'M20 56C40 20 60 80 82 40L82 58C60 96 40 38 20 72Z',
  ],
  ['M50 0L94 25V75L50 100L6 75V25Z', 'M50 50L94 25V75L50 100Z'],
  ['M0 55H26V100H0ZM74 0H100V100H74Z', 'M37 28H63V100H37Z'],
  ['M0 100C0 30 30 0 100 0C100 70 70 100 0 100Z', 'M8 92L70 26L74 30Z'],
];

function emblem(scene: Scene, size: number): Block {
  const { accent } = scene.layout;
  const paths = scene
    .habit('emblem')
    .pick(EMBLEMS)
    .map((path) => path.replace(/\d+/g, (units) => ((Number(units) * size) / 100).toFixed(2)));
  return {
    width: size,
    height: size,
    draw({ page }, x, y) {
      paths.forEach((path, layer) =>
        page.marks.push({ type: 'shape', path, x, y, colour: layer ? tint(accent, 0.45) : accent }),
      );
    },
  };
}

function logoText(scene: Scene): Run {
  const { seller } = scene.invoice;
  if (scene.has('resold-brand')) return { text: makeParty(scene.voice('resold brand')).brand };
  if (scene.layout.seller === 'logo' || seller.name.toUpperCase() === seller.brand.toUpperCase())
    return { text: seller.name, label: 'seller.name', value: seller.name };
  return { text: seller.brand };
}

export function logo(scene: Scene, width: number): Block {
  const { logo: kind, accent } = scene.layout;
  if (kind === 'none') return NOTHING;
  const random = scene.habit('logo');
  const size = random.between(26, 44);
  if (kind === 'mark') return emblem(scene, size * 1.2);
  const run = logoText(scene);
  const name = [[random.chance(0.4) ? { ...run, text: upper(run.text, scene.locale) } : run]];
  const font = random.pick<FontFamily>([scene.layout.font, 'carlito', 'caladea', 'dejavu-condensed']);
  const style = {
    font,
    size: size * (scene.has('resold-brand') ? 0.7 : 0.46),
    leading: 1.1,
    weight: 'bold',
    colour: accent,
  } as const;
  if (kind === 'badge') return panel(text(name, { ...style, colour: '#ffffff' }, width - 16), 8, { fill: accent });
  return sideBySide([emblem(scene, size), text(name, style, width - size - 8)], 8, true);
}
