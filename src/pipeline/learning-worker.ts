import { expose } from 'comlink';
import type { Contents, StoredPage } from '../library/records';
import type { Invoice } from '../model/invoice';
import type { Knowledge, Rule } from '../model/knowledge';
import { reread } from './reread';
import { fromStored } from './stored-pages';
import { teachingOf, type Change } from './teach';
import { tryRule } from './try-rule';

const learner = {
  teach: (change: Omit<Change, 'pages'>, pages: StoredPage[], knowledge: Knowledge) =>
    teachingOf({ ...change, pages: pages.map(fromStored) }, knowledge),
  reread: (fileId: string, contents: Contents, pages: StoredPage[], knowledge: Knowledge) =>
    reread(fileId, { ...contents, pages: pages.map(fromStored) }, knowledge),
  tryRule: (rule: Rule, invoice: Invoice, pages: StoredPage[]) => tryRule(rule, invoice, pages.map(fromStored)),
};
export type Learner = typeof learner;

expose(learner);
