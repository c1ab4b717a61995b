import type { FileDocument } from '../edit/file-documents';
import type { Regrouping } from '../edit/regrouping';
import { toStored } from '../layout/stored-pages';
import type { Teaching } from '../learn/lessons';
import type { Change } from '../learn/teach';
import type { Approved } from '../learn/trial';
import type { RuleTrial } from '../learn/try-rule';
import type { Contents } from '../library/records';
import type { Invoice } from '../model/invoice';
import type { Knowledge, Rule } from '../model/knowledge';
import type { PageLayout, StoredPage } from '../model/page';
import { Pool } from './pool';
import type { Rereader } from './rereading-worker';
import script from './rereading-worker?worker&url';
import { startPooled } from './start-pooled';

// The calls that go over pages whose words are read already. They have a worker of their own, so that none waits for
// the queue.

const pool = new Pool(1, () => startPooled<Rereader>(script));

/** Reading again has no use for the rows, and thousands are slow to copy. */
const withoutRows = (invoice: Invoice): Invoice => ({ ...invoice, lines: [] });

export const teach = (
  change: Change,
  pages: PageLayout[],
  knowledge: Knowledge,
  approved: Approved<StoredPage>[],
): Promise<Teaching> => pool.run((worker) => worker.teach(change, pages.map(toStored), knowledge, approved));

export const reread = (
  fileId: string,
  { invoices, statements }: Contents,
  pages: StoredPage[],
  knowledge: Knowledge,
): Promise<Invoice[]> =>
  pool.run((worker) => worker.reread(fileId, { invoices: invoices.map(withoutRows), statements }, pages, knowledge));

export const tryRule = (rule: Rule, invoice: Invoice, pages: PageLayout[]): Promise<RuleTrial> =>
  pool.run((worker) => worker.tryRule(rule, withoutRows(invoice), pages.map(toStored)));

export const regroup = (
  regrouping: Regrouping,
  touched: FileDocument[],
  pages: PageLayout[],
  signal: AbortSignal,
): Promise<FileDocument[]> => pool.run((worker) => worker.regroup(regrouping, touched, pages.map(toStored)), signal);
