import type { Explanation } from './decide/explain';
import { accountsOn, type Account } from './library/accounts';
import { sha256 } from './model/digest';
import { leanFindings, type Findings } from './model/findings';
import type { PageLayout } from './model/page';
import type { Reading } from './model/reading';
import type { Switch } from './model/switches';
import type { KnownPages } from './pipeline/compare';
import type { ExplainedReading } from './pipeline/read-file';
import { Client } from './workers/client';
import { readWhole } from './workers/read-whole';

/** What was read from a file, or from one of the files in a mail or an archive. */
export interface Extracted extends Findings {
  /** Inside its mail or archive. */
  path?: string;
  /** Of a file that holds an invoice. */
  hash?: string;
  /** Those that each invoice names, of which its values hold only the first. */
  accounts?: Account[][];
  /** The bytes of such a file inside a mail or an archive, where they were asked for. */
  dataUrl?: string;
  /** `Explained` as JSON, where that was asked for. One text crosses to the command far sooner than its many objects. */
  explained?: string;
}

export interface Explained {
  pages: PageLayout[];
  /** The first pages' source pictures, as data URLs. */
  pictures: (string | undefined)[];
  explanations: Explanation[];
}

export interface Wanted {
  withBytes: boolean;
  explain: boolean;
}

/** An explanation has the pictures of this many pages, each at most this many pixels long. */
const [MOST_PICTURES, PICTURE_SIDE] = [20, 1600];

/** What the command line and the benchmark call in the built app. */
export interface Automation {
  workers: number;
  read(file: File): Promise<Reading>;
  extract(file: File, wanted: Wanted): Promise<Extracted[]>;
  /** What is found in each run, read without the parts that the run names. It takes `KnownPages` and gives a `Comparison`, as JSON. */
  compare(file: File, runs: Switch[][], known: string): Promise<string>;
}

declare global {
  interface Window {
    tallyproof: Automation;
  }
}

const dataUrlOf = (file: Blob): Promise<string> =>
  new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result));
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });

async function explained(client: Client, file: File, { pages, explanations = [] }: ExplainedReading): Promise<string> {
  const drawn = pages
    .slice(0, MOST_PICTURES)
    .map(({ number }) => client.draw(file, number, PICTURE_SIDE).then(dataUrlOf, () => undefined));
  return JSON.stringify({ pages, pictures: await Promise.all(drawn), explanations } satisfies Explained);
}

export function automate(workers?: number): void {
  const client = new Client(workers);
  window.tallyproof = {
    workers: client.workers,
    read: (file) => client.read(file),
    async extract(file, { withBytes, explain }) {
      const whole = await readWhole(client, file, { explain });
      const parts = Array.isArray(whole) ? whole : [{ file, reading: whole, path: undefined }];
      const extracted: Extracted[] = [];
      for (const { file: part, reading, path } of parts) {
        const { invoices } = reading;
        const hash = invoices.length > 0 ? await sha256(await part.arrayBuffer()) : undefined;
        const dataUrl = withBytes && path && invoices.length > 0 ? await dataUrlOf(part) : undefined;
        extracted.push({
          ...leanFindings(reading),
          path,
          hash,
          accounts: invoices.map(accountsOn),
          dataUrl,
          explained: explain ? await explained(client, part, reading) : undefined,
        });
      }
      return extracted;
    },
    compare: async (file, runs, known) =>
      JSON.stringify(await client.compare(file, runs, JSON.parse(known) as KnownPages)),
  };
}
