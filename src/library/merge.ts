import { isRecord } from '../model/is-record';

const identity = (item: unknown): string => JSON.stringify(isRecord(item) && 'id' in item ? [item.id] : { item });

/** A setting with what a backup adds to it: missing keys, and the items that a list lacks. What is here stands. */
export function merged(own: unknown, restored: unknown): unknown {
  if (Array.isArray(own) && Array.isArray(restored)) {
    const known = new Set(own.map(identity));
    return [...own, ...restored.filter((item) => !known.has(identity(item)))];
  }
  if (isRecord(own) && isRecord(restored))
    return Object.fromEntries(
      Object.entries({ ...restored, ...own }).map(([key, value]) => [key, merged(value, restored[key])]),
    );
  return own === undefined || own === '' ? (restored ?? own) : own;
}
