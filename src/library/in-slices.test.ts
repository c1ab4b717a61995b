import { expect, it } from 'vitest';
import { mapInSlices } from './in-slices';

it('lets other work have a turn during a long map', async () => {
  const order: string[] = [];
  const mapping = mapInSlices([1, 2], (item) => {
    for (const start = performance.now(); performance.now() - start < 20;);
    order.push(`item ${item}`);
    return item * 2;
  });
  order.push('other');
  expect([await mapping, order]).toEqual([
    [2, 4],
    ['item 1', 'other', 'item 2'],
  ]);
});
