import { useEffect, useState } from 'react';
import { library } from '../state/library';
import { getState, setState, useStore } from '../state/store';
import { t } from '../words';

const listedIds = (): Set<string> => new Set(getState().entries.map(({ id }) => id));

/** An invoice that is still to review is always listed, so the index of the other states has the answer. */
async function countUnlisted(): Promise<number> {
  const keys = await library.database.summaries
    .where('[state+order]')
    .between(['approved', -Infinity], ['exported', Infinity])
    .primaryKeys()
    .catch(() => []);
  const listed = listedIds();
  return keys.filter(([fileId]) => !listed.has(fileId)).length;
}

/** Says where the invoices are that have left the inbox. */
export function InLibrary() {
  const [count, setCount] = useState(0);
  const files = useStore(({ entries }) => entries.length);
  useEffect(() => {
    const recount = (): void => void countUnlisted().then(setCount);
    recount();
    return library.subscribe((change) => {
      if (change === 'settings') return;
      const listed = listedIds();
      if (change === 'all' || change.files.some((id) => !listed.has(id))) recount();
    });
  }, [files]);
  if (count === 0) return null;
  return (
    <p className="in-library">
      <button onClick={() => setState({ screen: 'library' })}>
        {t(files > 0 ? 'welcome.othersInLibrary' : 'welcome.finishedInLibrary', { count })}
      </button>
    </p>
  );
}
