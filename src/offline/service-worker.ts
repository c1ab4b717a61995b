import { AppCache } from './app-cache';
import { isLanguagePath, READING_LOCK, type Copy, type Order, type Report, type Version } from './protocol';
import { freeBytes } from './room';

/** The build writes it in. */
declare const VERSION: Version;

// TypeScript's types for service workers cannot be loaded beside those for pages.
type Lasting = { waitUntil(work: Promise<unknown>): void };
type Tab = { url: string; postMessage(report: Report): void };
interface Events {
  install: Lasting;
  activate: Lasting;
  message: Lasting & { data: Order; source: Tab };
  fetch: { request: Request; respondWith(response: Promise<Response>): void };
}
declare const self: {
  registration: { scope: string };
  clients: { claim(): Promise<void>; matchAll(options: { includeUncontrolled: true }): Promise<Tab[]> };
  skipWaiting(): Promise<void>;
  addEventListener<Name extends keyof Events>(name: Name, listener: (event: Events[Name]) => void): void;
};

const { scope } = self.registration;

const cache = new AppCache(VERSION, scope, {
  caches,
  fetch: (...request) => fetch(...request),
  freeBytes,
  turn: () => navigator.locks.request(READING_LOCK, () => undefined),
});

const tabs = async (): Promise<Tab[]> =>
  (await self.clients.matchAll({ includeUncontrolled: true })).filter(({ url }) => cache.fileAt(url));

async function tell(report: Report): Promise<void> {
  for (const tab of await tabs()) tab.postMessage(report);
}

async function fill(): Promise<Copy> {
  const copy = await cache.fill((share) => void tell({ state: 'storing', share }));
  await tell(copy);
  return copy;
}

/** A tab of the old version would lose the scripts that it has yet to load, so only a lone tab may switch. */
async function takeOver(asking: Tab): Promise<void> {
  if ((await tabs()).length > 1) asking.postMessage({ state: 'other-tabs' });
  else await self.skipWaiting();
}

self.addEventListener('install', (event) =>
  event.waitUntil(fill().then(({ state }) => state === 'ready' || Promise.reject(new Error(`Not stored: ${state}`)))),
);

self.addEventListener('activate', (event) => event.waitUntil(Promise.all([self.clients.claim(), cache.dropEarlier()])));

self.addEventListener('message', (event) => event.waitUntil(event.data === 'check' ? fill() : takeOver(event.source)));

self.addEventListener('fetch', (event) => {
  const { method, url } = event.request;
  if (method !== 'GET') return;
  const file = cache.fileAt(url);
  const stored = file ? cache.stored(file) : isLanguagePath(url) && cache.storedLanguage(url);
  if (stored) event.respondWith(stored.then((response) => response ?? fetch(event.request)));
});
