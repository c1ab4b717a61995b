import { afterEach, expect, it, vi } from 'vitest';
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

afterEach(() => void vi.unstubAllGlobals());

const picture = { width: 1, height: 1, data: Uint8Array.of(255) };

it('ends a worker that fails to change its language, and starts another for the next reading', async () => {
  vi.stubGlobal('fetch', async () => new Response('data'));
  await readWithTesseract(picture, 'eng');
  await expect(readWithTesseract(picture, 'deu')).rejects.toThrow('worker.engineFailed');
  await readWithTesseract(picture, 'deu');
  expect(started).toEqual([
    { data: 'eng', ended: true },
    { data: 'deu', ended: false },
  ]);
});

it('reads nothing, and does not fail, where a language cannot be fetched', async () => {
  vi.stubGlobal('fetch', () => Promise.reject(new TypeError('Failed to fetch')));
  await readWithTesseract(picture, 'deu');
  expect(await readWithTesseract(picture, 'fra')).toEqual([]);
});

it('depends on the data of every language, and of no other', () => {
  const packages = Object.keys(manifest.devDependencies).filter((name) => name.startsWith('@tesseract.js-data/'));
  const names = VOCABULARIES.map(({ tesseract, borrowsTesseract }) => tesseract ?? borrowsTesseract);
  expect(new Set(packages)).toEqual(new Set(names.map((name) => `@tesseract.js-data/${name}`)));
});
