import { createDatabase, createPrivateDatabase, type Database } from '../../library/database';
import { Library } from '../../library/library';

/** The address says so, since to remember it anywhere else would be to store something. */
export const PRIVATE_MARK = '#private';

async function connect(): Promise<{ database: Database; mode: 'stored' | 'private'; failure?: string }> {
  if (location.hash === PRIVATE_MARK) return { database: await createPrivateDatabase(), mode: 'private' };
  try {
    const database = createDatabase();
    await database.open();
    return { database, mode: 'stored' };
  } catch (error) {
    return { database: await createPrivateDatabase(), mode: 'private', failure: String(error) };
  }
}

// To type or remove the mark does not load the page again, and the tab would not be what its address says.
addEventListener('hashchange', () => location.reload());

const { database, mode, failure } = await connect();

/** Nothing outlives the tab: the user has chosen that, or the browser's storage could not be opened. */
export const isPrivate = mode === 'private';
export const openingFailure = failure;
export const library = new Library(database, isPrivate ? undefined : new BroadcastChannel('tallyproof'));
