import type { Page } from '@playwright/test';

/** An IndexedDB database as JSON. In its rows, `$undefined` and `$blob` (base64) mark what JSON cannot hold. */
interface Dump {
  name: string;
  version: number;
  stores: {
    name: string;
    keyPath: string | string[];
    autoIncrement: boolean;
    indexes: { name: string; keyPath: string | string[]; unique: boolean; multiEntry: boolean }[];
    rows: unknown[];
  }[];
}

/** Writes a dump into the page's origin with the browser's own API, so no code of today's has a hand in its shape. */
export const putBack = (page: Page, json: string): Promise<void> =>
  page.evaluate((json) => {
    const { name, version, stores } = JSON.parse(json) as Dump;
    function revived(value: unknown): unknown {
      if (typeof value !== 'object' || value === null) return value;
      if (Array.isArray(value)) return value.map(revived);
      if ('$undefined' in value) return undefined;
      if (!('$blob' in value))
        return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, revived(part)]));
      const { $blob, type, name } = value as { $blob: string; type: string; name?: string };
      const bytes = Uint8Array.from(atob($blob), (byte) => byte.charCodeAt(0));
      return name === undefined ? new Blob([bytes], { type }) : new File([bytes], name, { type });
    }
    const opening = indexedDB.open(name, version);
    opening.onupgradeneeded = () => {
      for (const { name, keyPath, autoIncrement, indexes, rows } of stores) {
        const store = opening.result.createObjectStore(name, { keyPath, autoIncrement });
        for (const { name, keyPath, ...options } of indexes) store.createIndex(name, keyPath, options);
        for (const row of rows) store.add(revived(row));
      }
    };
    return new Promise<void>((resolve, reject) => {
      opening.onsuccess = () => resolve(opening.result.close());
      opening.onerror = () => reject(opening.error);
    });
  }, json);
