import type { Invoice } from '../model/invoice';
import type { Knowledge } from '../model/knowledge';
import type { PageLayout, StoredPage } from '../model/page';
import type { Reading } from '../model/reading';
import type { Teacher } from '../model/teacher';
import { subjectsBetween, withoutLessonsFrom, withTeaching, type Teaching } from './lessons';
import type { Relearner } from './relearner';
import type { Change } from './teach';
import type { Approved } from './trial';

export interface LearnerHost {
  /** The latest approved invoices of the seller that any of these names. */
  approvedLike(invoices: Invoice[], except: Teacher): Promise<Approved<StoredPage>[]>;
  /** What a change teaches. `pages` are those of its invoice. */
  teach(change: Change, pages: PageLayout[], knowledge: Knowledge, approved: Approved<StoredPage>[]): Promise<Teaching>;
  onFailed(error: unknown): void;
}

const twinOf = ({ pages: [first] }: Invoice, { invoices }: Reading): Invoice | undefined =>
  invoices.find(({ pages }) => pages[0] === first);

const statesOf = ({ invoices }: Reading): string =>
  JSON.stringify(invoices.map(({ pages, taught, state }) => [pages, taught, state]));

/** Turns corrections into lessons. */
export class Learner {
  private learning = Promise.resolve();

  constructor(
    private readonly relearner: Pick<Relearner, 'knowledge' | 'changeKnowledge' | 'mayBeBehind'>,
    private readonly host: LearnerHost,
  ) {}

  /** Learns from a change to a file, or from its undoing. Changes are learned from in their order. It never rejects. */
  learnFrom = (fileId: string, before: Reading, after: Reading): Promise<void> =>
    (this.learning = this.learning
      .then(() => this.learn(fileId, before, after))
      .catch((error: unknown) => this.host.onFailed(error))
      // An undo, a split or a reopening brings back values that were read before the latest lessons.
      .then(() => this.relearner.mayBeBehind(statesOf(before) === statesOf(after) ? [] : [fileId])));

  private async learn(fileId: string, before: Reading, after: Reading): Promise<void> {
    const { relearner } = this;
    const teacherOf = ({ pages: [page = 1] }: Invoice) => ({ fileId, page });
    for (const gone of before.invoices.filter((invoice) => !twinOf(invoice, after)))
      relearner.changeKnowledge((known) => withoutLessonsFrom(known, teacherOf(gone)));
    for (const invoice of after.invoices) {
      const twin = twinOf(invoice, before);
      const subjects = subjectsBetween(twin, invoice);
      // Pages that were typeset from XML say nothing of where the supplier prints a value.
      const isTypeset = after.statements?.some(({ typeset }) => typeset?.pages.includes(teacherOf(invoice).page));
      if (subjects.length === 0 || isTypeset) continue;
      const change = { from: teacherOf(invoice), invoice, subjects, at: new Date().toISOString() };
      const pages = after.pages.filter(({ number }) => invoice.pages.includes(number));
      const approved = await this.host.approvedLike([twin ?? invoice, invoice], change.from);
      const taught = await this.host.teach(change, pages, relearner.knowledge(), approved);
      relearner.changeKnowledge((known) => withTeaching(known, taught));
    }
  }
}
