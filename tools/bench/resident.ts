import { execFileSync } from 'node:child_process';
import type { Browser } from 'playwright-core';
import { sum } from './scoring';

const SAMPLE_MS = 100;

/** In megabytes: the most resident memory of the browser's page processes, workers included, while `work` runs. */
export async function peakDuring(browser: Browser, work: () => Promise<unknown>): Promise<number> {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  await session.detach();
  const ids = processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => id);
  const megabytes = (): number =>
    sum(execFileSync('ps', ['-o', 'rss=', '-p', ids.join()], { encoding: 'utf8' }).split('\n').map(Number)) * 1.024e-3;
  let peak = 0;
  const watch = setInterval(() => (peak = Math.max(peak, megabytes())), SAMPLE_MS);
  await work().finally(() => clearInterval(watch));
  return peak;
}
