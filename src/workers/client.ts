import { proxy, type Remote } from 'comlink';
import { kindOfFile } from '../intake/containers/kind';
import type { Joining } from '../intake/join/join';
import type { Original } from '../library/records';
import { causeOf, ToldError } from '../messages/message';
import type { Knowledge } from '../model/knowledge';
import { ReadError, refusal, type Reading, type Unpacking } from '../model/reading';
import type { Switch } from '../model/switches';
import type { Comparison, KnownPages } from '../pipeline/compare';
import type { ExplainedReading, FileOptions, OnProgress } from '../pipeline/read-file';
import type { IdleWorkers } from '../read/share-lines';
import { Pool, type PooledWorker } from './pool';
import type { Reader } from './reading-worker';
import script from './reading-worker?worker&url';
import { startPooled } from './start-pooled';
import { watched } from './watchdog';

/** What one worker may need at its peak, in gigabytes, with room left for the rest of the computer. */
const WORKER_MEMORY = 1.5;
const MOST_WORKERS = 6;
/** A file that ends or hangs this many workers is set aside. */
const TRIES = 2;

export interface ReadOptions {
  knowledge?: Knowledge;
  secondData?: FileOptions['secondData'];
  onProgress?: OnProgress;
  signal?: AbortSignal;
  /** The reading then also says how each value came about. */
  explain?: boolean;
}

const startReader = (): PooledWorker<Remote<Reader>> => startPooled(script);

function suitableWorkers(): number {
  const { hardwareConcurrency: cores = 2, deviceMemory = 8 } = navigator as Navigator & { deviceMemory?: number };
  // Beyond two cores, one is left for the page.
  const byCores = cores > 2 ? cores - 1 : cores;
  return Math.max(1, Math.min(byCores, Math.floor(deviceMemory / WORKER_MEMORY), MOST_WORKERS));
}

/** The page's way to the workers. Its calls reject with the signal's reason when it is aborted. */
export class Client {
  private readonly readers: Pool<Remote<Reader>>;
  /** Pages are drawn by a worker of their own, so that a review never waits for the queue. */
  private readonly painter = new Pool(1, startReader);
  private readonly keys = new WeakMap<File, string>();
  private readonly passwords = new WeakMap<File, string>();
  private keysGiven = 0;
  private readonly idleWorkers: IdleWorkers = {
    free: async () => this.readers.free,
    // It never waits for a turn: every worker may be waiting for an idle one itself.
    read: async (lines) =>
      this.readers.free > 0 ? this.readers.run((reader) => reader.readLines(lines)).catch(() => undefined) : undefined,
  };

  constructor(readonly workers = suitableWorkers()) {
    this.readers = new Pool(workers, startReader);
  }

  /** From now on, `file` is opened with this password. */
  unlock(file: File, password: string): void {
    this.passwords.set(file, password);
  }

  /** A file of the library, to be opened with the password that is kept with it. */
  fileOf = (name: string, { blob, password }: Omit<Original, 'id'>): File => {
    const file = new File([blob], name, { type: blob.type });
    if (password !== undefined) this.unlock(file, password);
    return file;
  };

  /** The files in a mail or an archive, however deep they lie. Undefined for any other file. */
  async unpack(file: File, signal?: AbortSignal): Promise<Unpacking | undefined> {
    // If its first bytes cannot be read, the reader says why.
    if (!(await kindOfFile(file).catch(() => undefined))) return undefined;
    const task = (reader: Remote<Reader>): Promise<Unpacking> => watched((alive) => reader.unpack(file, proxy(alive)));
    return this.withRetry(task, (error) => ({ parts: [], error: error.about(file.name) }), signal);
  }

  /** Waits its turn, then reads. A file that cannot be read gives a reading with an error. */
  async read(file: File, { onProgress, signal, ...given }: ReadOptions = {}): Promise<ExplainedReading> {
    const options = { ...given, password: this.passwords.get(file) };
    // Progress travels on a channel of its own, and may arrive after the result.
    let running = true;
    const task = (reader: Remote<Reader>): Promise<Reading> =>
      watched((alive) => {
        const report: OnProgress = (progress) => {
          alive();
          if (running) onProgress?.(progress);
        };
        return reader.readFile(file, proxy(report), proxy(this.idleWorkers), options);
      });
    try {
      return await this.withRetry(task, (error) => refusal(file.name, error), signal);
    } finally {
      running = false;
    }
  }

  /** The file's invoices in each of the runs, for an evaluation. */
  compare(file: File, runs: Switch[][], known: KnownPages): Promise<Comparison> {
    return this.readers.run((reader) => reader.compare(file, runs, known, proxy(this.idleWorkers)));
  }

  /** A page's source picture, at most `longSide` pixels long. The page's `fromSource` straightens it. */
  draw(file: File, page: number, longSide: number, signal?: AbortSignal): Promise<Blob> {
    const key = this.keys.get(file) ?? String(this.keysGiven++);
    this.keys.set(file, key);
    const password = this.passwords.get(file);
    // Drawing is brief, so a page that is no longer wanted is skipped, and the worker is kept.
    return this.painter
      .run(async (reader) => (signal?.aborted ? undefined : reader.drawPage(key, file, page, longSide, password)))
      .then((picture) => (picture && !signal?.aborted ? picture : Promise.reject(signal?.reason)));
  }

  /** Writes pictures into one PDF that is read as one invoice. It does not wait for the queue. */
  join(files: File[]): Promise<Joining> {
    return this.painter.run((reader) => watched<Joining>(async (alive) => reader.join(files, proxy(alive))));
  }

  /** Runs a task again if its worker ends or hangs. */
  private async withRetry<Result>(
    task: (reader: Remote<Reader>) => Promise<Result>,
    giveUp: (error: ReadError) => Result,
    signal?: AbortSignal,
  ): Promise<Result> {
    for (let tries = 1; ; tries++) {
      try {
        return await this.readers.run(task, signal);
      } catch (error) {
        signal?.throwIfAborted();
        if (tries < TRIES) continue;
        const isPlain = error instanceof Error && !(error instanceof ToldError);
        const cause = isPlain ? error.message.replace(/\.$/, '') : causeOf(error);
        return giveUp(new ReadError('damaged', 'refusal.failedTwice', { cause }));
      }
    }
  }
}
