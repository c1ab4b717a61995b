import { isAttachedTo } from '../intake/covering-note';
import type { Library } from '../library/library';
import type { StoredFile } from '../library/records';
import type { Knowledge } from '../model/knowledge';
import type { Progress } from '../model/reading';
import type { Client } from './client';
import { readStored, type StoredReading } from './read-stored';

/** A file that has been cut off this often is read alone, so that a crash is laid at the right door. */
const SUSPECT = 2;

export interface SchedulerHost {
  /** The inbox, in the order of the queue. */
  files(): StoredFile[];
  knowledge(): Knowledge;
  secondData?: StoredReading['secondData'];
  /** Without them two tabs may read one file, of which one result is stored. */
  locks?: LockManager;
  isPaused(): boolean;
  /** A result could not be stored. `isPaused` has to hold from now on, or the file is tried again at once. */
  pause(error: unknown): void;
  /** With no progress, this tab has ceased to read the file. */
  onProgress(id: string, progress?: Progress): void;
}

/** Decides which of the library's waiting files is read when. Every tab has one, and a lock on each file keeps them apart. */
export class Scheduler {
  private readonly running = new Map<string, AbortController>();
  /** Files that another tab is reading. */
  private readonly elsewhere = new Set<string>();
  private isAlone = false;

  constructor(
    private readonly library: Library,
    private readonly client: Pick<Client, 'workers' | 'fileOf' | 'unpack' | 'read'>,
    private readonly host: SchedulerHost,
  ) {}

  /**
   * Stops reading what has ceased to wait, and starts on what waits, as far as there are workers. It is to be called
   * whenever the inbox has changed, or a pause has ended.
   */
  update(): void {
    const { running, elsewhere, host } = this;
    const waiting = new Map(host.files().flatMap((file) => (file.stage === 'waiting' ? [[file.id, file]] : [])));
    for (const [id, controller] of running) if (!waiting.has(id)) controller.abort();
    if (host.isPaused()) return;
    const next = [...waiting.values()]
      .filter(({ id }) => !running.has(id) && !elsewhere.has(id))
      .sort((a, b) => a.starts - b.starts);
    for (const file of next) {
      const { id, starts } = file;
      if (this.isAlone || running.size >= (starts >= SUSPECT ? 1 : this.client.workers)) return;
      // A mail's text is judged by what its attachments turn out to be.
      if (this.attachmentsOf(file).some(({ stage }) => stage === 'waiting')) continue;
      this.isAlone = starts >= SUSPECT;
      void this.run(id);
    }
  }

  private attachmentsOf({ origin: text }: StoredFile): StoredFile[] {
    if (!text?.covering) return [];
    return this.host.files().filter(({ origin }) => origin?.id === text.id && isAttachedTo(text.path, origin.path));
  }

  private async run(id: string): Promise<void> {
    const { library, client, host } = this;
    const controller = new AbortController();
    this.running.set(id, controller);
    try {
      await this.underLock(id, () =>
        readStored(id, {
          library,
          client,
          knowledge: () => host.knowledge(),
          secondData: host.secondData,
          attachmentsOf: (file) => this.attachmentsOf(file),
          onProgress: (progress) => host.onProgress(id, progress),
          signal: controller.signal,
        }),
      );
    } catch (error) {
      if (controller.signal.aborted) return;
      host.pause(error);
      await library.postpone(id).catch(() => undefined);
    } finally {
      this.running.delete(id);
      this.isAlone = false;
      host.onProgress(id);
      this.update();
    }
  }

  /** The browser frees a tab's locks however the tab ends, and the file is then taken up here. */
  private async underLock(id: string, read: () => Promise<void>): Promise<void> {
    const { locks } = this.host;
    if (!locks) return read();
    const name = `reading ${id}`;
    const wasFree = await locks.request(name, { ifAvailable: true }, async (lock) => {
      if (lock) await read();
      return lock !== null;
    });
    if (wasFree) return;
    this.elsewhere.add(id);
    void locks.request(name, () => this.elsewhere.delete(id)).then(() => this.update());
  }
}
