import { sha256 } from './model/digest';
import { leanFindings, type Findings } from './model/findings';
import type { Reading } from './model/reading';
import type { Switch } from './model/switches';
import { Client } from './workers/client';
import { readWhole } from './workers/read-whole';

/** What was read from a file, or from one of the files in a mail or an archive. */
export interface Extracted extends Findings {
  /** Inside its mail or archive. */
  path?: string;
  /** Of a file that holds an invoice. */
  hash?: string;
  /** The bytes of such a file inside a mail or an archive, where they were asked for. */
  dataUrl?: string;
}

/** What the command line and the benchmark call in the built app. */
export interface Automation {
  workers: number;
  read(file: File): Promise<Reading>;
  extract(file: File, withBytes: boolean): Promise<Extracted[]>;
  /** What is found in each run, read without the parts that the run names. */
  compare(file: File, runs: Switch[][]): Promise<Findings[]>;
}

declare global {
  interface Window {
    tallyproof: Automation;
  }
}

const dataUrlOf = (file: File): Promise<string> =>
  new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result));
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });

export function automate(workers?: number): void {
  const client = new Client(workers);
  window.tallyproof = {
    workers: client.workers,
    read: (file) => client.read(file),
    async extract(file, withBytes) {
      const whole = await readWhole(client, file);
      const parts = Array.isArray(whole) ? whole : [{ file, reading: whole, path: undefined }];
      const extracted: Extracted[] = [];
      for (const { file: part, reading, path } of parts) {
        const { invoices } = reading;
        const hash = invoices.length > 0 ? await sha256(await part.arrayBuffer()) : undefined;
        const dataUrl = withBytes && path && invoices.length > 0 ? await dataUrlOf(part) : undefined;
        extracted.push({ ...leanFindings(reading), path, hash, dataUrl });
      }
      return extracted;
    },
    compare: async (file, runs) => (await client.compare(file, runs)).map(leanFindings),
  };
}
