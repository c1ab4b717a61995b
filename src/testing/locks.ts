type Granted = (lock: object | null) => unknown;

/** Exclusive Web Locks, which Node 20 lacks. */
export function webLocks(): LockManager {
  const lastOf = new Map<string, Promise<unknown>>();
  async function request(name: string, ...rest: [Granted] | [LockOptions, Granted]): Promise<unknown> {
    const [options, granted]: [LockOptions, Granted] = rest.length === 1 ? [{}, rest[0]] : rest;
    if (options.ifAvailable && lastOf.has(name)) return granted(null);
    const work = Promise.resolve(lastOf.get(name)).then(() => granted({ name }));
    const freed: Promise<unknown> = Promise.allSettled([work]).then(
      () => lastOf.get(name) === freed && lastOf.delete(name),
    );
    lastOf.set(name, freed);
    await freed;
    return work;
  }
  return { request } as LockManager;
}
