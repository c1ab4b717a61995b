import { expect, it } from 'vitest';
import { Pool } from './pool';

function poolOf(size) {
  const workers = [];
  const pool = new Pool(size, () => {
    const worker = { api: workers.length, ended: false, end: () => (worker.ended = true) };
    worker.died = new Promise((_, reject) => (worker.die = reject));
    workers.push(worker);
    return worker;
  });
  return { pool, workers };
}

const never = () => new Promise(() => {});
const settled = () => new Promise((resolve) => setImmediate(resolve));

it('starts no more workers than its size, and reuses them', async () => {
  const { pool, workers } = poolOf(2);
  expect(await Promise.all([1, 2, 3, 4].map(() => pool.run(async (api) => api)))).toEqual([
    0,
    1,
    expect.any(Number),
    expect.any(Number),
  ]);
  expect(workers).toHaveLength(2);
});

it('ends the worker of an aborted task, and goes on with the next', async () => {
  const { pool, workers } = poolOf(1);
  const stop = new AbortController();
  const [first, second] = [pool.run(never, stop.signal), pool.run(async (api) => api)];
  await settled();
  stop.abort(new Error('cancelled'));
  await expect(first).rejects.toThrow('cancelled');
  expect([await second, workers[0].ended]).toEqual([1, true]);
});

it('drops a waiting task without touching the running one', async () => {
  const { pool, workers } = poolOf(1);
  const stop = new AbortController();
  void pool.run(never);
  const waiting = pool.run(never, stop.signal);
  stop.abort(new Error('cancelled'));
  await expect(waiting).rejects.toThrow('cancelled');
  expect(workers.map(({ ended }) => ended)).toEqual([false]);
});

it('fails the task of a worker that dies, and replaces the worker', async () => {
  const { pool, workers } = poolOf(1);
  const doomed = pool.run(never);
  await settled();
  workers[0].die(new Error('out of memory'));
  await expect(doomed).rejects.toThrow('out of memory');
  expect(await pool.run(async (api) => api)).toBe(1);
});
