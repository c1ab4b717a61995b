import { expect, it } from 'vitest';
import { english } from '../messages/words';
import { oversize } from './oversize';

const fileOf = (start: string, megabytes: number) => new File([start, new Uint8Array(megabytes * 1e6)], 'large');

it('refuses a file by the limit of its own kind, before it is copied', async () => {
  const refused = await oversize(fileOf('<html>', 21));
  expect(refused?.code).toBe('too-large');
  expect(english.say(refused!.message)).toBe(
    'large is too large: it has 22 MB of HTML, and the limit is 20 MB of HTML.',
  );
  expect(await oversize(fileOf('%PDF-', 21))).toBeUndefined();
});
