import { expect, it } from 'vitest';
import { LanguageStore, type DataState, type Surroundings } from './language-store';

const DATA = ['eng', 'deu'].map((name) => ({ name, sizes: [4, 9] as [number, number] }));

function storeWith(given: Partial<Surroundings> = {}) {
  const [held, asked] = [new Set<string>(), [] as string[]];
  const cache = {
    keys: async () => [...held].map((url) => ({ url })),
    put: async (url: string) => void held.add(url),
    delete: async (url: string) => held.delete(url),
  };
  const store = new LanguageStore('https://app.example/', DATA, {
    caches: { has: async () => true, open: async () => cache } as unknown as CacheStorage,
    fetch: async (url) => (asked.push(String(url)), new Response('data')),
    freeBytes: async () => 1e9,
    isOnline: () => true,
    ...given,
  });
  async function keep(...wanted: string[]): Promise<Record<string, DataState>> {
    let last = {};
    await store.keep(wanted, (states) => (last = states));
    return last;
  }
  return { store, keep, asked };
}

it('fetches what is picked once, and frees what is not', async () => {
  const { store, keep, asked } = storeWith();
  expect(await keep('eng', 'deu')).toEqual({ eng: 'stored', deu: 'stored' });
  expect(await keep('deu')).toEqual({ deu: 'stored' });
  expect(await store.stored()).toEqual(['deu']);
  expect(asked).toEqual(['eng', 'deu'].map((name) => `https://app.example/vendor/tesseract/${name}.traineddata.gz`));
});

it('asks for nothing without a connection or without room', async () => {
  const [offline, full] = [storeWith({ isOnline: () => false }), storeWith({ freeBytes: async () => 1e6 })];
  expect([await offline.keep('eng'), await full.keep('eng')]).toEqual([{ eng: 'waiting' }, { eng: 'full' }]);
  expect([...offline.asked, ...full.asked]).toEqual([]);
});

it.each([
  ['unpacked by its host', 'stored', async () => new Response('unpacked!')],
  ['cut short', 'waiting', async () => new Response('da')],
  ['missing', 'waiting', async () => new Response('gone', { status: 404 })],
  ['out of reach', 'waiting', () => Promise.reject(new TypeError('Failed to fetch'))],
])('data that is %s is %s', async (_, state, fetch) => {
  expect(await storeWith({ fetch }).keep('eng')).toEqual({ eng: state });
});
