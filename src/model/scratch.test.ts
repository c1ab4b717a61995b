import { describe, expect, it } from 'vitest';
import { scratch, withScratch } from './scratch';

/** Node 20 cannot free a buffer by `transfer`, so these bytes are given the browser's way of doing it. */
function bytes() {
  const made = Uint8Array.of(1, 2, 3);
  Object.assign(made.buffer, { transfer: () => structuredClone(made.buffer, { transfer: [made.buffer] }) });
  return made;
}

describe('scratch', () => {
  it('lasts through the work, and is freed after it', async () => {
    const [passing, kept] = [bytes(), bytes()];
    const copy = await withScratch(async () => [...scratch(passing)]);
    expect([copy, passing.length, kept.length]).toEqual([[1, 2, 3], 0, 3]);
  });

  it('is freed when the work fails', async () => {
    const passing = bytes();
    await expect(withScratch(async () => Promise.reject(scratch(passing).length))).rejects.toBe(3);
    expect(passing.length).toBe(0);
  });

  it('is left alone when it was made outside any work', async () => {
    const early = scratch(bytes());
    await withScratch(async () => undefined);
    expect(early.length).toBe(3);
  });
});
