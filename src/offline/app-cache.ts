import { sha256 } from '../model/digest';
import { isLanguagePath, languageCacheOf, PAGE, type AppFile, type Copy, type Version } from './protocol';
import { ROOM_FOR_INVOICES } from './room';

export interface Surroundings {
  caches: CacheStorage;
  fetch: typeof fetch;
  freeBytes(): Promise<number>;
  /** Resolves when the next file may be fetched. */
  turn(): Promise<unknown>;
}

const sizeOf = (files: AppFile[]): number => files.reduce((sum, { size }) => sum + size, 0);

/** One version's files, in a cache of their own. `scope` is the address of the app's folder. */
export class AppCache {
  private readonly family: string;
  private readonly name: string;
  private readonly byAddress: Map<string, AppFile>;

  constructor(
    private readonly version: Version,
    private readonly scope: string,
    private readonly around: Surroundings,
  ) {
    this.family = `tallyproof ${scope} `;
    this.name = this.family + version.id;
    this.byAddress = new Map(version.files.map((file) => [scope + file.path, file]));
  }

  /** The file at an address, if it is one of the app's. */
  fileAt(address: string): AppFile | undefined {
    const bare = address.replace(/[?#].*/s, '');
    return this.byAddress.get(bare === this.scope ? bare + PAGE : bare);
  }

  stored = (file: AppFile): Promise<Response | undefined> =>
    this.around.caches.match(this.keyOf(file), { cacheName: this.name, ignoreVary: true }).catch(() => undefined);

  storedLanguage = (address: string): Promise<Response | undefined> =>
    this.around.caches
      .match(address, { cacheName: languageCacheOf(this.scope), ignoreVary: true })
      .catch(() => undefined);

  /** Stores what is missing, so it goes on where an earlier try ended. */
  async fill(onShare: (share: number) => void): Promise<Copy> {
    const { caches, freeBytes } = this.around;
    const { files } = this.version;
    try {
      const cache = await caches.open(this.name);
      const keys = new Set((await cache.keys()).map(({ url }) => url));
      const missing = files.filter((file) => !keys.has(this.keyOf(file)));
      let left = sizeOf(missing);
      if (missing.length > 0 && (await freeBytes()) < left + ROOM_FOR_INVOICES)
        throw new DOMException('The library needs the room.', 'QuotaExceededError');
      for (const file of missing) {
        onShare(1 - left / sizeOf(files));
        // An earlier version has most of the files.
        const earlier = await caches.match(this.keyOf(file), { ignoreVary: true });
        await cache.put(this.keyOf(file), earlier ?? (await this.download(file)));
        left -= file.size;
      }
      return { state: 'ready' };
    } catch (error) {
      if (!(error instanceof DOMException && error.name === 'QuotaExceededError')) return { state: 'incomplete' };
      await caches.delete(this.name);
      return { state: 'full' };
    }
  }

  /** Caches are listed oldest first. A later one may belong to a version that is being stored right now. */
  async dropEarlier(): Promise<void> {
    const names = await this.around.caches.keys();
    const earlier = names.slice(0, Math.max(0, names.indexOf(this.name)));
    for (const name of earlier.filter((name) => name.startsWith(this.family))) {
      await this.takeLanguagesFrom(name).catch(() => undefined);
      await this.around.caches.delete(name);
    }
  }

  /** An earlier release kept all languages with the app. The page frees those that are not picked. */
  private async takeLanguagesFrom(name: string): Promise<void> {
    const { caches } = this.around;
    const earlier = await caches.open(name);
    for (const key of await earlier.keys()) {
      const address = key.url.replace(/\?.*/s, '');
      const data = isLanguagePath(address) && (await earlier.match(key, { ignoreVary: true }));
      if (data) await (await caches.open(languageCacheOf(this.scope))).put(address, data);
    }
  }

  private keyOf = ({ path, hash }: AppFile): string => `${this.scope}${path}?${hash}`;

  /** Refuses a file of another version, as a host may give while it is being updated. */
  private async download({ path, hash }: AppFile): Promise<Response> {
    await this.around.turn();
    const response = await this.around.fetch(this.scope + path, { cache: 'no-cache', priority: 'low' });
    const bytes = await response.arrayBuffer();
    // Hosts rewrite pages, so a page is known by its script.
    const isRight =
      path === PAGE ? new TextDecoder().decode(bytes).includes(this.version.entry) : hash === (await sha256(bytes));
    if (!response.ok || !isRight) throw new Error(`${path} is missing, or is another version's`);
    // A new response, since a browser opens no page from one that was redirected.
    return new Response(bytes, { headers: response.headers });
  }
}
