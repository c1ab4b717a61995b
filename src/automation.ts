import { toResult, type Result } from './export/json';
import type { Switch } from './model/switches';
import { Client } from './pipeline/client';
import type { Reading } from './model/reading';

/** What the command line and the benchmark call in the built app. */
export interface Automation {
  workers: number;
  read(file: File): Promise<Reading>;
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
    extract: async (file) => toResult(await client.read(file)),
    compare: async (file, runs) => (await client.compare(file, runs)).map(toResult),
  };
}
