import type { Library } from './library';
import { newFile, nextOrder } from './new-file';
import type { Setting } from './records';
import type { Reading } from '../model/reading';

/** A file, with the path of its folder: "Scans/March". */
export interface FoundFile {
  file: File;
  folder?: string;
}

/** What has been taken from watched folders. It is stored with each file, in one transaction. */
interface Taken {
  /** Of the files that lie there now, so that they need not be read at each look. */
  stamps: string[];
  /** Of all contents ever taken, so that a file that is renamed, moved or touched is known again. */
  hashes: string[];
}

const KEY = 'watch.taken';
/** A file is taken when it has not changed for this many milliseconds. */
export const SETTLED = 4000;
/** A scanner may pause between pages, so a PDF that lacks its end is given this long. */
export const SETTLED_UNFINISHED = 120_000;
/** PDF readers seek the end within this many bytes. */
const PDF_TAIL = 1024;
/** So many hexadecimal digits of a hash are kept. */
const HASH_DIGITS = 24;

const stampOf = ({ file, folder }: FoundFile): string => `${folder}/${file.name} ${file.size} ${file.lastModified}`;
const settingOf = (value: Taken): Setting => ({ key: KEY, value, local: true });

async function lacksEnd(file: File): Promise<boolean> {
  const [head, tail] = await Promise.all([file.slice(0, 5).text(), file.slice(-PDF_TAIL).text()]);
  return head === '%PDF-' && !tail.includes('%%EOF');
}

/** Takes each file of a folder once, when it has stopped growing. Two tabs must not look at the same time. */
export class Watch {
  /** When each file that is not taken yet was first seen as it is now. */
  private since = new Map<string, number>();

  constructor(
    private readonly library: Library,
    private readonly refusalOf: (file: File) => Promise<Reading['error']>,
  ) {}

  /** From now on, these count as taken. */
  async passOver(found: FoundFile[]): Promise<void> {
    await this.library.putSettings([settingOf({ ...(await this.taken()), stamps: found.map(stampOf) })]);
  }

  /** `found` is all that lies in the folder at the time `now`. Gives the number of files that it has stored. */
  async look(found: FoundFile[], now: number, isWanted: () => boolean = () => true): Promise<number> {
    const taken = await this.taken();
    const [known, hashes] = [new Set(taken.stamps), new Set(taken.hashes)];
    const stamps = found.map(stampOf).filter((stamp) => known.has(stamp));
    const fresh = found.filter((one) => one.file.size > 0 && !known.has(stampOf(one)));
    this.since = new Map(fresh.map(stampOf).map((stamp) => [stamp, this.since.get(stamp) ?? now]));
    let count = 0;
    for (const { file, folder } of fresh) {
      const stamp = stampOf({ file, folder });
      const still = now - (this.since.get(stamp) ?? now);
      if (still < SETTLED || (still < SETTLED_UNFINISHED && (await lacksEnd(file).catch(() => true)))) continue;
      const error = await this.refusalOf(file);
      const whole = await newFile(file, { order: nextOrder(), folder, error });
      // It has changed just now, or its writer holds it: the next look tries again.
      if (whole.contents && !error) continue;
      if (!isWanted()) break;
      const hash = whole.facts.hash?.slice(0, HASH_DIGITS);
      const added = hash && hashes.has(hash) ? [] : [whole];
      if (hash) hashes.add(hash);
      stamps.push(stamp);
      await this.library.add(added, undefined, [settingOf({ stamps, hashes: [...hashes] })]);
      count += added.length;
    }
    return count;
  }

  private async taken(): Promise<Taken> {
    return ((await this.library.database.settings.get(KEY))?.value as Taken | undefined) ?? { stamps: [], hashes: [] };
  }
}
