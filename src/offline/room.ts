/** Nothing is stored for use offline unless it leaves this many bytes for the library. */
export const ROOM_FOR_INVOICES = 50e6;

export async function freeBytes(): Promise<number> {
  const { quota = Infinity, usage = 0 } = await navigator.storage.estimate();
  return quota - usage;
}
