import { useEffect, useState } from 'react';
import { suppliersOf, type Supplier } from '../../library/suppliers';
import { causeOf, type Message } from '../../messages/message';
import { library } from '../state/library';

/** While files are read, the list is brought up to date at most this often, in milliseconds. */
const PAUSE = 250;

async function load(): Promise<Supplier[]> {
  const { marks, sellers } = library.database;
  const stored = await Promise.all([marks.toArray(), sellers.toArray()]);
  return suppliersOf(...stored).sort((a, b) => (a.key < b.key ? -1 : 1));
}

/** All suppliers by name, in step with the library. */
export function useSuppliers(): { suppliers?: Supplier[]; failure?: Message } {
  const [loaded, setLoaded] = useState<ReturnType<typeof useSuppliers>>({});
  useEffect(() => {
    let [isStale, isLoading] = [false, false];
    async function refresh(): Promise<void> {
      isStale = true;
      if (isLoading) return;
      for (isLoading = true; isStale; await new Promise((resolve) => setTimeout(resolve, PAUSE))) {
        isStale = false;
        await load().then(
          (suppliers) => setLoaded({ suppliers }),
          (error: unknown) => setLoaded({ failure: causeOf(error) }),
        );
      }
      isLoading = false;
    }
    void refresh();
    return library.subscribe((change) => change !== 'settings' && void refresh());
  }, []);
  return loaded;
}
