import { mkdtempSync, rmSync } from 'node:fs';
import { constants, tmpdir } from 'node:os';
import { join } from 'node:path';

/**
 * Ends the process at once on a signal, by the way that runs its `exit` listeners. Playwright's own listener only closes
 * the browser, which the files being read would take for a crash.
 */
export function exitOnSignals(): void {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const)
    process.once(signal, () => process.exit(128 + constants.signals[signal]));
}

/** A folder that is deleted when the process ends. */
export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'tallyproof-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
