import { languageCacheOf, languagePath, type LanguageData } from './protocol';
import { ROOM_FOR_INVOICES } from './room';

export type DataState = 'stored' | 'fetching' | 'waiting' | 'full';

export interface Surroundings {
  caches: CacheStorage;
  fetch: typeof fetch;
  freeBytes(): Promise<number>;
  isOnline(): boolean;
}

/** The second reader's data for the languages that a user has picked. It outlasts the app's versions. */
export class LanguageStore {
  /** `scope` is the address of the app's folder. */
  constructor(
    private readonly scope: string,
    private readonly all: LanguageData[],
    private readonly around: Surroundings,
  ) {}

  /** The names of the data that is stored. */
  async stored(): Promise<string[]> {
    const { caches } = this.around;
    const name = languageCacheOf(this.scope);
    const keys = (await caches.has(name)) ? await (await caches.open(name)).keys() : [];
    return this.all.filter((data) => keys.some(({ url }) => url === this.addressOf(data))).map(({ name }) => name);
  }

  /** Frees what is not wanted, and fetches what is missing. `onStates` is told of all that is wanted, at each step. */
  async keep(wanted: string[], onStates: (states: Record<string, DataState>) => void): Promise<void> {
    const [cache, stored] = [await this.around.caches.open(languageCacheOf(this.scope)), await this.stored()];
    for (const data of this.all)
      if (stored.includes(data.name) && !wanted.includes(data.name)) await cache.delete(this.addressOf(data));
    const states = Object.fromEntries<DataState>(
      wanted.map((name) => [name, stored.includes(name) ? 'stored' : 'fetching']),
    );
    for (const data of this.all.filter(({ name }) => states[name] === 'fetching')) {
      onStates({ ...states });
      states[data.name] = await this.store(data, cache);
    }
    onStates(states);
  }

  private addressOf = ({ name }: LanguageData): string => this.scope + languagePath(name);

  private async store(data: LanguageData, cache: Cache): Promise<DataState> {
    const { fetch, freeBytes, isOnline } = this.around;
    if (!isOnline()) return 'waiting';
    try {
      if ((await freeBytes()) < data.sizes[0] + ROOM_FOR_INVOICES) return 'full';
      const response = await fetch(this.addressOf(data), { cache: 'no-store' });
      const bytes = await response.arrayBuffer();
      // A hotel's network, or a host that lacks the file, may answer with a page.
      if (!response.ok || !data.sizes.includes(bytes.byteLength)) return 'waiting';
      await cache.put(this.addressOf(data), new Response(bytes));
      return 'stored';
    } catch (error) {
      return error instanceof DOMException && error.name === 'QuotaExceededError' ? 'full' : 'waiting';
    }
  }
}
