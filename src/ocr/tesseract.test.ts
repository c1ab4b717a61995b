import { expect, it, vi } from 'vitest';
import manifest from '../../package.json';
import { VOCABULARIES } from '../locale/vocabularies';
import { readWithTesseract } from './tesseract';

const started = vi.hoisted((): { data: string; ended: boolean }[] => []);

vi.mock('../model/assets', () => ({ assetUrl: String }));
vi.mock('tesseract.js', () => ({
  OEM: {},
  async createWorker(data: string) {
    const state = { data, ended: false };
    started.push(state);
    return {
      reinitialize: () => Promise.reject(new Error('no data')),
      setParameters: async () => undefined,
      recognize: async () => ({ data: {} }),
      terminate: async () => (state.ended = true),
    };
  },
}));

it('ends a worker that fails to change its language, and starts another for the next reading', async () => {
  const picture = { width: 1, height: 1, data: Uint8Array.of(255) };
  await readWithTesseract(picture, 'en');
  await expect(readWithTesseract(picture, 'de')).rejects.toThrow('worker.engineFailed');
  await readWithTesseract(picture, 'de');
  expect(started).toEqual([
    { data: 'eng', ended: true },
    { data: 'deu', ended: false },
  ]);
});

it('depends on the data of every language, and of no other', () => {
  const packages = Object.keys(manifest.devDependencies).filter((name) => name.startsWith('@tesseract.js-data/'));
  expect(packages).toEqual(VOCABULARIES.map(({ tesseract }) => `@tesseract.js-data/${tesseract}`).sort());
});
