import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { message } from '../messages/message';
import { watched } from './watchdog';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const minutes = (count: number) => new Promise((resolve) => setTimeout(resolve, count * 60_000));

it('gives up on work that falls silent', async () => {
  const outcome = expect(watched(() => minutes(10))).rejects.toMatchObject({ told: message('worker.hung') });
  await vi.advanceTimersByTimeAsync(3 * 60_000);
  await outcome;
});

it('waits as long as the work reports', async () => {
  const work = watched(async (alive) => {
    for (let page = 0; page < 30; page++) await minutes(1).then(alive);
    return 'read';
  });
  await vi.advanceTimersByTimeAsync(30 * 60_000);
  expect(await work).toBe('read');
});
