import { expect, it } from 'vitest';
import { oversize } from './oversize';

const fileOf = (start: string, megabytes: number) => new File([start, new Uint8Array(megabytes * 1e6)], 'large');

it('refuses a file by the limit of its own kind, before it is copied', async () => {
  expect(await oversize(fileOf('<html>', 21))).toMatchObject({
    code: 'too-large',
    message: expect.stringContaining('20 MB of HTML'),
  });
  expect(await oversize(fileOf('%PDF-', 21))).toBeUndefined();
});
