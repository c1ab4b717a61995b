import { assetUrl } from '../model/assets';
import { READING_LOCK, SCRIPT, type Copy, type Order, type Report } from './protocol';

/** In milliseconds: the first screen has the line to itself for this long, and a cut-off download rests as long. */
const HEAD_START = 2000;
const BETWEEN_LOOKS = 3_600_000;
/** A browser ends a download that takes minutes. It is taken up again, unless it is ended this often at one place. */
const TRIES = 3;

export interface Standing {
  /** Of the version in use. Absent until the service worker has spoken. */
  copy?: Copy | { state: 'unsupported' };
  /** Of a newer version. */
  update?: Copy;
}

const pause = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, HEAD_START));
const order = (worker: ServiceWorker | null | undefined, what: Order): void => worker?.postMessage(what);

/** The page's way to the service worker, which keeps the app on this computer. */
export class Keeper {
  private registration?: ServiceWorkerRegistration;
  /** The last word from the version that is being stored. */
  private latest?: Copy;
  private furthest = 0;
  private tries = 0;
  private onRefusal?: () => void;

  constructor(private readonly onChange: (change: Standing) => void) {}

  async start(): Promise<void> {
    try {
      // This throws on a page that is not secure, and where the browser has no service workers or forbids them.
      const found = await navigator.serviceWorker.getRegistration();
      navigator.serviceWorker.onmessage = ({ data, source }: MessageEvent<Report>) => this.hear(data, source);
      if (found?.scope === assetUrl('')) this.follow(found);
    } catch {
      return this.onChange({ copy: { state: 'unsupported' } });
    }
    addEventListener('online', () => void this.look());
    setInterval(() => void this.look(), BETWEEN_LOOKS);
    await pause();
    await this.look();
  }

  /** Stores the app, or a newer version of it, once nothing is being read. */
  async look(): Promise<void> {
    try {
      await navigator.locks.request(READING_LOCK, () => undefined);
      const registration = await navigator.serviceWorker.register(assetUrl(SCRIPT), { updateViaCache: 'none' });
      this.follow(registration);
      if (!registration.installing) await registration.update();
    } catch {
      if (!this.registration?.active) this.onChange({ copy: { state: 'incomplete' } });
    }
  }

  /** Reloads into the waiting version. Resolves only if another tab is open, which keeps it waiting. */
  switchOver(): Promise<void> {
    const waiting = this.registration?.waiting;
    if (!waiting) location.reload();
    waiting?.addEventListener('statechange', () => waiting.state === 'activated' && location.reload());
    order(waiting, 'take-over');
    return new Promise((resolve) => (this.onRefusal = resolve));
  }

  private follow(registration: ServiceWorkerRegistration): void {
    const { active, waiting } = registration;
    this.registration = registration;
    registration.onupdatefound = () => this.watch(registration.installing);
    this.watch(registration.installing ?? waiting);
    if (active && waiting) this.onChange({ update: { state: 'ready' } });
    order(active, 'check');
  }

  private watch(worker: ServiceWorker | null): void {
    if (!worker) return;
    let isStored = worker.state !== 'installing';
    worker.onstatechange = () => {
      if (worker.state === 'installed') {
        isStored = true;
        if (this.registration?.active) this.onChange({ update: { state: 'ready' } });
      } else if (worker.state === 'activated') this.onChange({ copy: { state: 'ready' }, update: undefined });
      else if (worker.state === 'redundant' && !isStored) void this.resume();
    };
  }

  private async resume(): Promise<void> {
    await pause();
    const hasFailed = this.latest && this.latest.state !== 'storing';
    if (hasFailed) return;
    if (++this.tries < TRIES) await this.look();
    else this.showLatest({ state: 'incomplete' });
  }

  private hear(report: Report, source: unknown): void {
    if (report.state === 'other-tabs') return this.onRefusal?.();
    if (source === this.registration?.active) return this.onChange({ copy: report });
    if (report.state === 'storing' && report.share > this.furthest) [this.furthest, this.tries] = [report.share, 0];
    // A new version is ready when the browser says so.
    if (report.state !== 'ready') this.showLatest(report);
  }

  private showLatest(copy: Copy): void {
    this.latest = copy;
    this.onChange(this.registration?.active ? { update: copy } : { copy });
  }
}

let release: (() => void) | undefined;

/** While this tab reads, the download of the app waits. */
export function setReading(isReading: boolean): void {
  if (isReading && !release) {
    const done = new Promise<void>((resolve) => (release = resolve));
    void (navigator.locks as LockManager | undefined)?.request(READING_LOCK, { mode: 'shared' }, () => done);
  } else if (!isReading) {
    release?.();
    release = undefined;
  }
}
