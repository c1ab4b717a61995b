import { isWaiting, subjectsBetween, withoutLessonsFrom, withTeaching } from '../../learn/lessons';
import { causeOf, message } from '../../messages/message';
import type { Invoice } from '../../model/invoice';
import { NO_KNOWLEDGE, type Knowledge } from '../../model/knowledge';
import type { Reading } from '../../model/reading';
import { library } from './library';
import { defineSetting } from './settings';
import { getState, notify, useStore } from './store';
import { changeFile } from './stored';

// Turns corrections into lessons, and keeps the invoices that wait in step with all that the user has taught.

export const knowledge = defineSetting('knowledge', NO_KNOWLEDGE);
/** Set until a change of knowledge has reached every waiting invoice, so that a closed tab's work is taken up again. */
const isOwed = defineSetting('knowledgeOwed', false, { local: true });

/** The files whose invoices may be behind the knowledge. */
const behind = new Set<string>();
let isCatchingUp = false;
let teaching = Promise.resolve();

/** The worker, and what merges its results, are loaded with the first lesson. */
const tools = async () => {
  const [{ learner }, { toStored }, merging] = await Promise.all([
    import('../../workers/learner'),
    import('../../layout/stored-pages'),
    import('../../edit/keep-edits'),
  ]);
  return { learner, toStored, ...merging };
};

/** The worker has no use for the rows, and thousands are slow to copy. */
const withoutRows = (invoice: Invoice): Invoice => ({ ...invoice, lines: [] });

const isEmpty = ({ suppliers, companies, rules }: Knowledge): boolean =>
  suppliers.length + companies.length + rules.length === 0;

/** Reads a file's waiting invoices again where they are behind. Gives the count of those whose values have changed. */
async function update(id: string): Promise<number> {
  const known = knowledge.get();
  const { opened } = getState();
  const contents = opened?.id === id ? opened.reading : (await library.database.contents.get(id))?.contents;
  if (!contents?.invoices.some((invoice) => isWaiting(invoice) && (invoice.taught || !isEmpty(known)))) return 0;
  const [{ learner, keepingEdits, haveSameValues }, stored] = await Promise.all([
    tools(),
    library.database.pages.get(id),
  ]);
  const [before, { statements }] = [contents.invoices.map(withoutRows), contents];
  const fresh = await learner.run((worker) =>
    worker.reread(id, { invoices: before, statements }, stored?.pages ?? [], known),
  );
  if (fresh.length === 0 || known !== knowledge.get()) return 0;
  let changed = 0;
  // The invoice may have been corrected, approved or split in the meantime.
  const merged = (invoice: Invoice): Invoice => {
    const own = isWaiting(invoice) && fresh.find(({ pages }) => String(pages) === String(invoice.pages));
    const after = own ? keepingEdits(invoice, own) : invoice;
    if (own && !haveSameValues(invoice, after)) changed++;
    return after;
  };
  await changeFile(id, (reading) => ({ ...reading, invoices: reading.invoices.map(merged) }));
  return changed;
}

/** The open file comes first. One that is still being read stays behind until it has its result. */
function nextBehind(): string | undefined {
  const { openId = '', entries } = getState();
  const ready = entries.filter(({ id, stage }) => behind.has(id) && stage !== 'waiting');
  return (ready.find(({ id }) => id === openId) ?? ready[0])?.id;
}

/** Two tabs that update one file take turns, and the second then finds nothing to do. */
const inTurn = (id: string): Promise<number> =>
  navigator.locks ? navigator.locks.request(`teaching ${id}`, () => update(id)) : update(id);

async function catchUpAll(): Promise<void> {
  if (isCatchingUp) return;
  isCatchingUp = true;
  let changed = 0;
  for (let id; (id = nextBehind());) {
    behind.delete(id);
    try {
      changed += await inTurn(id);
    } catch (error) {
      const [name, cause] = [getState().entries.find((entry) => entry.id === id)?.name, causeOf(error)];
      notify(
        name ? message('relearn.failed', { name, cause }) : message('relearn.failedUnnamed', { cause }),
        'problem',
      );
    }
  }
  isCatchingUp = false;
  if (isOwed.get() && !getState().entries.some(({ id }) => behind.has(id))) isOwed.set(false);
  if (changed > 0 && getState().notice?.tone !== 'problem') notify(message('relearn.updated', { count: changed }));
}

function mayBeBehind(ids: string[]): void {
  for (const id of ids) behind.add(id);
  void catchUpAll();
}

const allMayBeBehind = (): void => mayBeBehind(getState().entries.map(({ id }) => id));

/** Changes the knowledge, and then every invoice that waits. */
export function changeKnowledge(change: (known: Knowledge) => Knowledge): void {
  const [before, after] = [knowledge.get(), change(knowledge.get())];
  if (JSON.stringify(before) === JSON.stringify(after)) return;
  knowledge.set(after);
  if (!isOwed.get()) isOwed.set(true);
  allMayBeBehind();
}

async function teach(fileId: string, before: Reading, after: Reading): Promise<void> {
  const twinOf = ({ pages: [first] }: Invoice, { invoices }: Reading) =>
    invoices.find(({ pages }) => pages[0] === first);
  const teacherOf = ({ pages: [page = 1] }: Invoice) => ({ fileId, page });
  for (const gone of before.invoices.filter((invoice) => !twinOf(invoice, after)))
    changeKnowledge((known) => withoutLessonsFrom(known, teacherOf(gone)));
  for (const invoice of after.invoices) {
    const subjects = subjectsBetween(twinOf(invoice, before), invoice);
    // Pages that were typeset from XML say nothing of where the supplier prints a value.
    const isTypeset = after.statements?.some(({ typeset }) => typeset?.pages.includes(teacherOf(invoice).page));
    if (subjects.length === 0 || isTypeset) continue;
    const { learner, toStored } = await tools();
    const change = { from: teacherOf(invoice), invoice: withoutRows(invoice), subjects, at: new Date().toISOString() };
    const pages = after.pages.filter(({ number }) => invoice.pages.includes(number)).map(toStored);
    const taught = await learner.run((worker) => worker.teach(change, pages, knowledge.get()));
    changeKnowledge((known) => withTeaching(known, taught));
  }
}

const standingOf = ({ invoices }: Reading): string =>
  JSON.stringify(invoices.map(({ pages, taught, state }) => [pages, taught, state]));

/** Learns from a step of the history, or from its undoing. Steps are learned from in their order. */
export function learnFrom(fileId: string, before: Reading, after: Reading): void {
  teaching = teaching
    .then(() => teach(fileId, before, after))
    .catch((error: unknown) => notify(message('relearn.notLearned', { cause: causeOf(error) }), 'problem'))
    // An undo, a split or a reopening brings back values that were read before the latest lessons.
    .then(() => mayBeBehind(standingOf(before) === standingOf(after) ? [] : [fileId]));
}

/** From now on a file is brought up to date when it is opened, whichever tab or backup the knowledge came from. */
export function applyKnowledge(): void {
  useStore.subscribe(({ opened, entries }, before) => {
    if (opened && opened.id !== before.opened?.id) mayBeBehind([opened.id]);
    else if (entries !== before.entries && behind.size > 0) void catchUpAll();
  });
  if (isOwed.get()) allMayBeBehind();
  else mayBeBehind([getState().opened?.id ?? []].flat());
}
