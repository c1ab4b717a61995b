import { beforeAll, expect, it } from 'vitest';
import { matchedBoxes } from '../../tools/bench/scoring';
import { generateDocument, type DocumentOptions } from '../../tools/generator';
import { shippedDetector } from '../../tools/models';
import { sketchOf } from '../../tools/tables/sketch';
import { page } from '../testing/drawn-page';
import type { TableDetector } from './detect-tables';

let detect: TableDetector;

beforeAll(async () => {
  detect = await shippedDetector();
}, 60_000);

it.each<[string, Partial<DocumentOptions>]>([
  ['without any rule', { layout: { info: 'beside', table: 'bare', totals: 'plain' } }],
  ['with ruled tables that touch', { traps: ['touching-tables'], layout: { info: 'ruled' } }],
  ['of a till roll', { kind: 'receipt' }],
])('finds the tables of a page %s', async (_, { layout, ...options }) => {
  const document = generateDocument({
    seed: 'detecting',
    families: 'held-out',
    traps: [],
    rows: 5,
    layout: { bank: 'none', taxSummary: false, ...layout },
    ...options,
  });
  const { tables, ...read } = sketchOf(document.pages[0]!);
  const regions = await detect(read);
  for (const { kind, box } of tables) {
    const found = regions.filter((region) => region.kind === kind).map((region) => region.box);
    expect([kind, matchedBoxes([box], found, 0.7)]).toEqual([kind, 1]);
  }
  expect(tables.length).toBeGreaterThan(1);
});

it('finds none in a letter or on a blank page', async () => {
  const letter = generateDocument({ seed: 'detecting', kind: 'letter', traps: [], layout: { info: 'inline' } });
  expect(await detect(sketchOf(letter.pages[0]!))).toEqual([]);
  expect(await detect(page``)).toEqual([]);
});
