import { expose } from 'comlink';
import { applyRegrouping } from '../edit/apply-regrouping';
import type { FileDocument } from '../edit/file-documents';
import type { Regrouping } from '../edit/regrouping';
import { fromStored } from '../layout/stored-pages';
import type { Change } from '../learn/teach';
import type { Approved } from '../learn/trial';
import { tryRule } from '../learn/try-rule';
import type { Contents } from '../library/records';
import type { Invoice } from '../model/invoice';
import type { Knowledge, Rule } from '../model/knowledge';
import type { StoredPage } from '../model/page';
import '../model/told-errors';
import { reread } from '../pipeline/reread';
import { teach } from '../pipeline/teach';

const rereader = {
  teach: (change: Change, pages: StoredPage[], knowledge: Knowledge, approved: Approved<StoredPage>[]) =>
    teach(
      change,
      pages.map(fromStored),
      knowledge,
      approved.map((one) => ({ ...one, pages: one.pages.map(fromStored) })),
    ),
  reread: (fileId: string, contents: Contents, pages: StoredPage[], knowledge: Knowledge) =>
    reread(fileId, { ...contents, pages: pages.map(fromStored) }, knowledge),
  tryRule: (rule: Rule, invoice: Invoice, pages: StoredPage[]) => tryRule(rule, invoice, pages.map(fromStored)),
  regroup: (regrouping: Regrouping, touched: FileDocument[], pages: StoredPage[]) =>
    applyRegrouping(regrouping, touched, pages.map(fromStored)),
};
export type Rereader = typeof rereader;

expose(rereader);
