import { expose, wrap } from 'comlink';
import { expect, it } from 'vitest';
import { causeOf, ToldError, verbatim } from '../messages/message';
import './told-errors';

async function thrownAcross(error: Error): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  expose(() => Promise.reject(error), port1);
  const thrown = await wrap<() => unknown>(port2)().catch((arrived: unknown) => arrived);
  port1.close();
  return thrown;
}

it('keeps what an error has to tell on its way to another thread', async () => {
  expect(causeOf(await thrownAcross(new ToldError({ key: 'error.noJpeg' })))).toEqual({ key: 'error.noJpeg' });
});

it('passes any other error on by its text', async () => {
  expect(causeOf(await thrownAcross(new Error('out of memory')))).toEqual(verbatim('out of memory'));
});
