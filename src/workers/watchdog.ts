import { message, ToldError } from '../messages/message';

/** A worker counts as hung after this many seconds with no progress. A page takes a few seconds on a slow laptop. */
const PATIENCE = 120;
/** The last stage reports nothing and may read each page again, so every report earns this many seconds more. */
const PER_REPORT = 5;

/** Runs `work`, and rejects if it does not call `alive` for too long. */
export async function watched<Result>(work: (alive: () => void) => Promise<Result>): Promise<Result> {
  let [silent, patience] = [0, PATIENCE];
  let timer: ReturnType<typeof setInterval> | undefined;
  // Ticks are counted, not the clock's time, so that a laptop's sleep is not taken for a hang.
  const hung = new Promise<never>((_, reject) => {
    timer = setInterval(() => ++silent > patience && reject(new ToldError(message('worker.hung'))), 1000);
  });
  const alive = (): void => void ([silent, patience] = [0, patience + PER_REPORT]);
  try {
    return await Promise.race([work(alive), hung]);
  } finally {
    clearInterval(timer);
  }
}
