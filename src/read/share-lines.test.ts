import { expect, it } from 'vitest';
import { readShared } from './share-lines';

const lines = (count) => Array.from({ length: count }, (_, width) => ({ width }));
const said = (by) => (line) => [{ text: String(line.width), by }];
const reader = { read: async (line) => said('self')(line) };
const idleWorkers = (free, willing = true) => ({
  free: async () => free,
  read: async (share) => (willing ? share.map(said('other')) : undefined),
});
const readBy = (read, by) => read.filter(([word]) => word.by === by).length;
const order = (read) => read.map(([word]) => Number(word.text));

it('deals a page’s lines evenly among the free workers, and keeps their order', async () => {
  const read = await readShared(reader, lines(91), idleWorkers(2));
  expect(order(read)).toEqual([...Array(91).keys()]);
  expect([readBy(read, 'self'), readBy(read, 'other')]).toEqual([31, 60]);
});

it('reads a share itself when the other worker is no longer free', async () => {
  const read = await readShared(reader, lines(60), idleWorkers(1, false));
  expect(order(read)).toEqual([...Array(60).keys()]);
  expect(readBy(read, 'self')).toBe(60);
});

it('keeps a short page to itself', async () => {
  expect(readBy(await readShared(reader, lines(30), idleWorkers(3)), 'self')).toBe(30);
});
