import { ReadError } from '../../model/reading';

/** For one file as it is brought, with all that is nested in it. */
export const MOST = { levels: 10, files: 10_000, bytes: 1000e6 };

type Excess = 'refusal.tooManyFiles' | 'refusal.unpacksTooLarge';

/** It refuses the outermost file, where other errors refuse only their entry. */
export class OverBudget extends ReadError<Excess> {
  constructor(key: Excess, most: number) {
    super('too-large', key, { most });
  }
}

export function refuseCount(files: number): void {
  if (files > MOST.files) throw new OverBudget('refusal.tooManyFiles', MOST.files);
}

/** Counts what is listed, before any of it is unpacked. */
export class Budget {
  private files = 0;
  private bytes = 0;

  spend(entries: { size: number }[]): void {
    refuseCount((this.files += entries.length));
    this.bytes += entries.reduce((sum, { size }) => sum + size, 0);
    if (this.bytes > MOST.bytes) throw new OverBudget('refusal.unpacksTooLarge', MOST.bytes / 1e6);
  }
}
