import { expect, it } from 'vitest';
import type { ItemTable } from '../../model/invoice';
import { addEdge, moveEdge, removeEdge, setMeaning, withChanged, withDrawn } from './table-shape';

const on = (page: number, shift = 0, middle: 'quantity' | 'unit' = 'quantity'): ItemTable => ({
  page,
  box: [0.1 + shift, 0.3, 0.8, 0.2],
  columns: [
    { left: 0.1 + shift, field: 'description' },
    { left: 0.5 + shift, field: middle },
    { left: 0.7 + shift, field: 'amount' },
  ],
});
const table = on(1);
const shape = ({ columns }: ItemTable): string =>
  columns.map(({ left, field }) => `${left.toFixed(2)} ${field ?? '-'}`).join(', ');

it('stops an edge at its neighbour, and a side at the page', () => {
  expect(shape(moveEdge(table, 1, 0.95))).toBe('0.10 description, 0.69 quantity, 0.70 amount');
  expect(moveEdge(moveEdge(table, 'left', -1), 'top', 0.9).box).toEqual([0, 0.49, 0.9, 0.01]);
});

it('leaves text its meaning left of a new edge, and figures right of it', () => {
  expect(shape(addEdge(addEdge(table, 0.3), 0.8))).toBe('0.10 description, 0.30 -, 0.50 quantity, 0.70 -, 0.80 amount');
  expect(shape(removeEdge(addEdge(table, 0.8), 3))).toBe(shape(table));
  expect(addEdge(table, 0.501)).toBe(table);
});

it('swaps a meaning that is taken', () => {
  expect(shape(setMeaning(table, 1, 'amount'))).toBe('0.10 description, 0.50 amount, 0.70 quantity');
});

it('carries a change of columns to pages with the same columns, where those lie', () => {
  expect(withChanged([table, on(2, 0.02), on(3, 0, 'unit')], 0, moveEdge(table, 1, 0.4)).map(shape)).toEqual([
    '0.10 description, 0.40 quantity, 0.70 amount',
    '0.12 description, 0.42 quantity, 0.72 amount',
    '0.10 description, 0.50 unit, 0.70 amount',
  ]);
});

it('keeps a change of height to its own page', () => {
  const second = on(2);
  expect(withChanged([table, second], 0, moveEdge(table, 'bottom', 0.8))[1]).toBe(second);
});

it('lets a drawn table replace only those that it overlaps', () => {
  const [over, under] = [0.4, 0.6].map((top): ItemTable => ({ ...table, box: [0.1, top, 0.8, 0.1] }));
  expect(withDrawn([table, on(2)], over!)).toEqual([over, on(2)]);
  expect(withDrawn([table], under!)).toEqual([table, under]);
});
