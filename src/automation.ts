import { joinedResult, toResult, type Result } from './export/json';
import type { Switch } from './model/switches';
import { Client } from './pipeline/client';
import { readWhole } from './pipeline/read-whole';
import type { Reading } from './model/reading';

/** What the command line and the benchmark call in the built app. */
export interface Automation {
  workers: number;
  read(file: File): Promise<Reading>;
  /** A mail or an archive gives one result that holds all its invoices. */
  extract(file: File): Promise<Result>;
  /** A result for each run, read without the parts that the run names. */
  compare(file: File, runs: Switch[][]): Promise<Result[]>;
}

declare global {
  interface Window {
    tallyproof: Automation;
  }
}

export function automate(workers?: number): void {
  const client = new Client(workers);
  window.tallyproof = {
    workers: client.workers,
    read: (file) => client.read(file),
    async extract(file) {
      const whole = await readWhole(client, file);
      return Array.isArray(whole) ? joinedResult(file.name, whole) : toResult(whole);
    },
    compare: async (file, runs) => (await client.compare(file, runs)).map(toResult),
  };
}
