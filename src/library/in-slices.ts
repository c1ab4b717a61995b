/** In milliseconds: work that has held the screen this long lets it have a turn. */
const SLICE = 15;

/** A message, since a timer may wait a minute in a background tab. */
const nextTask = (): Promise<unknown> =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(undefined);
  });

/** `items.map(work)`, without holding up the screen. */
export async function mapInSlices<Item, Result>(items: Item[], work: (item: Item) => Result): Promise<Result[]> {
  const results: Result[] = [];
  let start = performance.now();
  for (const item of items) {
    results.push(work(item));
    if (performance.now() - start < SLICE) continue;
    await nextTask();
    start = performance.now();
  }
  return results;
}
