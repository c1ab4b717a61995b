// Left to the collector, a page's pictures bring on a full collection every second page. Each one also throws away
// compiled code, which the browser then compiles again.

let made: Uint8Array<ArrayBuffer>[] | undefined;

/** Frees the bytes now, where the browser can. They are empty afterwards. */
function free({ buffer }: Uint8Array<ArrayBuffer>): void {
  if ('transfer' in buffer) buffer.transfer(0);
}

/**
 * Marks bytes that last only until the running `withScratch` ends. Outside one they are left to the collector.
 * Never pass an `ImageData`'s: Chromium keeps them until that is collected, and would no longer count them.
 */
export function scratch(bytes: Uint8Array<ArrayBuffer>): Uint8Array<ArrayBuffer> {
  made?.push(bytes);
  return bytes;
}

/** Runs `work`, then frees the scratch that it made. A worker reads one page at a time, so these never overlap. */
export async function withScratch<Result>(work: () => Promise<Result>): Promise<Result> {
  made = [];
  try {
    return await work();
  } finally {
    made.forEach(free);
    made = undefined;
  }
}
