import { expect, it } from 'vitest';
import { Pool } from './pool';

function poolOf(size) {
  const hands = [];
  const pool = new Pool(size, () => {
    const hand = { api: hands.length, ended: false, end: () => (hand.ended = true) };
    hand.died = new Promise((_, reject) => (hand.die = reject));
    hands.push(hand);
    return hand;
  });
  return { pool, hands };
}

const never = () => new Promise(() => {});
const settled = () => new Promise((resolve) => setImmediate(resolve));

it('starts no more workers than its size, and reuses them', async () => {
  const { pool, hands } = poolOf(2);
  expect(await Promise.all([1, 2, 3, 4].map(() => pool.run(async (api) => api)))).toEqual([
    0,
    1,
    expect.any(Number),
    expect.any(Number),
  ]);
  expect(hands).toHaveLength(2);
});

it('ends the worker of an aborted task, and goes on with the next', async () => {
  const { pool, hands } = poolOf(1);
  const stop = new AbortController();
  const [first, second] = [pool.run(never, stop.signal), pool.run(async (api) => api)];
  await settled();
  stop.abort(new Error('cancelled'));
  await expect(first).rejects.toThrow('cancelled');
  expect([await second, hands[0].ended]).toEqual([1, true]);
});

it('drops a waiting task without touching the running one', async () => {
  const { pool, hands } = poolOf(1);
  const stop = new AbortController();
  void pool.run(never);
  const waiting = pool.run(never, stop.signal);
  stop.abort(new Error('cancelled'));
  await expect(waiting).rejects.toThrow('cancelled');
  expect(hands.map(({ ended }) => ended)).toEqual([false]);
});

it('fails the task of a worker that dies, and replaces the worker', async () => {
  const { pool, hands } = poolOf(1);
  const doomed = pool.run(never);
  await settled();
  hands[0].die(new Error('out of memory'));
  await expect(doomed).rejects.toThrow('out of memory');
  expect(await pool.run(async (api) => api)).toBe(1);
});
