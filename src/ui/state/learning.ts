import { Learner } from '../../learn/learner';
import { Relearner } from '../../learn/relearner';
import { causeOf, message } from '../../messages/message';
import { NO_KNOWLEDGE } from '../../model/knowledge';
import { library } from './library';
import { defineSetting } from './settings';
import { getState, notify, useStore } from './store';
import { loadContents, workingFiles } from './working-files';

export const knowledge = defineSetting('knowledge', NO_KNOWLEDGE);

/** It is loaded with the first lesson. */
const rereader = () => import('../../workers/rereader');

const relearner = new Relearner({
  knowledge,
  isOwed: defineSetting('knowledgeOwed', false, { local: true }),
  files: () => getState().entries,
  openId: () => getState().openId,
  loadContents,
  changeFile: workingFiles.changeFile,
  async reread(id, contents, known) {
    const [{ reread }, stored] = await Promise.all([rereader(), library.database.pages.get(id)]);
    return reread(id, contents, stored?.pages ?? [], known);
  },
  merging: () => import('../../edit/keep-edits'),
  locks: navigator.locks,
  onUpdated(count) {
    if (getState().notice?.tone !== 'problem') notify(message('relearn.updated', { count }));
  },
  onFailed(id, error) {
    const [name, cause] = [getState().entries.find((entry) => entry.id === id)?.name, causeOf(error)];
    notify(name ? message('relearn.failed', { name, cause }) : message('relearn.failedUnnamed', { cause }), 'problem');
  },
});

const learner = new Learner(relearner, {
  approvedLike: async (invoices, except) =>
    (await import('../../library/approved-like')).approvedLike(library.database, invoices, except),
  teach: async (...given) => (await rereader()).teach(...given),
  onFailed: (error) => notify(message('relearn.notLearned', { cause: causeOf(error) }), 'problem'),
});

export const { changeKnowledge } = relearner;
export const { learnFrom } = learner;

/** From now on a file is brought up to date when it is opened, whichever tab or backup the knowledge came from. */
export function applyKnowledge(): void {
  useStore.subscribe(({ opened, entries }, before) => {
    if (opened && opened.id !== before.opened?.id) relearner.mayBeBehind([opened.id]);
    else if (entries !== before.entries) relearner.update();
  });
  relearner.start(getState().opened?.id);
}
