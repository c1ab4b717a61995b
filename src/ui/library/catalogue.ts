import { create } from 'zustand';
import { search } from '../../library/search';
import type { Summary } from '../../library/summary';
import { causeOf, type Message } from '../../messages/message';
import { library } from '../state/library';
import { useView } from './view';

// The summaries and the search's result, held in memory and kept in step with the library while the screen shows.

interface Catalogue {
  all?: Summary[];
  /** The top of the list, to show until all are loaded. */
  newest?: Summary[];
  /** What `sought` finds. Undefined while nothing is sought. */
  found?: Set<string>;
  sought: string;
  failure?: Message;
}

export const useCatalogue = create<Catalogue>(() => ({ sought: '' }));

/** More rows than a tall window shows. */
const FIRST_ROWS = 60;
/** While files are read, the list is brought up to date at most this often, in milliseconds. */
const PAUSE = 250;
/** To load all is quicker than to ask for more files than this, one by one. */
const MOST_FILES = 300;

let stale: Set<string> | 'all' = 'all';
let [isShown, isRefreshing, searches] = [false, false, 0];

const fail = (error: unknown): void => useCatalogue.setState({ failure: causeOf(error) });

async function find(): Promise<void> {
  const [sought, turn] = [useView.getState().typed, ++searches];
  const found = await search(library.database.drawers, sought);
  if (turn === searches) useCatalogue.setState({ sought, found });
}

async function load(files: typeof stale): Promise<Summary[]> {
  const { summaries } = library.database;
  const { all } = useCatalogue.getState();
  if (!all)
    useCatalogue.setState({ newest: await summaries.orderBy('[date+order]').reverse().limit(FIRST_ROWS).toArray() });
  if (!all || files === 'all' || files.size > MOST_FILES) return summaries.toArray();
  const changed = await Promise.all([...files].map((fileId) => summaries.where({ fileId }).toArray()));
  return all.filter(({ fileId }) => !files.has(fileId)).concat(changed.flat());
}

export async function refresh(): Promise<void> {
  if (isRefreshing) return;
  isRefreshing = true;
  try {
    while (isShown && (stale === 'all' || stale.size > 0)) {
      const files = stale;
      stale = new Set();
      useCatalogue.setState({ all: await load(files), failure: undefined });
      await find();
      await new Promise((resolve) => setTimeout(resolve, PAUSE));
    }
  } catch (error) {
    stale = 'all';
    fail(error);
  } finally {
    isRefreshing = false;
  }
}

library.subscribe((change) => {
  if (change === 'all') stale = 'all';
  else if (change !== 'settings' && stale !== 'all') for (const id of change.files) stale.add(id);
  void refresh();
});

useView.subscribe(({ typed }, before) => {
  if (typed !== before.typed) find().catch(fail);
});

/** Gives the way to stop. */
export function follow(): () => void {
  isShown = true;
  void refresh();
  return () => void (isShown = false);
}
