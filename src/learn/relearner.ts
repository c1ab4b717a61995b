import type { Invoice } from '../model/invoice';
import type { Knowledge } from '../model/knowledge';
import type { Reading } from '../model/reading';
import { isWaiting } from './lessons';

/** A value that outlives the tab. */
interface Kept<Value> {
  get(): Value;
  set(value: Value): void;
}

type Invoices = Pick<Reading, 'invoices' | 'statements'>;

export interface RelearnerHost {
  knowledge: Kept<Knowledge>;
  /** Set until a change of knowledge has reached every waiting invoice, so that a closed tab's work is taken up again. */
  isOwed: Kept<boolean>;
  /** The inbox, in the order of the queue. A file at the stage 'waiting' is still to be read. */
  files(): { id: string; stage: string }[];
  openId(): string | undefined;
  loadContents(id: string): Promise<Invoices | undefined>;
  changeFile(id: string, change: (reading: Reading) => Reading): Promise<void>;
  /** Fresh readings of those of the file's invoices that are behind the knowledge. */
  reread(id: string, contents: Invoices, knowledge: Knowledge): Promise<Invoice[]>;
  /** This code is large, so it may be loaded with the first lesson. */
  merging(): Promise<{
    keepingEdits(invoice: Invoice, fresh: Invoice): Invoice;
    haveSameValues(a: Invoice, b: Invoice): boolean;
  }>;
  locks?: LockManager;
  /** All files that are read have caught up, and this many invoices have other values for it. */
  onUpdated(count: number): void;
  onFailed(id: string, error: unknown): void;
}

const isEmpty = ({ suppliers, companies, rules }: Knowledge): boolean =>
  suppliers.length + companies.length + rules.length === 0;

/** Keeps the invoices that wait in step with all that the user has taught. */
export class Relearner {
  /** The files whose invoices may be behind the knowledge. */
  private readonly behind = new Set<string>();
  private isCatchingUp = false;

  constructor(private readonly host: RelearnerHost) {}

  knowledge = (): Knowledge => this.host.knowledge.get();

  /** Changes the knowledge, and then every invoice that waits. */
  changeKnowledge = (change: (known: Knowledge) => Knowledge): void => {
    const { knowledge, isOwed } = this.host;
    const [before, after] = [knowledge.get(), change(knowledge.get())];
    if (JSON.stringify(before) === JSON.stringify(after)) return;
    knowledge.set(after);
    if (!isOwed.get()) isOwed.set(true);
    this.allMayBeBehind();
  };

  /** Takes up all files if a closed tab has left them behind, and else only the one that is loaded already. */
  start(loadedId?: string): void {
    if (this.host.isOwed.get()) this.allMayBeBehind();
    else if (loadedId) this.mayBeBehind([loadedId]);
  }

  mayBeBehind(ids: string[]): void {
    for (const id of ids) this.behind.add(id);
    void this.catchUp();
  }

  /** To be called whenever the inbox has changed: a file that was being read may have its result. */
  update(): void {
    if (this.behind.size > 0) void this.catchUp();
  }

  private allMayBeBehind(): void {
    this.mayBeBehind(this.host.files().map(({ id }) => id));
  }

  private async catchUp(): Promise<void> {
    if (this.isCatchingUp) return;
    const { behind, host } = this;
    this.isCatchingUp = true;
    let changed = 0;
    for (let id; (id = this.nextBehind());) {
      behind.delete(id);
      try {
        changed += await this.inTurn(id);
      } catch (error) {
        host.onFailed(id, error);
      }
    }
    this.isCatchingUp = false;
    if (host.isOwed.get() && !host.files().some(({ id }) => behind.has(id))) host.isOwed.set(false);
    if (changed > 0) host.onUpdated(changed);
  }

  /** The open file comes first. One that is still being read stays behind until it has its result. */
  private nextBehind(): string | undefined {
    const ready = this.host.files().filter(({ id, stage }) => this.behind.has(id) && stage !== 'waiting');
    const openId = this.host.openId();
    return (ready.find(({ id }) => id === openId) ?? ready[0])?.id;
  }

  /** Two tabs that update one file take turns, and the second then finds nothing to do. */
  private inTurn(id: string): Promise<number> {
    const { locks } = this.host;
    return locks ? locks.request(`teaching ${id}`, () => this.relearn(id)) : this.relearn(id);
  }

  /** Reads a file's waiting invoices again where they are behind. Gives the count of those whose values have changed. */
  private async relearn(id: string): Promise<number> {
    const { host } = this;
    const known = host.knowledge.get();
    const contents = await host.loadContents(id);
    if (!contents?.invoices.some((invoice) => isWaiting(invoice) && (invoice.taught || !isEmpty(known)))) return 0;
    const [fresh, { keepingEdits, haveSameValues }] = await Promise.all([
      host.reread(id, contents, known),
      host.merging(),
    ]);
    if (fresh.length === 0 || known !== host.knowledge.get()) return 0;
    let changed = 0;
    // The invoice may have been corrected, approved or split in the meantime.
    const merged = (invoice: Invoice): Invoice => {
      const own = isWaiting(invoice) && fresh.find(({ pages }) => String(pages) === String(invoice.pages));
      const after = own ? keepingEdits(invoice, own) : invoice;
      if (own && !haveSameValues(invoice, after)) changed++;
      return after;
    };
    await host.changeFile(id, (reading) => ({ ...reading, invoices: reading.invoices.map(merged) }));
    return changed;
  }
}
