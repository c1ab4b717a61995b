import { expect, it, vi } from 'vitest';
import type { Invoice } from '../model/invoice';
import { NO_KNOWLEDGE, type Knowledge } from '../model/knowledge';
import type { Reading } from '../model/reading';
import { teach } from '../pipeline/teach';
import { page, read } from '../testing/drawn-page';
import { bill, changed, laidOut, pointing } from '../testing/teaching';
import { Learner, type LearnerHost } from './learner';

const drawn = page(bill({ notes: 'Job card K-77' }));
const holding = (...invoices: Invoice[]): Reading => ({ name: 'a.pdf', pages: laidOut(drawn), invoices });
const invoice = read(drawn);
const [before, after] = [holding(invoice), holding(changed(invoice, 'orderNumber', pointing(drawn, 'K-77')))];

function started() {
  let known = NO_KNOWLEDGE;
  const relearner = {
    knowledge: () => known,
    changeKnowledge: (change: (known: Knowledge) => Knowledge) => void (known = change(known)),
    mayBeBehind: vi.fn(),
  };
  const host = {
    approvedLike: async () => [],
    teach: vi.fn<LearnerHost['teach']>(async (...given) => teach(...given)),
    onFailed: vi.fn(),
  };
  const subjects = () => known.suppliers.flatMap(({ lessons }) => lessons.map(({ field }) => field));
  return { relearner, host, subjects, learnFrom: new Learner(relearner, host).learnFrom };
}

it('learns from a correction, and forgets it with its invoice', async () => {
  const { relearner, subjects, learnFrom } = started();
  await learnFrom('a', before, after);
  expect(subjects()).toEqual(['orderNumber']);
  await learnFrom('a', after, holding());
  expect([subjects(), relearner.mayBeBehind.mock.calls]).toEqual([[], [[[]], [['a']]]]);
});

it('learns from an undo after the slow lesson that it undoes', async () => {
  const { host, subjects, learnFrom } = started();
  host.teach.mockImplementationOnce(
    (...given) => new Promise((resolve) => setTimeout(() => resolve(teach(...given)), 30)),
  );
  await Promise.all([learnFrom('a', before, after), learnFrom('a', after, before)]);
  expect([subjects(), host.teach.mock.calls.length]).toEqual([[], 2]);
});

it('tells of a failure, and learns from the next change', async () => {
  const { host, subjects, learnFrom } = started();
  host.teach.mockRejectedValueOnce('no worker');
  await Promise.all([learnFrom('a', before, after), learnFrom('b', before, after)]);
  expect([host.onFailed.mock.calls, subjects()]).toEqual([[['no worker']], ['orderNumber']]);
});
